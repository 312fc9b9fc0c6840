import { Sandbox } from "@tidegate/sandbox"
import { type Resolution, Tokens } from "@tidegate/tokens"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"

export const origin = Date.UTC(2026, 8, 19, 12, 20)

const fast = { rateLimit: "100000/1s" }

export const inSandbox =
  (options: Sandbox.Options = {}) =>
  <A, E, R>(test: Effect.Effect<A, E, R>) =>
    Effect.zipRight(
      TestClock.setTime(origin),
      Effect.provide(
        fastForward(test),
        Layer.provideMerge(
          Tokens.layer({ coingecko: fast, geckoterminal: fast, dexscreener: fast }),
          Sandbox.layer({ origin, limits: "none", ...options })
        )
      )
    )

export const resolve = (...args: Parameters<Tokens.Service["resolve"]>) =>
  Effect.flatMap(Tokens.Tokens, (tokens) => tokens.resolve(...args))

/** The coin's id, or else what kind of answer it is. */
export const outcome = (found: Resolution.Resolution | undefined) => (found?.kind === "coin" ? found.id : found?.kind)

export const notesOf = (found: Resolution.Resolution | undefined) => found?.notes.join("\n")

/** The routes that reached the sandbox since the last time that this was asked. */
export const takeCalls = Effect.flatMap(Sandbox.Sandbox, (sandbox) =>
  Effect.map(Effect.zipLeft(sandbox.log, sandbox.clearLog), (log) => log.map(({ path }) => path.split("?")[0]))
)

export const coin = (id: string, symbol: string, market_cap: number | null, fields: object = {}) => ({
  id,
  symbol,
  name: id,
  market_cap,
  current_price: 1,
  ...fields
})
