/**
 * CoinGecko's stand-in with a scenario's trouble, and a count of the answers that were paid for.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { Fault } from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import type { Executor } from "../executor.ts"
import { startServers } from "../oracle.ts"
import type { JobScenario } from "./scenario.ts"

export interface Request {
  readonly at: number
  readonly coin: string
  readonly status: number | "reset"
  /** It was answered with data. */
  readonly isPaid: boolean
}

export interface Provider {
  readonly http: HttpClient.HttpClient
  readonly requests: ReadonlyArray<Request>
  readonly stopFaults: () => void
}

const latency = 40
const servers = startServers()
const emptyChart = { prices: [], market_caps: [], total_volumes: [] }

export const openProvider = (scenario: JobScenario, executor: Executor): Provider => {
  const { trouble, affected, onset, outageMillis, outageKind } = scenario
  const requests: Array<Request> = []
  let downSince: number | undefined
  let hasStoppedFaults = false

  const faultFor = (coin: string): Fault | undefined => {
    if (hasStoppedFaults) return undefined
    if (affected.includes(coin) && trouble === "brokenCalls") return { kind: "serverError", status: 500 }
    if (affected.includes(coin) && trouble === "emptyAnswers") return { kind: "reply", body: emptyChart }
    if (requests.length >= onset) downSince ??= executor.now()
    if (downSince === undefined || executor.now() >= downSince + outageMillis) return undefined
    return trouble === "bare429" ? { kind: "reply", status: 429, body: "Throttled" } : { kind: outageKind }
  }

  const answer = Effect.fnUntraced(function* (request: HttpClientRequest) {
    const coin = /coins\/([^/]+)\//.exec(request.url)?.[1] ?? request.url
    const fault = faultFor(coin)
    if (fault !== undefined) yield* servers.sandbox.script({ ...fault, path: `/${coin}/` })
    const response = yield* Effect.either(servers.http.execute(request))
    const status = response._tag === "Right" ? response.right.status : "reset"
    requests.push({ at: executor.now(), coin, status, isPaid: status === 200 && fault === undefined })
    return yield* response
  }, Effect.uninterruptible)

  const send = (request: HttpClientRequest) => Effect.delay(answer(request), latency)
  return {
    http: HttpClient.makeWith(Effect.flatMap(send), Effect.succeed as HttpClient.HttpClient.Preprocess<never, never>),
    requests,
    stopFaults: () => {
      hasStoppedFaults = true
    }
  }
}
