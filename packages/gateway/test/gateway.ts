import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Birdeye from "@tidegate/birdeye/Birdeye"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as Gateway from "@tidegate/gateway/Gateway"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Ticksupply from "@tidegate/ticksupply/Ticksupply"
import { Effect, Layer, Option, Redacted, TestClock } from "effect"
import { fastForward } from "../../../test-support/time.ts"

export const key = "the-gateways-own-key"
export const june = Date.UTC(2026, 5, 1)

/** A request as a server hands it over, its URL untouched. */
export const request = (url: string, headers = {}, method = "GET") =>
  ({ url, method, headers: { host: "127.0.0.1:8750", ...headers }, remoteAddress: Option.some("127.0.0.1") }) as never

/** A gateway over the `HttpClient` in the context, called without a socket. */
export const open = (options: Partial<Gateway.Options> = {}, client: CoinGecko.Options = {}) =>
  Effect.gen(function* () {
    const apiKey = Redacted.make(key)
    const coingecko = yield* CoinGecko.make({ apiKey, ...client })
    const others = [yield* Ticksupply.make({ apiKey }), yield* Birdeye.make({ apiKey })]
    const gateway = yield* Gateway.make({ clients: [coingecko, ...others].map(({ api }) => api), ...options })
    const get = (url: string, headers = {}, method = "GET") =>
      Effect.map(Effect.provideService(gateway.app, HttpServerRequest, request(url, headers, method)), (response) => {
        const text = new TextDecoder().decode(response.body.body)
        return {
          status: response.status,
          headers: response.headers,
          origin: response.headers["x-tidegate-origin"],
          text,
          get json() {
            return JSON.parse(text)
          }
        }
      })
    return { ...gateway, get, coingecko }
  })

/** Runs a test over a transport, in June 2026, with time passing whenever everything waits. */
export const over = (transport, test) =>
  TestClock.setTime(june).pipe(Effect.zipRight(fastForward(Effect.scoped(Effect.gen(test)))), Effect.provide(transport))

export const sandbox = (options: Sandbox.Options = {}) => Sandbox.layer({ limits: "none", ...options })

export const sentPaths = Effect.flatMap(Sandbox.Sandbox, ({ log }) =>
  Effect.map(log, (all) => all.map(({ path }) => path))
)

/** A provider that answers as `answer` says, and notes what it was sent. */
export const scripted = (answer: (url: URL) => Response) => {
  const sent: Array<{ url: string; headers: Record<string, string> }> = []
  const client = HttpClient.make((sending, url) =>
    Effect.sync(() => {
      sent.push({ url: url.href, headers: sending.headers })
      return HttpClientResponse.fromWeb(sending, answer(url))
    })
  )
  return { sent, layer: Layer.succeed(HttpClient.HttpClient, client) }
}

export const atOnce = (effects) => Effect.all(effects, { concurrency: "unbounded" })

export const times = (count: number, make) => Array.from({ length: count }, (_, index) => make(index))

/** A call that is never merged or cached with another. */
export const distinct = (index) => `/api/v3/simple/supported_vs_currencies?n=${index}`
