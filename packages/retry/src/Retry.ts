/**
 * Tries a call again while that can help: with backoff, within a budget shared by all calls on a key, and behind that
 * key's circuit breaker.
 */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import { dual } from "effect/Function"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import { Breaker } from "./internal/breaker.ts"
import { Budget } from "./internal/budget.ts"
import { type Policy, type Rules, resolve } from "./internal/policy.ts"

export type { Policy } from "./internal/policy.ts"

/** Too many attempts in a row have failed, so this one was not made. */
export class BreakerOpen extends Data.TaggedError("BreakerOpen")<{
  readonly key: string
  readonly resetAt: Date
}> {
  override get message(): string {
    return `${this.key} keeps failing, so calls are held back until ${this.resetAt.toISOString()}.`
  }
}

/** The server named a longer wait than `maxWait`. */
export class WaitTooLong<E> extends Data.TaggedError("WaitTooLong")<{
  readonly error: E
  readonly resetAt: Date
}> {
  override get message(): string {
    return `The server asks for no retry before ${this.resetAt.toISOString()}. Try again then, or raise maxWait.`
  }
}

/** What an error means. */
export interface Diagnosis {
  /**
   * `fault`: the server or the network failed, which counts towards opening the circuit. `rateLimited`: the server is
   * well but wants a wait. `final`: the server refused for good. `local`: the call never left. `isolated`: the server
   * is well, and this call alone failed in a way that may pass; it is tried again and leaves the circuit closed.
   */
  readonly kind: "fault" | "isolated" | "rateLimited" | "final" | "local"
  /** A few words for reports, such as `HTTP 503`. */
  readonly cause: string
  /** The wait that the server named. No retry comes sooner. */
  readonly retryAfter?: Duration.DurationInput | undefined
}

/** A pause before the next try. */
export interface Wait {
  readonly cause: string
  readonly duration: Duration.Duration
  /** The number of the try that failed, from 1. */
  readonly attempt: number
}

/** One call to be tried. */
export interface Request<E> {
  /** Calls with the same key share a budget and a circuit. */
  readonly key: string
  readonly diagnose: (error: E) => Diagnosis
  /** False for a write without an idempotency key, which is never tried twice. Default: true. */
  readonly isRepeatable?: boolean | undefined
  readonly policy?: Policy<E> | undefined
  /** Told of every wait. Default: a log line at the Info level. */
  readonly onWait?: ((wait: Wait) => Effect.Effect<void>) | undefined
}

/** What the retry service does. */
export interface Service {
  /** Runs `call` until it succeeds or may not be tried again, and then fails with its last error. */
  readonly run: <A, E, R>(
    request: Request<E>,
    call: Effect.Effect<A, E, R>
  ) => Effect.Effect<A, E | BreakerOpen | WaitTooLong<E>, R>
}

/** The retry service. */
export class Retry extends Context.Tag("@tidegate/retry/Retry")<Retry, Service>() {}

// Bounds a call that is always refused while others pass.
const mostFreeRetries = 20

interface Target {
  readonly breaker: Breaker
  readonly budget: Budget
  lastSuccessAt: number
  successes: number
}

const healthByKind = { fault: "down", isolated: "up", rateLimited: "up", final: "up", local: undefined } as const

const logWait = ({ cause, duration }: Wait): Effect.Effect<void> =>
  Effect.logInfo(`Retrying in ${Duration.format(duration)} after ${cause}.`)

