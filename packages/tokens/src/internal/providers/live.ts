/**
 * The providers themselves: the clients of the context, and new ones for the rest.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Cache from "@tidegate/cache/Cache"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as DexScreener from "@tidegate/dexscreener/DexScreener"
import * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import { providedOr } from "@tidegate/http-client/unstable/Services"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { withFewAttempts } from "../../unstable/Calls.ts"
import { makeDexes } from "./dexes.ts"
import { keepingSizes } from "./keptSizes.ts"
import { makeList } from "./list.ts"
import { makeMarkets } from "./markets.ts"
import { makeChains } from "./networks.ts"
import type { Sources } from "./sources.ts"

/** The options of each provider's client. */
export interface Options {
  readonly coingecko?: CoinGecko.Options | undefined
  readonly geckoterminal?: GeckoTerminal.Options | undefined
  readonly dexscreener?: DexScreener.Options | undefined
}

export const liveSources = Effect.fnUntraced(function* (
  options: Options
): Effect.fn.Return<Sources, ConfigError, HttpClient.HttpClient | Scope.Scope> {
  const coingecko = yield* providedOr(CoinGecko.CoinGecko, CoinGecko.make(options.coingecko))
  const geckoterminal = yield* providedOr(GeckoTerminal.GeckoTerminal, GeckoTerminal.make(options.geckoterminal))
  const dexscreener = yield* providedOr(DexScreener.DexScreener, DexScreener.make(options.dexscreener))
  const calls = {
    coingecko: withFewAttempts(options.coingecko),
    geckoterminal: withFewAttempts(options.geckoterminal),
    dexscreener: withFewAttempts(options.dexscreener)
  }
  const chains = makeChains(coingecko, geckoterminal, calls)
  const markets = makeMarkets(coingecko, calls.coingecko)
  const cache = yield* providedOr(Cache.Cache, Cache.make())
  return {
    ...makeList(coingecko, calls.coingecko),
    ...markets,
    ...keepingSizes(markets.markets, cache, coingecko.api.info.baseUrl),
    ...makeDexes(dexscreener, geckoterminal, calls, chains),
    chains
  }
})
