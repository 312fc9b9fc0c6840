/**
 * A `fetch` for the official `@coingecko/coingecko-typescript` SDK, which gives an existing script the limiter, the
 * retries and the cache.
 */
import * as DropInFetch from "@tidegate/http-client/DropInFetch"
import type * as PromiseClient from "@tidegate/http-client/PromiseClient"
import * as Provider from "@tidegate/http-client/Provider"
import * as Effect from "effect/Effect"
import { type Options, type Plan, provider } from "./CoinGecko.ts"

const versionPath = "/api/v3"

/** The SDK's header tells a Demo key from a paid one, but not which paid plan it is on. */
const paidPlan = (named: Plan | undefined): Plan =>
  named === undefined || named === "keyless" || named === "demo" ? "basic" : named

/**
 * Pass the result as the SDK's `fetch` option. The address and the key are taken from the SDK's requests. A paid key
 * gets the limits of `basic`, unless `plan` or `COINGECKO_PLAN` names another.
 */
export const make = (options?: PromiseClient.Options<Omit<Options, "baseUrl">>): DropInFetch.DropInFetch => {
  const named = options?.plan ?? Effect.runSync(Effect.orElseSucceed(Provider.config(provider), () => undefined))?.plan
  return DropInFetch.make(
    provider,
    {
      defaultTimeout: "1 minute",
      recognize: (url, headers) => {
        const demoKey = headers.get("x-cg-demo-api-key")
        // Given both keys, the SDK sends both, and the host decides.
        const proKey = demoKey !== null && url.hostname === "api.coingecko.com" ? null : headers.get("x-cg-pro-api-key")
        const apiKey = proKey ?? demoKey ?? ""
        const versionAt = url.pathname.indexOf(`${versionPath}/`)
        if (apiKey === "" && (versionAt < 0 || !url.hostname.endsWith(".coingecko.com"))) return undefined
        const baseUrl = url.origin + (versionAt < 0 ? "" : url.pathname.slice(0, versionAt) + versionPath)
        return { baseUrl, apiKey, plan: proKey !== null ? paidPlan(named) : apiKey === "" ? "keyless" : "demo" }
      }
    },
    options
  )
}
