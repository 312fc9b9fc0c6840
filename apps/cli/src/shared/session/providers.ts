/**
 * Any provider by its name, for calls by path. Only those that are used are loaded.
 */
import { ApiClient } from "@tidegate/http-client/ApiClient"
import type { Api } from "@tidegate/http-client/Client"
import * as Provider from "@tidegate/http-client/Provider"
import type { ConfigError } from "effect/ConfigError"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { type ProviderName, providerNames } from "../declaration/providerNames.ts"
import { quoted, safeJson, suggestion } from "../terminal/text.ts"

export interface Connected extends Api {
  /** JSON text as it may be printed and stored: on one line, safe for a terminal, without the key, every digit kept. */
  readonly printable: (json: string) => string
  /** `TIDEGATE_TIMEOUT`, where it is set. */
  readonly timeout: Duration.DurationInput | undefined
}

// No real key is shorter, and a shorter one could be a part of ordinary data.
const shortestKey = 12

const connectTo = <Routes, Own, Extras>(
  load: () => Promise<{ readonly provider: Provider.Provider<Routes, Own, Extras> }>
): Effect.Effect<Connected, ConfigError, ApiClient> =>
  Effect.gen(function* () {
    const { provider } = yield* Effect.promise(load)
    const options = yield* Provider.config(provider)
    const { api } = yield* (yield* ApiClient).connect(provider, options)
    const key = options.apiKey === undefined ? "" : Redacted.value(options.apiKey)
    return {
      ...api,
      timeout: options.timeout,
      printable: (json) => {
        // JSON has no raw tab or line end inside a string.
        const line = safeJson(json.replace(/[\t\n\r]\s*/g, "").trim()) || "null"
        return key.length < shortestKey ? line : line.replaceAll(key, "<redacted>")
      }
    }
  })

export const connect: Readonly<Record<ProviderName, Effect.Effect<Connected, ConfigError, ApiClient>>> = {
  coingecko: connectTo(() => import("@tidegate/coingecko/CoinGecko")),
  ticksupply: connectTo(() => import("@tidegate/ticksupply/Ticksupply")),
  coinranking: connectTo(() => import("@tidegate/coinranking/Coinranking")),
  pricefetch: connectTo(() => import("@tidegate/pricefetch/PriceFetch")),
  geckoterminal: connectTo(() => import("@tidegate/geckoterminal/GeckoTerminal")),
  dexscreener: connectTo(() => import("@tidegate/dexscreener/DexScreener")),
  birdeye: connectTo(() => import("@tidegate/birdeye/Birdeye"))
}

export const unknownProvider = (typed: string): string =>
  `${quoted(typed)} is not a provider.${suggestion(typed, providerNames) || ` Use one of ${providerNames.join(", ")}.`}`
