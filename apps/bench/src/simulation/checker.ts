/**
 * Runs calls as an impatient user would, and checks how each one ends.
 */
import { inspect, isDeepStrictEqual } from "node:util"
import { ApiError } from "@tidegate/http-client/ApiError"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type { Executor } from "./executor.ts"
import type { Monitor } from "./monitor.ts"
import type { Rng } from "./rng.ts"
import type { Scenario } from "./scenario.ts"

export interface Checker {
  /** How each call ended, in order: `ok`, `interrupted`, or the tag of its error. */
  readonly endings: ReadonlyArray<{ readonly name: string; readonly at: number; readonly ending: string }>
  /** The calls that have not ended. */
  readonly pending: () => ReadonlyArray<string>
  /** Runs a call, and interrupts it in a `share` of cases. Undefined means that it was interrupted. */
  readonly run: <A, E>(
    name: string,
    call: Effect.Effect<A, E>,
    share?: number
  ) => Effect.Effect<Exit.Exit<A, E> | undefined>
  /** Files an ending. It must be a success, or a typed error that the faults explain. */
  readonly ending: (name: string, exit: Exit.Exit<unknown, unknown> | undefined) => void
  readonly compare: (rule: "value" | "items", name: string, actual: unknown, expected: unknown) => void
}

// An interruption may wait for a write to a store, and for nothing else.
const longestInterruption = 100

const brief = (value: unknown): string => inspect(value, { breakLength: Number.POSITIVE_INFINITY }).slice(0, 400)

const isApiError = (error: unknown): error is ApiError => ApiError.members.some((member) => error instanceof member)

const isExplained = ({ _tag, status }: ApiError, { isFaultless, faultRates, gatewayRate }: Scenario): boolean => {
  if (isFaultless) return false
  if (_tag === "BadResponse") return gatewayRate > 0 || "html" in faultRates || "endlessBody" in faultRates
  if (_tag === "InvalidRequest") return status !== undefined && "expiredCursor" in faultRates
  return ["RateLimited", "Unavailable", "Timeout", "CircuitOpen"].includes(_tag)
}

export const makeChecker = (scenario: Scenario, rng: Rng, executor: Executor, { report, search }: Monitor): Checker => {
  const endings: Array<Checker["endings"][number]> = []
  const pending = new Set<{ readonly name: string }>()

  const describe = (name: string, cause: Cause.Cause<unknown>): string => {
    const [error] = Cause.failures(cause)
    if (Cause.isDie(cause) || !isApiError(error)) {
      report("error", `${name} ended in no typed error: ${Cause.pretty(cause)}`)
      return "defect"
    }
    search("an error", error)
    search("an error", error.stack)
    if (!isExplained(error, scenario)) report("error", `${name} failed for no reason: ${error.message}`)
    return error._tag
  }

  const interruptLater = Effect.fnUntraced(function* (name: string, fiber: Fiber.RuntimeFiber<unknown, unknown>) {
    yield* Effect.sleep(rng.pick([0, 50, 100, 1000, rng.between(0, 3000)]))
    for (let turns = rng.between(0, 12); turns > 0; turns--) yield* Effect.yieldNow()
    const askedAt = executor.now()
    yield* Fiber.interrupt(fiber)
    const took = executor.now() - askedAt
    if (took > longestInterruption) report("hang", `${name} took ${took} ms to be interrupted`)
  })

  return {
    endings,
    pending: () => Array.from(pending, ({ name }) => name),
    run: Effect.fnUntraced(function* (name, call, share = 0.2) {
      const entry = { name }
      const isInterrupted = rng.chance(share)
      pending.add(entry)
      const fiber = yield* Effect.fork(call)
      if (isInterrupted) yield* interruptLater(name, fiber)
      const exit = yield* Fiber.await(fiber)
      pending.delete(entry)
      return isInterrupted && Exit.isFailure(exit) && Cause.isInterruptedOnly(exit.cause) ? undefined : exit
    }),
    ending: (name, exit) => {
      const ending = exit === undefined ? "interrupted" : Exit.isSuccess(exit) ? "ok" : describe(name, exit.cause)
      endings.push({ name, at: executor.now(), ending })
    },
    compare: (rule, name, actual, expected) => {
      if (!isDeepStrictEqual(actual, expected)) report(rule, `${name} gave ${brief(actual)}, not ${brief(expected)}`)
    }
  }
}
