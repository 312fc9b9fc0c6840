/**
 * Callers whose answer is not in memory. Each waits for a call, which outlives its callers once it has left, since its
 * credit is spent by then.
 */
import { type ApiError, isTransient } from "@tidegate/http-client/ApiError"
import type { Answer, Read } from "@tidegate/http-client/unstable/Relay"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as FiberSet from "effect/FiberSet"
import type * as Scope from "effect/Scope"
import type { Turn } from "./fairness.ts"
import { makeMergedPrices } from "./mergedPrices.ts"
import { day } from "./pace.ts"
import { priceQueryOf } from "./priceQuery.ts"
import { isForRate, type Served, type Upstream, type Wait } from "./upstream.ts"

/** The caller's time ran out: in line for the rate limit, between failed attempts, or with an attempt under way. */
export interface Overdue {
  readonly _tag: "Overdue"
  readonly during: "rate" | "faults" | "attempt"
  readonly retryAfter: number
}

export type Ask = (read: Read, path: string, caller: string) => Effect.Effect<Served, ApiError | Overdue>

interface Call {
  readonly result: Deferred.Deferred<Served, ApiError>
  /** Closed while an attempt is under way. */
  readonly idle: Effect.Latch
  isSent: boolean
  lastWait: Wait | undefined
  callers: number
  fiber: Fiber.RuntimeFiber<unknown> | undefined
}

/** Official SDKs give up after a minute. */
export const longestAnswer = 59_000
/** A provider that is silent for this long counts as down, where an old answer can stand in. */
const patience = 10_000
/** Time for a call to reach the limiter, so that a short `maxWait` does not refuse what had no need to wait. */
const shortestWait = 1000

const allowsStale = (error: ApiError | Overdue): boolean =>
  error._tag === "Overdue"
    ? error.during !== "rate"
    : error._tag !== "RateLimited" &&
      (isTransient(error) || error._tag === "QuotaSpent" || error._tag === "BadResponse")

export const fromCache = (answer: Answer, ttl: number, now: number): Served => ({
  answer,
  origin: now - answer.receivedAt < ttl ? "cached" : "paced"
})

const stale = (read: Read): Effect.Effect<Served | undefined> =>
  Effect.map(read.stored(day), (answer) => answer && { answer, origin: "stale" })

export const makeCalls = (upstream: Upstream, maxWait: number): Effect.Effect<Ask, never, Scope.Scope> =>
  Effect.gen(function* () {
    const clock = yield* Effect.clock
    const fork = yield* FiberSet.makeRuntime()
    const calls = new Map<string, Call>()
    const mergedPrices = upstream.name === "coingecko" ? makeMergedPrices(upstream) : undefined
    const now = (): number => clock.unsafeCurrentTimeMillis()

    const load = Effect.fnUntraced(function* (call: Call, read: Read, path: string, { priority, admission }: Turn) {
      const ttl = read.ttl()
      const fresh = yield* read.stored(upstream.pace?.lifetime(ttl, now()) ?? ttl)
      if (fresh !== undefined) return fromCache(fresh, ttl, now())
      const isRefresh = (yield* read.stored(day)) !== undefined
      const sent = Effect.unsafeMakeLatch()
      const onSend = (): void => {
        call.isSent = true
        call.lastWait = undefined
        call.idle.unsafeClose()
        sent.unsafeOpen()
      }
      const onWait = (wait: Wait): void => {
        call.lastWait = wait
        call.idle.unsafeOpen()
      }
      if (isRefresh) {
        const standIn = Effect.flatMap(stale(read), (old) =>
          old === undefined || (call.lastWait !== undefined && isForRate(call.lastWait))
            ? Effect.void
            : Deferred.succeed(call.result, old)
        )
        yield* Effect.fork(Effect.zipRight(sent.await, Effect.delay(standIn, patience)))
      }
      const order = { read, priority, isRefresh, onSend, onWait }
      const query = mergedPrices && priceQueryOf(read, path, upstream.relay.info.hasKey)
      return yield* mergedPrices && query ? mergedPrices({ ...order, query }) : upstream.send(read, [order], admission)
    })

    const forget = (key: string, call: Call): boolean => calls.get(key) === call && calls.delete(key)

    const start = (call: Call, read: Read, path: string, caller: string): void => {
      const turn = upstream.fairness.take(caller, now())
      call.fiber = fork(
        Effect.onExit(Effect.interruptible(load(call, read, path, turn)), (exit) => {
          forget(read.key, call)
          turn.end(call.isSent, now())
          call.idle.unsafeOpen()
          return Deferred.done(call.result, exit)
        }).pipe(Effect.exit)
      )
    }

    const leave = (key: string, call: Call): void => {
      if (--call.callers > 0 || calls.get(key) !== call) return
      const cancel = Effect.suspend(() =>
        call.callers === 0 && forget(key, call) && call.fiber ? Fiber.interrupt(call.fiber) : Effect.void
      )
      fork(Effect.interruptible(call.idle.whenOpen(cancel)))
    }

    const deadline = Effect.fnUntraced(function* (call: Call) {
      const inLine = Math.max(maxWait, shortestWait)
      yield* Effect.sleep(inLine)
      const isIdle = yield* Effect.isSuccess(Effect.timeout(call.idle.await, Math.max(1, longestAnswer - inLine)))
      if (yield* Deferred.isDone(call.result)) return yield* Deferred.await(call.result)
      const during = !isIdle ? "attempt" : call.lastWait === undefined || isForRate(call.lastWait) ? "rate" : "faults"
      return yield* Effect.fail<Overdue>({ _tag: "Overdue", during, retryAfter: upstream.millisUntilRoom() })
    })

    return (read, path, caller) =>
      Effect.uninterruptibleMask((restore) => {
        const known = calls.get(read.key)
        const call: Call = known ?? {
          result: Deferred.unsafeMake(FiberId.none),
          idle: Effect.unsafeMakeLatch(true),
          isSent: false,
          lastWait: undefined,
          callers: 0,
          fiber: undefined
        }
        call.callers++
        calls.set(read.key, call)
        if (known === undefined) start(call, read, path, caller)
        return restore(Effect.raceFirst(Deferred.await(call.result), deadline(call))).pipe(
          Effect.ensuring(Effect.sync(() => leave(read.key, call))),
          Effect.map(
            (served): Served => (known && served.origin === "loaded" ? { ...served, origin: "joined" } : served)
          ),
          Effect.catchIf(allowsStale, (error) =>
            Effect.flatMap(stale(read), (old) => (old === undefined ? Effect.fail(error) : Effect.succeed(old)))
          )
        )
      })
  })
