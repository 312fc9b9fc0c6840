import { type Limits, RateLimiter } from "@tidegate/rate-limiter"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"

export const policy = (limit: number, per: Limits.Window["per"], rest: Partial<Limits.Policy> = {}) => ({
  windows: [{ limit, per }],
  ...rest
})

/** A limiter with a record of when each call was sent. */
export const recorder = (rules: Limits.Policy) =>
  Effect.map(RateLimiter.make, (limiter) => {
    const sends: Array<number> = []
    const call = (
      answer?: (count: number, now: number) => RateLimiter.Answer | Effect.Effect<RateLimiter.Answer>,
      request: Partial<RateLimiter.Request> = {}
    ) =>
      limiter.run({ key: "k", policy: rules, ...request }, (permit) =>
        Effect.gen(function* () {
          const now = yield* Clock.currentTimeMillis
          sends.push(now)
          const given = answer?.(sends.length, now) ?? {}
          const result = Effect.isEffect(given) ? yield* given : given
          permit.report(result)
          return result
        })
      )
    const untilAccepted = (...args: Parameters<typeof call>) =>
      Effect.repeat(call(...args), { until: (answer) => !answer.isRateLimited })
    return { limiter, sends, call, untilAccepted }
  })

export const together = <A, E>(count: number, effect: Effect.Effect<A, E>, concurrency = count) =>
  Effect.replicateEffect(effect, count, { concurrency })

/** The most weight in any half-open span. */
export const busiest = (times: ReadonlyArray<number>, span: number, weights?: ReadonlyArray<number>) =>
  Math.max(
    0,
    ...times.map((from) =>
      times.reduce((sum, at, i) => sum + (at >= from && at < from + span ? (weights?.[i] ?? 1) : 0), 0)
    )
  )
