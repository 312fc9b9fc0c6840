/**
 * The right answers, from a sandbox with no faults and no limits. It is read with a bare HTTP client and `JSON.parse`,
 * one whole list to a request, so no code under test has a say in what is right.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { makeExecutor } from "./executor.ts"

/** When every run starts. It is the middle of a month, so that no clock jump leaves it. */
export const origin: number = Date.UTC(2026, 5, 15)

export interface Servers {
  readonly sandbox: Sandbox.Service
  readonly http: HttpClient.HttpClient
}

export const startServers = (): Servers => {
  const layer = Sandbox.layer({ origin, limits: "none", providers: { ticksupply: { artifactBytes: 256 } } })
  const context = Effect.runSync(Effect.scoped(Layer.build(layer)))
  return { sandbox: Context.get(context, Sandbox.Sandbox), http: Context.get(context, HttpClient.HttpClient) }
}

/** What a server holds at a path such as `coingecko/api/v3/ping`, for the account of a key. */
export const read = <A>({ http }: Servers, path: string, key: string): Effect.Effect<A> =>
  HttpClient.filterStatusOk(http)
    .get(`http://sandbox/${path}`, { headers: { "x-api-key": key, "x-access-token": key } })
    .pipe(
      Effect.flatMap((response) => response.text),
      Effect.map((text): A => JSON.parse(text)),
      Effect.withTracerEnabled(false),
      Effect.orDie
    )

const faultless = startServers()
const atOrigin = makeExecutor(origin).clock(() => 0)
const answers = new Map<string, unknown>()

export const rightAnswer = <A = unknown>(path: string): A => {
  if (!answers.has(path)) answers.set(path, Effect.runSync(Effect.withClock(read(faultless, path, "oracle"), atOrigin)))
  return answers.get(path) as A
}
