import * as Route from "@tidegate/http-client/Route"
import * as Schema from "effect/Schema"
import * as Schemas from "../Schemas.ts"

export const mostAddresses = 30

const chainId = Schema.NonEmptyString
const addresses = Schema.Array(Schema.NonEmptyString).pipe(Schema.maxItems(mostAddresses))

const ttl = "15 seconds"
const bare = { response: Schema.Array(Schemas.Pair), rows: [], ttl } as const
// Null has been seen to come and go for a live pair.
const isEmpty = Schema.is(Schema.Struct({ pairs: Schema.Null }))
const wrapped = { response: Schemas.Pairs, rows: ["pairs"], ttl, isEmpty } as const

// These allow 60 calls a minute where the others allow 300.
const promotion = { rows: [], weight: 5, ttl: "1 minute" } as const

export const routes = {
  pairs: {
    /** Pairs by their own addresses. */
    getMany: Route.get("/latest/dex/pairs/{chainId}/{pairIds}", {
      ...wrapped,
      params: Schema.Struct({ chainId, pairIds: addresses })
    }),
    /** Up to 30 pairs on any chain, by name, symbol or address. */
    search: Route.get("/latest/dex/search", { ...wrapped, params: Schema.Struct({ q: Schema.NonEmptyString }) })
  },
  tokens: {
    /** One pair for each of up to 30 tokens, not always the deepest. */
    getMany: Route.get("/tokens/v1/{chainId}/{addresses}", { ...bare, params: Schema.Struct({ chainId, addresses }) }),
    /** Up to 30 pairs with the token on either side, not sorted by liquidity. */
    pairs: Route.get("/token-pairs/v1/{chainId}/{tokenAddress}", {
      ...bare,
      params: Schema.Struct({ chainId, tokenAddress: Schema.NonEmptyString })
    }),
    /** Up to 30 pairs of a token whose chain is not known. The vendor no longer documents it. */
    pairsOnAnyChain: Route.get("/latest/dex/tokens/{address}", {
      ...wrapped,
      params: Schema.Struct({ address: Schema.NonEmptyString })
    })
  },
  profiles: {
    latest: Route.get("/token-profiles/latest/v1", { ...promotion, response: Schema.Array(Schemas.Profile) })
  },
  boosts: { latest: Route.get("/token-boosts/latest/v1", { ...promotion, response: Schema.Array(Schemas.Boost) }) }
}
