import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import { Ath } from "@tidegate/ath"
import { GroundTruth, Sandbox } from "@tidegate/sandbox"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"

export const origin = Date.UTC(2026, 8, 19, 12, 20)
export const day = 86_400_000

export const sure = <A>(value: A | null | undefined): A => {
  if (value === null || value === undefined) throw new Error("Expected a value.")
  return value
}

export const truth = (kind: GroundTruth.Kind, nth = 0) => GroundTruth.token(kind, { origin }, nth)

const fast = { rateLimit: "100000/1s" }
export const unlimited: Ath.Options = { coingecko: fast, geckoterminal: fast, dexscreener: fast }
export const withBirdeye: Ath.Options = { ...unlimited, birdeye: { ...fast, apiKey: Redacted.make("birdeye-key") } }

const atOrigin = <A, E, R, O, LE>(effect: Effect.Effect<A, E, R>, layer: Layer.Layer<O, LE>) =>
  Effect.zipRight(
    TestClock.setTime(origin),
    Effect.provide(Effect.withRandom(fastForward(effect), Random.make(1)), layer)
  )

/** Runs a test against the sandbox, with the clock moving on whenever everything waits. */
export const inSandbox =
  (options: Ath.Options = unlimited, sandbox: Sandbox.Options = { limits: "none" }) =>
  <A, E, R>(test: Effect.Effect<A, E, R>) =>
    atOrigin(test, Layer.provideMerge(Ath.layer(options), Sandbox.layer({ origin, ...sandbox })))

/** Runs a test against a function from URL to body. Where it gives undefined, the answer is a bare 404. */
export const against =
  (answer: (url: URL) => unknown, options: Ath.Options = unlimited) =>
  <A, E, R>(test: Effect.Effect<A, E, R>) => {
    const client = HttpClient.make((request, url) =>
      Effect.sync(() => {
        const body = answer(url) ?? new Response("Not Found", { status: 404 })
        return HttpClientResponse.fromWeb(request, body instanceof Response ? body : Response.json(body))
      })
    )
    return atOrigin(test, Layer.provideMerge(Ath.layer(options), Layer.succeed(HttpClient.HttpClient, client)))
  }

type Tokens = Parameters<Ath.Service["rows"]>[0]

export const rows = (tokens: Tokens, options?: Ath.LookupOptions) =>
  Effect.flatMap(Ath.Ath, (ath) => ath.rows(tokens, options))

export const row = (token: Tokens extends Iterable<infer One> ? One : never, options?: Ath.LookupOptions) =>
  Effect.map(rows([token], options), ([first]) => sure(first))

export const collect = <A, E, R>(stream: Stream.Stream<A, E, R>) =>
  Effect.map(Stream.runCollect(stream), (all) => [...all])

/** The paths that reached the sandbox since the last time that this was asked. */
export const takeCalls = (provider?: Sandbox.Provider) =>
  Effect.flatMap(Sandbox.Sandbox, (sandbox) =>
    Effect.map(Effect.zipLeft(sandbox.log, sandbox.clearLog), (log) =>
      log.filter((entry) => provider === undefined || entry.provider === provider).map(({ path }) => path)
    )
  )

export const notesOf = ({ notes }: { notes: ReadonlyArray<string> }) => notes.join("\n")

/** What is wrong with a row, where every source was up. */
export const faultOf = (found: Ath.Answer["row"], wanted: GroundTruth.Truth, hasBirdeye: boolean) => {
  const { birdeye, ...others } = wanted.sources
  const sources: Record<string, string> = hasBirdeye ? wanted.sources : others
  const isHidden = wanted.status === "ok" && Object.keys(sources).length === 0
  const isNear = (a: number | null, b: number | null, share = 1e-6) =>
    Math.abs((a ?? 0) / (b ?? Number.NaN) - 1) < share
  if (found.input !== wanted.input) return "input"
  if (found.status !== (isHidden ? "not_found" : wanted.status)) return "status"
  if (found.status !== "ok") {
    const isListed = (candidate: string) => notesOf(found).includes(candidate)
    return found.ath !== null ? "ath" : wanted.candidates.every(isListed) ? undefined : "candidates"
  }
  if (found.id !== wanted.id || found.name !== wanted.name) return "identity"
  if (!isNear(found.price, wanted.price, 1e-3)) return "price"
  if (found.source === wanted.outlier) return "source"
  if (wanted.outlier !== null && wanted.outlier in sources && !notesOf(found).includes("outlier")) return "outlier"
  if (wanted.falseHigh !== null && !/spike/.test(notesOf(found))) return "spike"
  const best = ["all_time", "partial", "lower_bound"].find((coverage) => Object.values(sources).includes(coverage))
  if (found.coverage !== best) return "coverage"
  if (found.coverage === "lower_bound") return sure(found.ath) <= sure(wanted.ath) ? undefined : "bound"
  const high = found.coverage === "partial" ? wanted.highSince(Date.parse(sure(found.coveredSince))) : wanted.ath
  if (!isNear(found.ath, high)) return "ath"
  const isOnTime = Math.abs(Date.parse(sure(found.athDate)) - sure(wanted.athDate)) <= 3_600_000
  return found.coverage === "partial" || isOnTime ? undefined : "date"
}
