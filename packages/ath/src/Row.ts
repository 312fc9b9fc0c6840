/**
 * One token's all-time high, with its source and its limits. A row is plain JSON: every field is always there, and is
 * null where it is unknown.
 */
import * as Schema from "effect/Schema"

/** `no_data`: the token is known, but no source has a high. `error`: a source failed, so asking again may help. */
export const Status = Schema.Literal("ok", "no_data", "not_found", "ambiguous", "error")

/** How a look-up ended. */
export type Status = typeof Status.Type

/** `partial`: the history seen starts at `coveredSince`. `lower_bound`: no history was seen. */
export const Coverage = Schema.Literal("all_time", "partial", "lower_bound")

/** How much of a token's life a high covers. */
export type Coverage = typeof Coverage.Type

const Text = Schema.NullOr(Schema.String)
const Figure = Schema.NullOr(Schema.Finite)

/** The answer for one token. Times are ISO 8601, and amounts are in the currency that was asked for. */
export const Row = Schema.Struct({
  /** The token as given. */
  input: Schema.String,
  status: Status,
  /** CoinGecko's id. */
  id: Text,
  symbol: Text,
  name: Text,
  /** As CoinGecko spells it: `ethereum`, `binance-smart-chain`. */
  chain: Text,
  address: Text,
  price: Figure,
  ath: Figure,
  athDate: Text,
  /** From -100 to 0. */
  fromAthPercent: Figure,
  /** Who gave the high: `coingecko`, `geckoterminal`, `birdeye`, `dexscreener`, or the name of your own source. */
  source: Text,
  confidence: Schema.NullOr(Schema.Number.pipe(Schema.between(0, 1))),
  coverage: Schema.NullOr(Coverage),
  /** Set where the coverage is `partial`. */
  coveredSince: Text,
  /** Sentences: the candidates of an ambiguous symbol, a rejected spike, an error's cause. */
  notes: Schema.Array(Schema.String),
  /** CoinGecko's rank by market cap. This and the next two are in every row given, but may be left out of your own. */
  rank: Schema.optional(Figure),
  marketCap: Schema.optional(Figure),
  /** The price's change over the last 24 hours. */
  change24hPercent: Schema.optional(Figure)
})

/** The answer for one token. */
export type Row = typeof Row.Type

/** A row with the given fields, and nothing known beyond them. */
export const make = (fields: Pick<Row, "input" | "status"> & Partial<Row>): Row => ({
  input: fields.input,
  status: fields.status,
  id: fields.id ?? null,
  symbol: fields.symbol ?? null,
  name: fields.name ?? null,
  chain: fields.chain ?? null,
  address: fields.address ?? null,
  price: fields.price ?? null,
  ath: fields.ath ?? null,
  athDate: fields.athDate ?? null,
  fromAthPercent: fields.fromAthPercent ?? null,
  source: fields.source ?? null,
  confidence: fields.confidence ?? null,
  coverage: fields.coverage ?? null,
  coveredSince: fields.coveredSince ?? null,
  notes: fields.notes ?? [],
  rank: fields.rank ?? null,
  marketCap: fields.marketCap ?? null,
  change24hPercent: fields.change24hPercent ?? null
})
