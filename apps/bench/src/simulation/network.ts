/**
 * What lies between the clients and the data: the stand-ins with this run's limits and faults, a gateway in front of
 * them, and a watch on everything that is sent.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { Fault, LogEntry, Provider } from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import type { Dice } from "./dice.ts"
import { type Servers, startServers } from "./oracle.ts"
import type { Stage } from "./stage.ts"
import type { Weather } from "./weather.ts"
import type { Witness } from "./witness.ts"

export interface Network {
  readonly servers: Servers
  readonly http: HttpClient.HttpClient
  /** Ends all faults, checks the limits against what has arrived, and gives those arrivals. */
  readonly calm: Effect.Effect<ReadonlyArray<LogEntry>>
  /** The most calls that were in flight at once since the calm, or since this was last asked. */
  readonly takePeak: (provider: Provider) => number
}

// Making up the data takes far longer than a run, so runs share the servers. Each has a key, and so an account, of its own.
const servers = startServers()

// A call that was granted just before a 429 was filed is still sent.
const filingMillis = 50

const gatewayAnswer = (dice: Dice, { headers }: HttpClientRequest): Fault =>
  dice.pick<Fault>([
    { kind: "rateLimit", retryAfter: dice.pick([3, 20, 20, 400]) },
    { kind: "reply", status: 429, body: "error code: 1015" },
    { kind: "html", status: 502 },
    // Some gateways quote the request, key and all.
    { kind: "reply", status: dice.pick([500, 200]), body: `Could not forward ${JSON.stringify(headers)}` }
  ])

const busiestSpan = (times: ReadonlyArray<number>, span: number): number =>
  Math.max(0, ...times.map((start) => times.filter((time) => time >= start && time < start + span).length))

export const openNetwork = Effect.fnUntraced(function* (weather: Weather, dice: Dice, stage: Stage, witness: Witness) {
  const { sandbox } = servers
  const providers = weather.inUse
  let gateway: Servers | undefined
  const trueClock = stage.clock(() => 0)
  const lines = new Map(
    providers.map((name) => [name, { inFlight: 0, peak: 0, pauses: [] as Array<[number, number]> }])
  )
  let isCalm = false

  yield* sandbox.clearLog
  for (const provider of providers) {
    const { trueLimit, span, algorithm } = weather.terms[provider]
    yield* sandbox.configure(provider, {
      seed: dice.between(1, 2 ** 30),
      limits: [{ limit: trueLimit, per: span }],
      algorithm,
      credits: "none",
      latency: weather.latency,
      faultRates: weather.faultRates
    })
  }

  const forward = (request: HttpClientRequest) => {
    if (isCalm || !dice.chance(weather.gatewayRate)) return servers.http.execute(request)
    gateway ??= startServers()
    return Effect.zipRight(gateway.sandbox.script(gatewayAnswer(dice, request)), gateway.http.execute(request))
  }

  const send = (request: HttpClientRequest) =>
    Effect.uninterruptibleMask((restore) => {
      const provider = providers.find((name) => new URL(request.url).hostname.includes(name))
      const line = provider && lines.get(provider)
      if (provider === undefined || line === undefined) return Effect.dieMessage(`${request.url} is no provider's.`)
      const { concurrency = Number.POSITIVE_INFINITY } = weather.terms[provider]
      const now = stage.now()
      witness.search("a URL", request.url)
      line.peak = Math.max(line.peak, ++line.inFlight)
      if (line.inFlight > concurrency) witness.report("limit", `${provider} has over ${concurrency} calls in flight`)
      // While the store fails, one machine cannot tell the other of a pause.
      if (weather.storeFaultRate === 0 && line.pauses.some(([from, to]) => now > from + filingMillis && now < to)) {
        witness.report("limit", `${provider} was called before its Retry-After had passed`)
      }
      return restore(forward(request)).pipe(
        Effect.tap(({ status, headers }) => {
          const seconds = status === 429 ? Number(headers["retry-after"]) : 0
          if (seconds > 0) line.pauses.push([stage.now(), stage.now() + seconds * 1000])
        }),
        Effect.ensuring(Effect.sync(() => line.inFlight--)),
        Effect.withClock(trueClock)
      )
    })

  const calm = Effect.gen(function* () {
    isCalm = true
    const log = yield* sandbox.log
    for (const [provider, line] of lines) {
      line.peak = 0
      yield* sandbox.configure(provider, { faultRates: {}, limits: "none", latency: 10 })
      const { limit, trueLimit, span } = weather.terms[provider]
      const times = log.filter((entry) => entry.provider === provider).map(({ time }) => time)
      const most = busiestSpan(times, span)
      if (most > limit) witness.report("limit", `${provider} got ${most} calls in ${span} ms, and allows ${limit}`)
      const { rateLimited } = yield* sandbox.stats(provider)
      if (limit === trueLimit && rateLimited > 0) witness.report("limit", `${provider} refused ${rateLimited} calls`)
    }
    return log
  })

  const network: Network = {
    servers,
    http: HttpClient.makeWith(Effect.flatMap(send), Effect.succeed as HttpClient.HttpClient.Preprocess<never, never>),
    calm,
    takePeak: (provider) => {
      const line = lines.get(provider) ?? { peak: 0 }
      const { peak } = line
      line.peak = 0
      return peak
    }
  }
  return network
})