/** A retry service. A request's own policy overrides `defaults`, field by field. */
export const make = (defaults: Policy = {}): Effect.Effect<Service> =>
  Effect.map(Effect.clock, (clock) => {
    const targets = new Map<string, Target>()
    const resolved = new WeakMap<Policy<never>, Rules>()
    // Spans are measured on the monotonic clock: setting the system time back must not keep a circuit open.
    const now = (): number => Math.round(Number(clock.unsafeCurrentTimeNanos()) / 1e6)
    const dateIn = (millis: number): Date => new Date(clock.unsafeCurrentTimeMillis() + millis)

    const rulesOf = (policy: Policy<never>): Rules => {
      const known = resolved.get(policy)
      if (known !== undefined) return known
      const given = Object.entries(policy).filter(([, value]) => value !== undefined)
      const rules = resolve({ ...defaults, ...Object.fromEntries(given) })
      resolved.set(policy, rules)
      return rules
    }

    const targetOf = (key: string): Target => {
      const target = targets.get(key) ?? {
        breaker: new Breaker(),
        budget: new Budget(),
        lastSuccessAt: Number.NaN,
        successes: 0
      }
      targets.set(key, target)
      return target
    }

    const run = <A, E, R>(request: Request<E>, call: Effect.Effect<A, E, R>) => {
      const rules = rulesOf(request.policy ?? defaults)
      const target = targetOf(request.key)
      let driver: Schedule.ScheduleDriver<unknown, E> | undefined
      let latest: Diagnosis
      let tries = 0
      let freeRetries = 0
      let throttledSince: number | undefined
      const successesAtStart = target.successes

      const isRefusalFree = ({ retryAfter }: Diagnosis): boolean => {
        if (now() - target.lastSuccessAt <= rules.patience && rules.attempts > 1) return true
        if (retryAfter !== undefined) return false
        throttledSince ??= now()
        return now() - throttledSince < rules.throttleWindow
      }

      const mayRetry = (diagnosis: Diagnosis): boolean => {
        const isRefusal = diagnosis.kind === "rateLimited"
        if (isRefusal && isRefusalFree(diagnosis)) freeRetries = Math.min(freeRetries + 1, mostFreeRetries)
        return tries - freeRetries < rules.attempts && (isRefusal || target.budget.withdraw(rules.budget))
      }

      const reportedSchedule = () =>
        (rules.schedule as Schedule.Schedule<unknown, E>).pipe(
          Schedule.modifyDelayEffect((_, delay) => {
            const { cause, retryAfter = 0 } = latest
            const duration = Duration.millis(Math.ceil(Duration.toMillis(Duration.max(delay, retryAfter))))
            return Effect.as((request.onWait ?? logWait)({ cause, duration, attempt: tries }), duration)
          }),
          Schedule.driver
        )

      const afterFailure = (error: E, diagnosis: Diagnosis): Effect.Effect<unknown, E | WaitTooLong<E>> => {
        if (request.isRepeatable === false || diagnosis.kind === "final" || diagnosis.kind === "local") {
          return Effect.fail(error)
        }
        const floor = Duration.toMillis(diagnosis.retryAfter ?? 0)
        if (floor > rules.maxWait) return Effect.fail(new WaitTooLong({ error, resetAt: dateIn(floor) }))
        if (!mayRetry(diagnosis)) return Effect.fail(error)
        latest = diagnosis
        return Effect.flatMap(driver === undefined ? reportedSchedule() : Effect.succeed(driver), (started) => {
          driver = started
          return Effect.mapError(started.next(error), () => error)
        })
      }

      const conclude = (isProbe: boolean, exit: Exit.Exit<A, E>): Diagnosis | undefined => {
        const failure = exit._tag === "Failure" ? Cause.failureOption(exit.cause) : Option.none()
        const diagnosis = Option.isSome(failure) ? request.diagnose(failure.value) : undefined
        if (exit._tag === "Success") {
          target.lastSuccessAt = now()
          target.successes++
        }
        const health = exit._tag === "Success" ? "up" : healthByKind[diagnosis?.kind ?? "local"]
        // A call that goes on failing while others pass says nothing new about the server.
        const isOwnFault = health === "down" && !isProbe && tries > 1 && target.successes > successesAtStart
        target.breaker.exit(isProbe, isOwnFault ? undefined : health, rules.breaker, now())
        return diagnosis
      }

      const attempt: Effect.Effect<A, E | BreakerOpen | WaitTooLong<E>, R> = Effect.uninterruptibleMask((restore) => {
        const admission = target.breaker.enter(now())
        if (typeof admission === "number") {
          return Effect.fail(new BreakerOpen({ key: request.key, resetAt: dateIn(admission - now()) }))
        }
        tries++
        return Effect.flatMap(Effect.exit(restore(call)), (exit) => {
          const diagnosis = conclude(admission === "probe", exit)
          if (diagnosis === undefined) return exit
          return restore(Effect.catchAll(exit, (error) => Effect.zipRight(afterFailure(error, diagnosis), attempt)))
        })
      })

      target.budget.deposit(rules.budget)
      return attempt
    }

    return { run: (request, call) => Effect.suspend(() => run(request, call)) }
  })

/** {@link make} as a layer. */
export const layer = (defaults?: Policy): Layer.Layer<Retry> => Layer.effect(Retry, make(defaults))

/** How {@link retry} treats an effect that fails with `E`. */
export interface Options<E = unknown> extends Omit<Request<E>, "diagnose"> {
  /** Default: every error is a fault. */
  readonly diagnose?: ((error: E) => Diagnosis) | undefined
}

const asFault = (): Diagnosis => ({ kind: "fault", cause: "an error" })

/** Tries any effect again: `call.pipe(Retry.retry({ key, policy }))`. */
export const retry: {
  (
    options: Options
  ): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | BreakerOpen | WaitTooLong<E>, R | Retry>
  <E>(
    options: Options<NoInfer<E>>
  ): <A, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | BreakerOpen | WaitTooLong<E>, R | Retry>
  <A, E, R>(
    self: Effect.Effect<A, E, R>,
    options: Options<NoInfer<E>>
  ): Effect.Effect<A, E | BreakerOpen | WaitTooLong<E>, R | Retry>
} = dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, options: Options<E>) =>
  Effect.flatMap(Retry, (service) => service.run({ ...options, diagnose: options.diagnose ?? asFault }, self))
)
