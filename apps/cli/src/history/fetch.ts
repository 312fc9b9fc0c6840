/**
 * The call for one window of one coin.
 */
import type * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { isFinal } from "../shared/jobs/job.ts"
import type { Task } from "./order.ts"
import { pointsOf } from "./points.ts"
import { horizon, type Window, windowsOf } from "./range.ts"

const Figure = Schema.NullOr(Schema.Number)

export const Fetched = Schema.Struct({
  points: Schema.Array(Schema.Tuple(Schema.Number, Figure, Figure, Figure)),
  /** Why the coin cannot be had. */
  problem: Schema.optional(Schema.String),
  /** The first points have left the plan's reach since the job started. */
  isCut: Schema.optional(Schema.Boolean)
})

export type Fetched = typeof Fetched.Type

/** An error that every other coin would meet as well. */
const concernsAll = (error: ApiError): boolean =>
  ["Unauthorized", "PlanLimit", "Blocked"].includes(error._tag) ||
  (error._tag === "InvalidRequest" && /currency/i.test(error.excerpt ?? ""))

export const classify = (error: ApiError, now: number): CallQueue.Decision =>
  concernsAll(error) ? { _tag: "Stop" } : CallQueue.classify(error, now)

/** The same call as a path, for `api.preview`. */
export const pathOf = (coin: string, { from, to }: Window, currency: string): string =>
  `/coins/${encodeURIComponent(coin)}/market_chart/range` +
  `?vs_currency=${currency}&from=${from / 1000}&to=${to / 1000}&precision=full`

export const makeFetch = (
  client: CoinGecko.Service,
  plan: CoinGecko.Plan,
  { interval, currency }: Task
): ((coin: string, window: Window) => Effect.Effect<Fetched, ApiError>) => {
  const ask = (id: string, window: Window): Effect.Effect<Fetched, ApiError> =>
    client.coins
      .marketChartRange({
        id,
        vs_currency: currency,
        from: window.from / 1000,
        to: window.to / 1000,
        precision: "full"
      })
      .pipe(
        Effect.map((chart) => pointsOf(chart, window, interval)),
        Effect.map((points) => (points ? { points } : { points: [], problem: "CoinGecko gave only daily points." })),
        Effect.catchIf(
          (error) => isFinal(error) && !concernsAll(error),
          ({ message }) => Effect.succeed({ points: [], problem: message })
        )
      )

  // Where exactly the server draws the line is not documented, so a window is shortened only once one was refused.
  let hasBeenRefused = false
  const fetch = (coin: string, window: Window): Effect.Effect<Fetched, ApiError> =>
    Effect.flatMap(Clock.currentTimeMillis, (now) => {
      const oldest = horizon(plan, interval, now)
      if (window.from >= oldest) return ask(coin, window)
      if (!hasBeenRefused) {
        return Effect.catchTag(ask(coin, window), "PlanLimit", () => {
          hasBeenRefused = true
          return fetch(coin, window)
        })
      }
      const [rest] = windowsOf({ start: Math.max(oldest, window.start), end: window.end }, plan, interval, now)
      const fetched = rest === undefined ? Effect.succeed({ points: [] }) : ask(coin, rest)
      return Effect.map(fetched, (found) => ({ ...found, isCut: window.start < oldest }))
    })
  return fetch
}
