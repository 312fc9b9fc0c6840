/**
 * The providers' clients and the stores: those of the context, and new ones for the rest.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Birdeye from "@tidegate/birdeye/Birdeye"
import * as Cache from "@tidegate/cache/Cache"
import * as RecordStore from "@tidegate/cache/RecordStore"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as DexScreener from "@tidegate/dexscreener/DexScreener"
import * as GeckoTerminal from "@tidegate/geckoterminal/GeckoTerminal"
import * as ApiClient from "@tidegate/http-client/ApiClient"
import * as Provider from "@tidegate/http-client/Provider"
import { providedOr } from "@tidegate/http-client/unstable/Services"
import * as Tokens from "@tidegate/tokens/Tokens"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Options } from "./types.ts"

export interface Clients {
  readonly coingecko: CoinGecko.Service
  readonly geckoterminal: GeckoTerminal.Service
  readonly dexscreener: DexScreener.Service
  /** Undefined without a key. */
  readonly birdeye: Birdeye.Service | undefined
  readonly tokens: Tokens.Service
  readonly cache: Cache.Service
  readonly records: RecordStore.Service
}

export const makeClients = (
  options: Options
): Effect.Effect<Clients, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Effect.gen(function* () {
    const cache = yield* providedOr(Cache.Cache, Cache.make())
    const shared = yield* providedOr(ApiClient.ApiClient, Effect.provideService(ApiClient.make, Cache.Cache, cache))
    const clients = yield* Effect.all({
      coingecko: providedOr(CoinGecko.CoinGecko, CoinGecko.make(options.coingecko)),
      geckoterminal: providedOr(GeckoTerminal.GeckoTerminal, GeckoTerminal.make(options.geckoterminal)),
      dexscreener: providedOr(DexScreener.DexScreener, DexScreener.make(options.dexscreener)),
      birdeye: providedOr(Birdeye.Birdeye, Birdeye.make(options.birdeye))
    }).pipe(Effect.provideService(ApiClient.ApiClient, shared))
    const tokens = yield* providedOr(Tokens.Tokens, Tokens.make(options)).pipe(
      Effect.provideService(CoinGecko.CoinGecko, clients.coingecko),
      Effect.provideService(GeckoTerminal.GeckoTerminal, clients.geckoterminal),
      Effect.provideService(DexScreener.DexScreener, clients.dexscreener)
    )
    const records = yield* providedOr(RecordStore.RecordStore, RecordStore.makeMemory)
    return {
      ...clients,
      birdeye: clients.birdeye.api.info.hasKey ? clients.birdeye : undefined,
      tokens,
      cache,
      records
    }
  })

export const readOptions = (overrides: Options): Config.Config<Options> =>
  Config.all({
    coingecko: Provider.config(CoinGecko.provider, overrides.coingecko),
    geckoterminal: Provider.config(GeckoTerminal.provider, overrides.geckoterminal),
    dexscreener: Provider.config(DexScreener.provider, overrides.dexscreener),
    birdeye: Provider.config(Birdeye.provider, overrides.birdeye),
    namespace: Config.succeed(overrides.namespace)
  })

// CoinGecko's host follows the plan, and a change of plan must not lose the stored highs.
const liveOrigins =
  /^https:\/\/((pro-)?api\.coingecko\.com|api\.geckoterminal\.com|api\.dexscreener\.com|public-api\.birdeye\.so)(\/|$)/

/** FNV-1a of 64 bits. It is part of every stored key, so it must never change. */
const fingerprint = (text: string): string =>
  new TextEncoder()
    .encode(text)
    .reduce((hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n), 0xcbf29ce484222325n)
    .toString(16)

/** Names where the data comes from, so that a stand-in's never mixes with the live providers'. */
export const storeScopeOf = (baseUrls: ReadonlyArray<string>, namespace: string | undefined): string => {
  const marks = [...(namespace ? [`=${namespace}`] : []), ...baseUrls.filter((url) => !liveOrigins.test(url))]
  return marks.length === 0 ? "live" : fingerprint(JSON.stringify(marks))
}
