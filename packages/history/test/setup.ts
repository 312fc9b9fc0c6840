import * as Cache from "@tidegate/cache/Cache"
import * as History from "@tidegate/history/History"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import type * as SandboxOptions from "@tidegate/sandbox/SandboxOptions"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"

export const hour = 3_600_000
export const day = 24 * hour
export const now = Date.parse("2026-03-10T15:20:00Z")
export const midnight = Date.parse("2026-03-10")

export const dayOf = (time: number | Date) => new Date(time).toISOString().slice(0, 10)

export interface Setup extends SandboxOptions.Options {
  readonly plan?: "demo" | "basic" | "analyst" | "enterprise"
  /** The plan that the key is really on. */
  readonly realPlan?: string
  readonly at?: number
  readonly noCache?: boolean
}

/** Runs `test` with the service over the sandbox. `calls` gives the paths that were sent since it was last run. */
export const withHistory = ({ plan = "demo", realPlan = plan, at = now, noCache, ...options }: Setup, test) => {
  const providers = { coingecko: { plan: realPlan, ...options.providers?.coingecko } }
  const services = History.layer({ coingecko: { plan, apiKey: Redacted.make("CG-test-key-0123456789") } }).pipe(
    Layer.provideMerge(Cache.layer({ enabled: !noCache })),
    Layer.provideMerge(Sandbox.layer({ limits: "none", origin: at, ...options, providers }))
  )
  const run = Effect.gen(function* () {
    const sandbox = yield* Sandbox.Sandbox
    const calls = Effect.zipLeft(
      Effect.map(sandbox.log, (log) => log.map(({ path }) => path)),
      sandbox.clearLog
    )
    yield* test({ history: yield* History.History, sandbox, calls })
  })
  return Effect.zipRight(TestClock.setTime(at), fastForward(Effect.provide(Effect.scoped(run), services))).pipe(
    Logger.withMinimumLogLevel(LogLevel.None)
  )
}

export const inHistory = (setup: Setup, test) => () => withHistory(setup, Effect.fnUntraced(test))

export const spans = (gaps) => gaps.map(({ from, to }) => [from.getTime(), to.getTime()])

export const emptyChart = { kind: "reply", body: { prices: [], market_caps: [], total_volumes: [] } } as const
