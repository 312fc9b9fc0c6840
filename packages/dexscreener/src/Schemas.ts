/**
 * What DexScreener answers. Only the fields that identify a record are required.
 */
import * as Schema from "effect/Schema"

const maybe = <S extends Schema.Schema.Any>(schema: S) => Schema.optional(Schema.NullOr(schema))
const text = maybe(Schema.String)
const number = maybe(Schema.Number)

const byWindow = <S extends Schema.Schema.Any>(schema: S) =>
  maybe(Schema.Struct({ m5: maybe(schema), h1: maybe(schema), h6: maybe(schema), h24: maybe(schema) }))

/** A link to a project's site or account. */
export const Link = Schema.Struct({ url: text, label: text, type: text })
export type Link = typeof Link.Type

/** One side of a pair. */
export const Token = Schema.Struct({ address: Schema.String, name: text, symbol: text })
export type Token = typeof Token.Type

/** A trading pair. Its prices, price changes and valuations are those of `baseToken`. */
export const Pair = Schema.Struct({
  chainId: Schema.String,
  pairAddress: Schema.String,
  baseToken: Token,
  quoteToken: Token,
  dexId: text,
  /** Holds the address in lower case, which on Solana is another address. */
  url: text,
  labels: maybe(Schema.Array(Schema.String)),
  /** In units of the quote token. */
  priceNative: text,
  priceUsd: text,
  txns: byWindow(Schema.Struct({ buys: number, sells: number })),
  /** In US dollars. */
  volume: byWindow(Schema.Number),
  /** In percent. */
  priceChange: byWindow(Schema.Number),
  /** Absent for a launchpad's curve. */
  liquidity: maybe(Schema.Struct({ usd: number, base: number, quote: number })),
  fdv: number,
  marketCap: number,
  /** Unix milliseconds. */
  pairCreatedAt: number,
  info: maybe(
    Schema.Struct({
      imageUrl: text,
      header: text,
      openGraph: text,
      websites: maybe(Schema.Array(Link)),
      socials: maybe(Schema.Array(Link))
    })
  ),
  boosts: maybe(Schema.Struct({ active: number }))
})
export type Pair = typeof Pair.Type

/** The answer of the routes under `/latest/dex`. `pairs` is null where nothing matches. */
export const Pairs = Schema.Struct({ schemaVersion: text, pairs: Schema.NullOr(Schema.Array(Pair)), pair: maybe(Pair) })
export type Pairs = typeof Pairs.Type

const promoted = {
  chainId: Schema.String,
  tokenAddress: Schema.String,
  url: text,
  icon: text,
  header: text,
  openGraph: text,
  description: text,
  links: maybe(Schema.Array(Link))
}

/** A profile that a token's team has paid for. */
export const Profile = Schema.Struct({ ...promoted, cto: maybe(Schema.Boolean) })
export type Profile = typeof Profile.Type

/** A paid promotion of a token. */
export const Boost = Schema.Struct({ ...promoted, amount: number, totalAmount: number })
export type Boost = typeof Boost.Type

/** What a look-up finds for a token: a pair, and the price of that token whichever side it is on. */
export const TokenPair = Schema.Struct({
  pair: Pair,
  side: Schema.Literal("base", "quote"),
  /** Absent where the pair has no usable price. */
  priceUsd: Schema.optional(Schema.Number)
})
export type TokenPair = typeof TokenPair.Type
