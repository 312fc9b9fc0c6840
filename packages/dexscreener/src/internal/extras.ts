import type { ApiError } from "@tidegate/http-client/ApiError"
import type { CallOptions, Client } from "@tidegate/http-client/Client"
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type { Pair, TokenPair } from "../Schemas.ts"
import { mostAddresses, type routes } from "./routes.ts"

type Many<A> = (
  params: { readonly chainId: string; readonly addresses: Lookup.Ids },
  options?: CallOptions
) => Effect.Effect<Lookup.Result<A>, ApiError>

type One<A> = (params: {
  readonly chainId: string
  readonly address: string
}) => Effect.Effect<Option.Option<A>, ApiError>

export interface Extras {
  readonly lookup: {
    /** A pair and a price for each of any number of tokens, 30 to a call. */
    readonly tokens: Many<TokenPair>
    /** One token. Look-ups made at the same moment share a call. */
    readonly token: One<TokenPair>
    /** Any number of pairs by their own addresses, 30 to a call. */
    readonly pairs: Many<Pair>
    /** One pair. Look-ups made at the same moment share a call. */
    readonly pair: One<Pair>
  }
}

const seenFrom = (side: TokenPair["side"], pair: Pair): readonly [string, TokenPair] => {
  const priceUsd = Number(pair.priceUsd) / (side === "base" ? 1 : Number(pair.priceNative))
  const isUsable = priceUsd > 0 && Number.isFinite(priceUsd)
  return [pair[`${side}Token`].address, isUsable ? { pair, side, priceUsd } : { pair, side }]
}

/** A token may be in several pairs of one answer. The last entry wins: as the base if it can be, then the deepest. */
const byToken = (pairs: ReadonlyArray<Pair>): ReadonlyArray<readonly [string, TokenPair]> => {
  const deepestLast = pairs.toSorted((a, b) => (a.liquidity?.usd ?? 0) - (b.liquidity?.usd ?? 0))
  return (["quote", "base"] as const).flatMap((side) => deepestLast.map((pair) => seenFrom(side, pair)))
}

export const extend = (client: Client<typeof routes>): Effect.Effect<Extras> =>
  Effect.sync(() => {
    const tokens = (chainId: string, options?: CallOptions) =>
      Lookup.byAddress(client.api.info, mostAddresses, (addresses) =>
        Effect.map(client.tokens.getMany({ chainId, addresses }, options), byToken)
      )
    const pairs = (chainId: string, options?: CallOptions) =>
      Lookup.byAddress(client.api.info, mostAddresses, (pairIds) =>
        Effect.map(client.pairs.getMany({ chainId, pairIds }, options), (body) =>
          (body.pairs ?? []).map((pair) => [pair.pairAddress, pair] as const)
        )
      )
    const token = Lookup.makeMerged<TokenPair, ApiError>()
    const pair = Lookup.makeMerged<Pair, ApiError>()
    return {
      lookup: {
        tokens: ({ chainId, addresses }, options) => Lookup.many(addresses, tokens(chainId, options)),
        token: ({ chainId, address }) => token(address, chainId, tokens(chainId)),
        pairs: ({ chainId, addresses }, options) => Lookup.many(addresses, pairs(chainId, options)),
        pair: ({ chainId, address }) => pair(address, chainId, pairs(chainId))
      }
    }
  })
