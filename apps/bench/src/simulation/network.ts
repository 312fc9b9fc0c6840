/**
 * What lies between the clients and the data: the stand-ins with this run's limits and faults, a gateway in front of
 * them, and a check of everything that is sent.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { Fault, LogEntry, Provider } from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import type { Executor } from "./executor.ts"
import type { Monitor } from "./monitor.ts"
import { type Servers, startServers } from "./oracle.ts"
import type { Rng } from "./rng.ts"
import type { Scenario } from "./scenario.ts"

export interface Network {
  readonly servers: Servers
  readonly http: HttpClient.HttpClient
  /** Ends all faults, checks the limits against what has arrived, and gives those arrivals. */
  readonly stopFaults: Effect.Effect<ReadonlyArray<LogEntry>>
  /** The most calls that were in flight at once since the faults stopped, or since this was last asked. */
  readonly takePeak: (provider: Provider) => number
}

// Making up the data takes far longer than a run, so runs share the servers. Each has a key, and so an account, of its own.
const servers = startServers()

// A call that was granted just before a 429 was filed is still sent.
const filingMillis = 50

const gatewayAnswer = (rng: Rng, { headers }: HttpClientRequest): Fault =>
  rng.pick<Fault>([
    { kind: "rateLimit", retryAfter: rng.pick([3, 20, 20, 400]) },
    { kind: "reply", status: 429, body: "error code: 1015" },
    { kind: "html", status: 502 },
    // Some gateways quote the request, key and all.
    { kind: "reply", status: rng.pick([500, 200]), body: `Could not forward ${JSON.stringify(headers)}` }
  ])

const busiestSpan = (times: ReadonlyArray<number>, span: number): number =>
  Math.max(0, ...times.map((start) => times.filter((time) => time >= start && time < start + span).length))

export const openNetwork = Effect.fnUntraced(function* (
  scenario: Scenario,
  rng: Rng,
  executor: Executor,
  monitor: Monitor
) {
  const { sandbox } = servers
  const providers = scenario.inUse
  let gateway: Servers | undefined
  const trueClock = executor.clock(() => 0)
  const trafficByProvider = new Map(
    providers.map((name) => [name, { inFlight: 0, peak: 0, pauses: [] as Array<[number, number]> }])
  )
  let hasStoppedFaults = false

  yield* sandbox.clearLog
  for (const provider of providers) {
    const { trueLimit, span, algorithm } = scenario.limits[provider]
    yield* sandbox.configure(provider, {
      seed: rng.between(1, 2 ** 30),
      limits: [{ limit: trueLimit, per: span }],
      algorithm,
      credits: "none",
      latency: scenario.latency,
      faultRates: scenario.faultRates
    })
  }

  const forward = (request: HttpClientRequest) => {
    if (hasStoppedFaults || !rng.chance(scenario.gatewayRate)) return servers.http.execute(request)
    gateway ??= startServers()
    return Effect.zipRight(gateway.sandbox.script(gatewayAnswer(rng, request)), gateway.http.execute(request))
  }

  const send = (request: HttpClientRequest) =>
    Effect.uninterruptibleMask((restore) => {
      const provider = providers.find((name) => new URL(request.url).hostname.includes(name))
      const traffic = provider && trafficByProvider.get(provider)
      if (provider === undefined || traffic === undefined) return Effect.dieMessage(`${request.url} is no provider's.`)
      const { concurrency = Number.POSITIVE_INFINITY } = scenario.limits[provider]
      const now = executor.now()
      monitor.search("a URL", request.url)
      traffic.peak = Math.max(traffic.peak, ++traffic.inFlight)
      if (traffic.inFlight > concurrency) monitor.report("limit", `${provider} has over ${concurrency} calls in flight`)
      // While the store fails, one instance cannot tell the other of a pause.
      if (scenario.storeFaultRate === 0 && traffic.pauses.some(([from, to]) => now > from + filingMillis && now < to)) {
        monitor.report("limit", `${provider} was called before its Retry-After had passed`)
      }
      return restore(forward(request)).pipe(
        Effect.tap(({ status, headers }) => {
          const seconds = status === 429 ? Number(headers["retry-after"]) : 0
          if (seconds > 0) traffic.pauses.push([executor.now(), executor.now() + seconds * 1000])
        }),
        Effect.ensuring(Effect.sync(() => traffic.inFlight--)),
        Effect.withClock(trueClock)
      )
    })

  const stopFaults = Effect.gen(function* () {
    hasStoppedFaults = true
    const log = yield* sandbox.log
    for (const [provider, traffic] of trafficByProvider) {
      traffic.peak = 0
      yield* sandbox.configure(provider, { faultRates: {}, limits: "none", latency: 10 })
      const { limit, trueLimit, span } = scenario.limits[provider]
      const times = log.filter((entry) => entry.provider === provider).map(({ time }) => time)
      const most = busiestSpan(times, span)
      if (most > limit) monitor.report("limit", `${provider} got ${most} calls in ${span} ms, and allows ${limit}`)
      const { rateLimited } = yield* sandbox.stats(provider)
      if (limit === trueLimit && rateLimited > 0) monitor.report("limit", `${provider} refused ${rateLimited} calls`)
    }
    return log
  })

  const network: Network = {
    servers,
    http: HttpClient.makeWith(Effect.flatMap(send), Effect.succeed as HttpClient.HttpClient.Preprocess<never, never>),
    stopFaults,
    takePeak: (provider) => {
      const traffic = trafficByProvider.get(provider) ?? { peak: 0 }
      const { peak } = traffic
      traffic.peak = 0
      return peak
    }
  }
  return network
})
