/**
 * The 29 routes of Ticksupply's API.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Route from "@tidegate/http-client/Route"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import * as Nanos from "../Nanos.ts"
import * as Schemas from "../Schemas.ts"
import { AnyObject, oneOf, SentNanos } from "./fields.ts"

const catalogue = { ttl: "1 hour" } as const
const account = { isAccountData: true } as const

const filter = Schema.optional(Schema.NonEmptyString)
const DatastreamId = Schema.Int.pipe(Schema.positive())
const ById = Schema.Struct({ id: Schema.String })

// The error for an expired token is not documented. The paginator asks only about requests that carried a token.
const isRejected = (error: ApiError): boolean => error.status === 400 || error.status === 410

const list = <A, I, Fields extends Readonly<Record<string, typeof Schema.String | typeof filter>>>(
  path: string,
  fields: Fields,
  { item, key, max }: { item: Schema.Schema<A, I>; key: (item: A) => string | number; max: number },
  traits: Route.Traits
) => {
  const position = { limit: Schema.optional(Schema.Int.pipe(Schema.between(1, max))), page_token: filter }
  const params = Schema.Struct({ ...fields, ...position })
  return Route.paged(path, {
    ...traits,
    params: params as unknown as Schema.Schema<Schema.Simplify<Schema.Struct.Type<Fields & typeof position>>>,
    response: Schemas.Page(item) as unknown as Schema.Schema<Schemas.Page<A>>,
    rows: ["items"],
    paging: {
      by: "cursor",
      param: "page_token",
      size: { param: "limit", max },
      position: (page) => ({ total: page.total ?? undefined, next: page.next_page_token }),
      key,
      isRejected,
      isSecret: true
    }
  })
}

// Nothing says that an exchange's spot and derivative markets cannot share a symbol.
const instrumentKey = ({ symbol, instrument_type }: Schemas.Instrument) => `${instrument_type} ${symbol}`
const instruments = { item: Schemas.Instrument, key: instrumentKey, max: 1000 }
const datastreams = { item: Schemas.Datastream, key: (item: Schemas.Datastream) => item.datastream_id, max: 1000 }
const keyedById = { key: (item: { readonly id: string }) => item.id, max: 100 }

const hasOneSource = ({ output_column, meta, data }: Schemas.Column) =>
  !meta !== !data || `the column ${JSON.stringify(output_column)} needs exactly one of meta and data`

const columns = Schema.Array(Schemas.Column.pipe(Schema.filter(hasOneSource))).pipe(Schema.minItems(1))
const content = { ...Schemas.SchemaContent.fields, columns }
const WithContent = Schema.Struct({ ...ById.fields, ...content })

const NewDraft = Schema.Struct({ ...WithContent.fields, columns: Schema.optional(columns) }).pipe(
  Schema.filter(
    (draft) =>
      draft.columns !== undefined ||
      (draft.unfold === undefined && draft.derive === undefined) ||
      "unfold and derive need columns beside them. Give the id alone to copy the published version"
  )
)

export const NewExport = Schema.Struct({
  datastream_id: DatastreamId,
  start_time: SentNanos,
  end_time: SentNanos,
  schema: Schema.optional(Schema.Union(oneOf<"raw" | "normalized" | "book_5" | "book_20">(), Schema.Struct(content))),
  format: Schema.optional(Schema.Literal("csv", "parquet")),
  format_options: Schema.optional(AnyObject)
}).pipe(
  Schema.filter(({ start_time, end_time }) =>
    Either.match(Either.all([Nanos.parse(start_time), Nanos.parse(end_time)]), {
      // The field itself explains a time that cannot be read.
      onLeft: () => true,
      onRight: ([start, end]) =>
        start < end || `end_time (${Nanos.toIso(end)}) must be later than start_time (${Nanos.toIso(start)})`
    })
  )
)

// These are documented without a body, and one that comes anyway does not make the write a failure.
const action = { params: ById, response: Schema.Void }
const schemaById = { params: ById, response: Schemas.ExportSchema }

export const routes = {
  exchanges: {
    list: Route.get("/exchanges", {
      ...catalogue,
      response: Schema.Array(Schemas.Exchange),
      rows: [],
      isEmpty: Schema.is(Schema.Tuple())
    })
  },
  instruments: {
    list: list("/exchanges/{exchange}/instruments", { exchange: Schema.String, search: filter }, instruments, catalogue)
  },
  datastreams: {
    list: list("/datastreams", { exchange: filter, instrument: filter, stream_type: filter }, datastreams, catalogue),
    listByExchange: list("/exchanges/{exchange}/datastreams", { exchange: Schema.String }, datastreams, catalogue),
    listByInstrument: list(
      "/exchanges/{exchange}/instruments/{instrument}/datastreams",
      { exchange: Schema.String, instrument: Schema.String },
      datastreams,
      catalogue
    )
  },
  availability: {
    get: Route.get("/availability", {
      ...account,
      params: Schema.Struct({ datastream_id: DatastreamId }),
      response: Schemas.Availability
    })
  },
  subscriptions: {
    list: list("/subscriptions", {}, { ...keyedById, item: Schemas.Subscription }, account),
    get: Route.get("/subscriptions/{id}", { ...account, params: ById, response: Schemas.Subscription }),
    create: Route.post("/subscriptions", {
      params: Schema.Struct({ datastream_id: DatastreamId }),
      response: Schemas.Subscription
    }),
    pause: Route.post("/subscriptions/{id}/pause", action),
    resume: Route.post("/subscriptions/{id}/resume", action),
    /** Erases everything that the subscription recorded, for good. */
    delete: Route.del("/subscriptions/{id}", action),
    spans: Route.get("/subscriptions/{id}/spans", { ...account, params: ById, response: Schema.Array(Schemas.Span) })
  },
  exports: {
    list: list("/exports", {}, { ...keyedById, item: Schemas.ExportJob }, account),
    get: Route.get("/exports/{id}", { ...account, params: ById, response: Schemas.ExportJob }),
    create: Route.post("/exports", { params: NewExport, response: Schemas.ExportJob }),
    cancel: Route.post("/exports/{id}/cancel", action),
    /** The files of a finished export, with presigned URLs. `run` saves them. */
    artifacts: Route.get("/exports/{id}/download", { isSecret: true, params: ById, response: Schemas.Artifacts })
  },
  exportSchemas: {
    list: Route.get("/export-schemas", { ...account, response: Schema.Array(Schemas.SchemaSummary), rows: [] }),
    get: Route.get("/export-schemas/{id}", { ...account, ...schemaById }),
    create: Route.post("/export-schemas", {
      params: Schema.Struct({ name: Schema.NonEmptyString, stream_category: Schemas.StreamCategory, ...content }),
      response: Schemas.ExportSchema
    }),
    /** Replaces the content: an `unfold` or `derive` that is left out is cleared. */
    update: Route.put("/export-schemas/{id}", { params: WithContent, response: Schemas.ExportSchema }),
    delete: Route.del("/export-schemas/{id}", action),
    drafts: {
      get: Route.get("/export-schemas/{id}/draft", { ...account, ...schemaById }),
      /** Overwrites any draft. With the id alone, it copies the published version. */
      create: Route.post("/export-schemas/{id}/draft", { params: NewDraft, response: Schemas.ExportSchema }),
      update: Route.put("/export-schemas/{id}/draft", { params: WithContent, response: Schemas.ExportSchema }),
      delete: Route.del("/export-schemas/{id}/draft", action),
      publish: Route.post("/export-schemas/{id}/publish", schemaById)
    }
  },
  billing: {
    summary: Route.get("/billing/summary", { ...account, response: Schemas.BillingSummary })
  }
}
