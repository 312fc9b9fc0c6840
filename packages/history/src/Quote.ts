/**
 * The price of a token as a person wrote it, now or at a time. Every field is always there, and null where it is unknown.
 */
import type { Token } from "@tidegate/tokens/Token"
import * as Schema from "effect/Schema"
import type { Query } from "./Price.ts"

/** What is asked. */
export interface Request {
  /** Ids, symbols, names, pairs, links or addresses. */
  readonly tokens?: ReadonlyArray<Token> | undefined
  /** Also this many of today's largest coins, after the tokens. */
  readonly top?: number | undefined
  /** A day means its close, and a time the nearest hourly point. Default: the live price. */
  readonly at?: Query["at"] | undefined
  /** Default: `usd`. */
  readonly currency?: string | undefined
  /** Live quotes hold the `week`, which makes CoinGecko's answers several times as large. Default: false. */
  readonly withWeek?: boolean | undefined
}

const Text = Schema.NullOr(Schema.String)
const Figure = Schema.NullOr(Schema.Finite)

/** The answer for one token. It encodes to plain JSON. */
export const Quote = Schema.Struct({
  /** The token as given; for a coin of the ranking, its id. */
  input: Schema.String,
  /** Only `ok` has a price. `error` may pass, so it is worth asking again. */
  status: Schema.Literal("ok", "no_data", "not_found", "ambiguous", "error"),
  /** CoinGecko's id. */
  id: Text,
  symbol: Text,
  name: Text,
  price: Figure,
  /** Of the point that was used, or when a live price was last updated. */
  time: Schema.NullOr(Schema.Date),
  /** A live price is never final. */
  isFinal: Schema.NullOr(Schema.Boolean),
  source: Schema.NullOr(Schema.Literal("coingecko", "geckoterminal")),
  /** Sentences: why there is no price, or what to doubt about it. */
  notes: Schema.Array(Schema.String),
  /** Where the token was named by its address. */
  chain: Text,
  address: Text,
  /** This and the rest come with a live price only. */
  rank: Figure,
  marketCap: Figure,
  change24hPercent: Figure,
  /** The prices of the last seven days, hour by hour, for their shape: they need not be in the quote's currency. */
  week: Schema.optionalWith(Schema.Array(Figure), { default: () => [] })
})

/** The answer for one token. */
export type Quote = typeof Quote.Type

/** A quote with the given fields, and nothing known beyond them. */
export const make = (fields: Pick<Quote, "input" | "status"> & Partial<Quote>): Quote => ({
  id: null,
  symbol: null,
  name: null,
  price: null,
  time: null,
  isFinal: null,
  source: null,
  notes: [],
  chain: null,
  address: null,
  rank: null,
  marketCap: null,
  change24hPercent: null,
  week: [],
  ...fields
})
