/**
 * What the on-chain providers know of pools and tokens. GeckoTerminal has fewer calls to spare, so it is asked last.
 */
import type { DexScreener } from "@tidegate/dexscreener"
import type { GeckoTerminal } from "@tidegate/geckoterminal"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { Caller } from "../../unstable/Calls.ts"
import { normalAddress } from "../../unstable/Chains.ts"
import { addressKey } from "../reading/addresses.ts"
import type { Sources } from "./sources.ts"

/** The first answer that there is. A miss after a failure proves nothing, so it is that failure. */
const firstOf = <A>(
  ...asks: ReadonlyArray<Effect.Effect<A | undefined, ApiError>>
): Effect.Effect<A | undefined, ApiError> =>
  Effect.gen(function* () {
    let failure: ApiError | undefined
    for (const ask of asks) {
      const outcome = yield* Effect.either(ask)
      if (Either.isRight(outcome)) {
        if (outcome.right !== undefined) return outcome.right
      } else if (outcome.left._tag !== "NotFound" && outcome.left._tag !== "InvalidRequest") failure ??= outcome.left
    }
    return failure === undefined ? undefined : yield* Effect.fail(failure)
  })

const unlessEmpty = <A>(items: ReadonlyArray<A>) => (items.length === 0 ? undefined : items)

/** Neither a pool's tokens nor a token's chain ever change. */
const kept = { ttl: "24 hours" } as const

export const makeDexes = (
  dexscreener: DexScreener.Service,
  geckoterminal: GeckoTerminal.Service,
  calls: { readonly dexscreener: Caller; readonly geckoterminal: Caller },
  chainsFor: Sources["chains"]
): Pick<Sources, "baseOf" | "chainsOf" | "tokenAt"> => ({
  baseOf: Effect.fnUntraced(function* ({ chain, address }) {
    const chains = yield* chainsFor([chain])
    const [chainId, network] = [chains.atDexScreener(chain), chains.atGeckoTerminal(chain)]
    return yield* firstOf(
      chainId === null
        ? Effect.succeed(undefined)
        : Effect.map(
            calls.dexscreener((options) =>
              dexscreener.pairs.getMany({ chainId, pairIds: [address] }, { ...options, ...kept })
            ),
            // Its own links are in lower case, also on chains where case matters.
            ({ pairs }) =>
              pairs?.find(({ pairAddress }) => pairAddress.toLowerCase() === address.toLowerCase())?.baseToken.address
          ),
      Effect.map(
        calls.geckoterminal((options) => geckoterminal.pools.get({ network, address }, { ...options, ...kept })),
        ({ data }) => data.relationships?.base_token?.data?.id.slice(network.length + 1)
      )
    )
  }),

  chainsOf: Effect.fnUntraced(function* (address) {
    const isSame = (other: string) => addressKey(other) === addressKey(address)
    const names = yield* firstOf(
      Effect.map(
        calls.dexscreener((options) => dexscreener.tokens.pairsOnAnyChain({ address }, { ...options, ...kept })),
        ({ pairs }) =>
          unlessEmpty(
            (pairs ?? [])
              .filter((one) => isSame(one.baseToken.address) || isSame(one.quoteToken.address))
              .map(({ chainId }) => chainId)
          )
      ),
      Effect.map(
        calls.geckoterminal((options) => geckoterminal.pools.search({ query: address }, { ...options, ...kept })),
        ({ data }) =>
          unlessEmpty(
            data
              .flatMap(({ relationships }) => [
                relationships?.base_token?.data?.id,
                relationships?.quote_token?.data?.id
              ])
              .flatMap((id = "") =>
                normalAddress(id.slice(-address.length)) === address ? [id.slice(0, -address.length - 1)] : []
              )
          )
      )
    )
    const chains = yield* chainsFor(names ?? [])
    return [...new Set(names?.map(chains.of))].sort()
  }),

  tokenAt: Effect.fnUntraced(function* ({ chain, address }) {
    const network = (yield* chainsFor([chain])).atGeckoTerminal(chain)
    return yield* firstOf(
      Effect.map(geckoterminal.lookup.token({ network, address }), (found) => {
        const own = Option.getOrUndefined(found)?.token.attributes
        return (
          own && {
            symbol: own.symbol ?? undefined,
            name: own.name ?? undefined,
            id: own.coingecko_coin_id || undefined
          }
        )
      })
    )
  })
})
