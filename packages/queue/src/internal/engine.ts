/**
 * Runs a stream of calls. Two semaphores bound it: one the calls in flight, one the results not yet taken.
 */
import * as Cause from "effect/Cause"
import * as Chunk from "effect/Chunk"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Exit from "effect/Exit"
import * as FiberSet from "effect/FiberSet"
import * as Mailbox from "effect/Mailbox"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Service as Store } from "../JobStore.ts"
import { classify, lastAttemptOf } from "./decisions.ts"
import { CallCrashed, DuplicateId, JobStopped } from "./errors.ts"
import { noJournal, openJournal } from "./journal.ts"
import { Outages, type Tracked, track } from "./outages.ts"
import { makeProgress } from "./progress.ts"
import type { Call, Outcome, StreamOptions } from "./types.ts"

export interface Started<A, E, X> {
  readonly outcomes: Stream.Stream<Outcome<A, E>, X | DuplicateId | JobStopped>
  readonly finish: Effect.Effect<void>
}

const defaultConcurrency = 20

const check = ({ concurrency = 1, buffer = 0, progressStep = 1 }: StreamOptions<never, never>): void => {
  if (!Number.isSafeInteger(concurrency) || concurrency < 1) {
    throw new RangeError(`The concurrency must be a whole number from 1 up, not ${concurrency}.`)
  }
  if (!Number.isSafeInteger(buffer) || buffer < 0) {
    throw new RangeError(`The buffer must be a whole number from 0 up, not ${buffer}.`)
  }
  if (!(progressStep > 0 && progressStep <= 100)) {
    throw new RangeError(`The progress step must be above 0 and at most 100, not ${progressStep}.`)
  }
}

/** Gives the function that takes the value at each position, in any order, and returns those that are now due. */
const makeSequencer = <A>(): ((position: number, value: A | undefined) => Array<A>) => {
  const early = new Map<number, A | undefined>()
  let next = 0
  return (position, value) => {
    early.set(position, value)
    const due: Array<A> = []
    for (; early.has(next); early.delete(next++)) {
      const found = early.get(next)
      if (found !== undefined) due.push(found)
    }
    return due
  }
}

