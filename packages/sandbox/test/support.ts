import * as HttpClient from "@effect/platform/HttpClient"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"

export const cg = "https://api.coingecko.com/api/v3"
export const pro = "https://pro-api.coingecko.com/api/v3"
export const gt = "https://api.geckoterminal.com/api/v2"
export const dex = "https://api.dexscreener.com"
export const bird = "https://public-api.birdeye.so"

export const demoKey = { "x-cg-demo-api-key": "CG-one" }
export const proKey = { "x-cg-pro-api-key": "CG-two" }

export const day = 86_400_000
export const today = Date.UTC(2026, 10, 3, 14, 25, 10)

export const get = (url: string, headers = {}) =>
  Effect.gen(function* () {
    const response = yield* HttpClient.get(url, { headers })
    const text = yield* response.text
    const body = response.headers["content-type"]?.includes("json") ? JSON.parse(text) : text
    return { status: response.status, headers: response.headers, body }
  })

export const body = (url: string, headers = {}) => Effect.map(get(url, headers), (response) => response.body)

export const status = (url: string, headers = {}) => Effect.map(get(url, headers), (response) => response.status)

/** Runs a test in a sandbox of its own, without limits unless it asks for them. */
export const inSandbox = (test, options: Sandbox.Options = {}, now = today) =>
  Effect.andThen(TestClock.setTime(now), Effect.gen(test)).pipe(
    Effect.provide(Sandbox.layer({ limits: "none", ...options }))
  )
