/**
 * What Ticksupply answers, under its own field names. Unknown fields and unknown enum values pass through. Times in
 * nanoseconds are `bigint`; other times stay RFC 3339 text.
 */
import * as Schema from "effect/Schema"
import { AnyObject, maybe, oneOf, ReceivedNanos } from "./internal/fields.ts"

const text = maybe(Schema.String)
const count = maybe(Schema.Int)

/** One page of a list. `total` counts the items on all pages. */
export const Page = <A, I>(item: Schema.Schema<A, I>) =>
  Schema.Struct({ items: Schema.Array(item), total: count, limit: count, next_page_token: text })
export type Page<A> = ReturnType<typeof Page<A, unknown>>["Type"]

/** A venue whose streams can be recorded. */
export const Exchange = Schema.Struct({ code: Schema.String, display_name: text })
export type Exchange = typeof Exchange.Type

/** Something traded on an exchange. */
export const Instrument = Schema.Struct({ symbol: Schema.String, base: text, quote: text, instrument_type: text })
export type Instrument = typeof Instrument.Type

/** One kind of message for one instrument on one exchange. */
export const Datastream = Schema.Struct({
  datastream_id: Schema.Int,
  exchange: Schema.String,
  instrument: Schema.String,
  stream_type: Schema.String,
  wire_format: text
})
export type Datastream = typeof Datastream.Type

/** The periods for which a datastream has data. `from` is inclusive and `to` is exclusive. */
export const Availability = Schema.Struct({
  datastream: maybe(Datastream),
  ranges: Schema.Array(
    Schema.Struct({
      from: ReceivedNanos,
      to: ReceivedNanos,
      rows_estimate: maybe(Schema.Union(Schema.Int, Schema.BigIntFromSelf))
    })
  ),
  updated_at: text
})
export type Availability = typeof Availability.Type

/** A period in which a subscription was recording. It has no end while that goes on. */
export const Span = Schema.Struct({ id: Schema.String, started_at: Schema.String, ended_at: text })
export type Span = typeof Span.Type

/** The recording of a datastream. The answer to `create` has `spans`, always empty, and lacks `datastream_id`. */
export const Subscription = Schema.Struct({
  id: Schema.String,
  status: oneOf<"active" | "paused" | "deleted">(),
  datastream_id: count,
  datastream: maybe(Datastream),
  created_at: text,
  spans: maybe(Schema.Array(Span))
})
export type Subscription = typeof Subscription.Type

/** An export. Only a failed one has a `reason`. */
export const ExportJob = Schema.Struct({
  id: Schema.String,
  status: oneOf<"queued" | "running" | "succeeded" | "failed" | "canceled">(),
  datastream_id: count,
  start_time: maybe(ReceivedNanos),
  end_time: maybe(ReceivedNanos),
  format: maybe(oneOf<"csv" | "parquet">()),
  format_options: maybe(AnyObject),
  reason: text,
  created_at: text,
  started_at: text,
  finished_at: text
})
export type ExportJob = typeof ExportJob.Type

/** One file of an export. Whoever has `url` can read the file until the URL expires, so keep it out of logs. */
export const Artifact = Schema.Struct({
  id: Schema.String,
  url: Schema.String,
  bytes: Schema.NonNegativeInt,
  filename: Schema.String
})
export type Artifact = typeof Artifact.Type

/** The files of an export. */
export const Artifacts = Schema.Struct({ artifacts: Schema.Array(Artifact), count, total_bytes: count })
export type Artifacts = typeof Artifacts.Type

/** A column of an export schema, with either `meta` or `data`. `data` is keyed by exchange code. */
export const Column = Schema.Struct(
  {
    output_column: Schema.String,
    meta: maybe(
      Schema.Struct({
        value: oneOf<"collection_timestamp_ns">(),
        format: maybe(oneOf<"ns" | "us" | "ms" | "s" | "iso8601">())
      })
    ),
    data: maybe(
      Schema.Record({
        key: Schema.String,
        value: Schema.Struct({
          json: maybe(
            Schema.Struct({ path: Schema.String, type: oneOf<"decimal(18)" | "f64" | "i64" | "string" | "bool">() })
          ),
          transform: text
        })
      })
    )
  },
  // A column that was read can be written back, with whatever fields the server added.
  Schema.Record({ key: Schema.String, value: Schema.Unknown })
)
export type Column = typeof Column.Type

/** The part of an export schema that can be changed. `unfold` and `derive` are keyed by exchange code. */
export const SchemaContent = Schema.Struct({
  columns: Schema.Array(Column),
  unfold: maybe(Schema.Record({ key: Schema.String, value: Schema.Struct({ path: Schema.String }) })),
  derive: maybe(Schema.Record({ key: Schema.String, value: Schema.Array(Schema.Unknown) }))
})
export type SchemaContent = typeof SchemaContent.Type

/** The kinds of stream that an export schema can be made for. */
export const StreamCategory = oneOf<
  "trade" | "orderbook" | "book_update" | "quote" | "kline" | "ticker" | "liquidation"
>()
export type StreamCategory = typeof StreamCategory.Type

/** An export schema as it is listed. Version 0 was never published. */
export const SchemaSummary = Schema.Struct({
  id: Schema.String,
  name: Schema.String,
  stream_category: maybe(StreamCategory),
  is_built_in: maybe(Schema.Boolean),
  version: count,
  has_draft: maybe(Schema.Boolean),
  created_at: text
})
export type SchemaSummary = typeof SchemaSummary.Type

/** An export schema with its content. */
export const ExportSchema = Schema.Struct({ ...SchemaSummary.fields, ...SchemaContent.fields })
export type ExportSchema = typeof ExportSchema.Type

/** The account's plan and its use in this period. `export_gb_total` is a decimal in GiB, kept as text. */
export const BillingSummary = Schema.Struct({
  access_status: oneOf<"ACTIVE" | "TRIALING" | "GRACE" | "SUSPENDED" | "NONE">(),
  plan_code: text,
  usage: maybe(Schema.Struct({ extra_stream_minutes_total: count, export_gb_total: text, export_gb_extra: count })),
  grace_until: text,
  current_period_end: text
})
export type BillingSummary = typeof BillingSummary.Type