export const start = <A, E, R, X, Y>(
  store: Store,
  calls: Stream.Stream<Call<A, E, R>, X, Y>,
  options: StreamOptions<A, E>
): Effect.Effect<Started<A, E, X>, JobStopped, R | Y | Scope.Scope> =>
  Effect.gen(function* () {
    const { job, classify: decide = classify, concurrency = defaultConcurrency, ...rest } = options
    check({ ...rest, concurrency })
    const clock = yield* Effect.clock
    const journal =
      job === undefined
        ? noJournal<A>()
        : yield* Effect.mapError(openJournal(store, job), (cause) => new JobStopped({ cause }))
    const slots = yield* Effect.makeSemaphore(concurrency)
    const capacity = yield* Effect.makeSemaphore(concurrency + (options.buffer ?? concurrency * 10))
    const mailbox = yield* Mailbox.make<Outcome<A, E>, X | DuplicateId | JobStopped>()
    const stopped = yield* Deferred.make<never, JobStopped>()
    const running = yield* FiberSet.make()
    const report = makeProgress(options, options.total)
    const inOrder = makeSequencer<Outcome<A, E>>()
    const ids = new Set<string>()
    let isStopped = false
    let isRetryable = false
    let slotsTaken = 0
    let isDrained = false
    const outages = new Outages(Duration.toMillis(options.maxHold ?? "5 minutes"), clock, {
      isIdle: () => slotsTaken === 0,
      isDrained: () => isDrained
    })

    const halt = (cause: Cause.Cause<JobStopped>): Effect.Effect<undefined> =>
      Effect.suspend(() => {
        isStopped = true
        return Effect.as(Deferred.failCause(stopped, cause), undefined)
      })
    const stop = (cause: unknown): Effect.Effect<undefined> => halt(Cause.fail(new JobStopped({ cause })))

    const takeSlot = Effect.map(slots.take(1), () => void slotsTaken++)
    const releaseSlot = Effect.suspend(() => {
      slotsTaken--
      return slots.release(1)
    })
    const unlessStopped = <B>(wait: Effect.Effect<B>): Effect.Effect<B | undefined> =>
      Effect.raceFirst(wait, Effect.as(Effect.ignore(Deferred.await(stopped)), undefined))

    /** Undefined where the job stopped before the call had a result. */
    const runCall = Effect.fnUntraced(function* ({ id, run, savedAs = id }: Call<A, E, R>, tracked: Tracked) {
      const outcome = (result: Outcome<A, E>["result"], isResumed = false): Outcome<A, E> => ({ id, result, isResumed })
      const saved = yield* Effect.catchAll(journal.get(savedAs), stop)
      if (saved !== undefined && Option.isSome(saved)) {
        outages.succeeded(tracked, false)
        return outcome(Either.right(saved.value), true)
      }
      const save = (value: A) => Effect.catchAll(journal.save(savedAs, value), stop)
      let lastSent: E | undefined
      while (!isStopped) {
        const exit = yield* Effect.uninterruptibleMask((restore) =>
          Effect.tap(Effect.exit(restore(run)), (ended) => (Exit.isSuccess(ended) ? save(ended.value) : Effect.void))
        )
        if (Exit.isSuccess(exit)) {
          outages.succeeded(tracked, options.isCached?.(exit.value) !== true)
          return outcome(Either.right(exit.value))
        }
        const error = Cause.failureOption(exit.cause)
        if (Option.isNone(error)) return outcome(Either.left(new CallCrashed({ cause: Cause.squash(exit.cause) })))
        const decision = decide(error.value, clock.unsafeCurrentTimeMillis())
        if (decision._tag === "Stop") return yield* stop(error.value)
        if (decision._tag === "Fail") {
          isRetryable ||= decision.isTransient === true
          // A held call that gets this far has got through.
          if (tracked.outageSignsAtFirst !== undefined) outages.succeeded(tracked, true)
          return outcome(Either.left(error.value))
        }
        if (decision.isSent) {
          if (lastSent === undefined) tracked.hasFailedAlone = yield* journal.hasFailed(savedAs)
          lastSent = lastAttemptOf(error.value)
        }
        const wait = outages.failed(tracked, decision, error.value)
        if (wait === undefined) {
          const cause = outages.lastErrorOf(tracked) ?? error.value
          return yield* halt(Cause.fail(new JobStopped({ cause, isOutage: true })))
        }
        if (lastSent === undefined) {
          yield* unlessStopped(outages.holdUnsent(tracked, wait))
          continue
        }
        yield* releaseSlot
        const verdict = yield* unlessStopped(outages.holdSent(tracked, wait))
        yield* unlessStopped(takeSlot)
        if (verdict === "fail") {
          isRetryable = true
          if (!tracked.hasFailedAlone) yield* journal.noteFailure(savedAs)
          return outcome(Either.left(lastSent))
        }
      }
      return undefined
    })

    const work = (call: Call<A, E, R>, tracked: Tracked): Effect.Effect<unknown, never, R> =>
      runCall(call, tracked).pipe(
        // A defect in the caller's classifier, schema or callback ends the job instead of hanging it.
        Effect.catchAllCause(halt),
        Effect.flatMap((outcome) => {
          outages.ended(tracked)
          const alone = outcome === undefined ? [] : [outcome]
          mailbox.unsafeOfferAll(options.ordered === true ? inOrder(tracked.position, outcome) : alone)
          return outcome === undefined ? Effect.void : report(outcome)
        }),
        Effect.catchAllCause(halt),
        Effect.zipRight(releaseSlot)
      )

    const feed = Stream.runForEach(calls, (call) => {
      if (ids.has(call.id)) return Effect.fail(new DuplicateId({ id: call.id }))
      const tracked = track(ids.add(call.id).size - 1, call.key)
      isDrained = true
      return capacity.take(1).pipe(
        Effect.flatMap(() => {
          isDrained = false
          return takeSlot
        }),
        Effect.flatMap(() => (isStopped ? Effect.never : FiberSet.run(running, work(call, tracked))))
      )
    })

    yield* Effect.gen(function* () {
      const fed = yield* Effect.exit(Effect.raceFirst(feed, Deferred.await(stopped)))
      isDrained = true
      yield* FiberSet.awaitEmpty(running)
      yield* mailbox.done(isStopped ? yield* Effect.exit(Deferred.await(stopped)) : fed)
    }).pipe(Effect.interruptible, Effect.forkScoped)

    return {
      outcomes: Stream.mapChunksEffect(Mailbox.toStream(mailbox), (taken) =>
        Effect.as(capacity.release(Chunk.size(taken)), taken)
      ),
      finish: Effect.suspend(() => journal.finish(isRetryable))
    }
  })
