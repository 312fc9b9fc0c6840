/**
 * Locks between processes, so that identical calls are made once. A process renews one lease for all the locks that it
 * holds, and they are free three seconds after it dies. A lock saves work and guards no data: when its store is in
 * trouble, two processes may hold it.
 */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type * as Scope from "effect/Scope"

/** What a store implements. Times are in milliseconds, on the store's clock. */
export interface Store {
  /** Marks the owner as alive for this long. */
  readonly renew: (owner: string, duration: number) => Effect.Effect<unknown, unknown>
  /** Atomically gives the key to the owner, unless another that is alive has it. */
  readonly acquire: (key: string, owner: string) => Effect.Effect<boolean, unknown>
  /** Frees the key if the owner has it. */
  readonly release: (key: string, owner: string) => Effect.Effect<unknown, unknown>
}

/**
 * Waits until no other process has the key, and keeps it until the scope closes. `onWait` runs once if it has to wait.
 * Where the store fails, the caller goes on without the lock.
 */
export type Lock = (key: string, onWait?: Effect.Effect<void>) => Effect.Effect<void, never, Scope.Scope>

const leaseDuration = 3000
const renewEvery = 1000
const shortestPoll = 10
const longestPoll = 250

/** The locks of one process. Its timers run on the `Clock` of those who use it. */
export const make = (store: Store): Lock => {
  const renewing = Effect.unsafeMakeSemaphore(1)
  let owner: string | undefined
  let renewedAt = Number.NEGATIVE_INFINITY
  let users = 0
  let heartbeat: Fiber.Fiber<never> | undefined

  const now = Effect.clockWith((clock) => Effect.succeed(Number(clock.unsafeCurrentTimeNanos()) / 1e6))
  const renew = Effect.gen(function* () {
    owner ??= crypto.randomUUID()
    const [renewed, startedAt] = [owner, yield* now]
    yield* store.renew(renewed, leaseDuration)
    if (renewed === owner) renewedAt = startedAt
  })
  const isDue = Effect.map(now, (time) => owner === undefined || time - renewedAt > leaseDuration - renewEvery)
  // Of the callers that find it due, one renews. A silent store would make each of them wait its turn.
  const renewIfDue = Effect.whenEffect(
    Effect.timeout(renewing.withPermits(1)(Effect.whenEffect(renew, isDue)), renewEvery),
    isDue
  )

  const enter = Effect.suspend(() =>
    users++ > 0
      ? Effect.void
      : Effect.ignore(renew).pipe(
          Effect.delay(renewEvery),
          Effect.forever,
          Effect.interruptible,
          Effect.forkDaemon,
          Effect.tap((fiber) => {
            heartbeat = fiber
          })
        )
  )

  const leave = (key: string, holder: string | undefined): Effect.Effect<unknown> => {
    // A key that cannot be freed would stay locked for as long as its owner lives, so that owner's lease is let lapse.
    const abandon = Effect.sync(() => {
      if (owner === holder) owner = undefined
    })
    const release = holder === undefined ? Effect.void : Effect.orElse(store.release(key, holder), () => abandon)
    // Only the last one is waited for, since the process may end after it.
    if (--users > 0) return Effect.forkDaemon(release)
    return Effect.zipRight(heartbeat === undefined ? Effect.void : Fiber.interrupt(heartbeat), release)
  }

  return Effect.fnUntraced(function* (key, onWait = Effect.void) {
    // Set before the store answers, as it may have acted on a request that fails or is interrupted.
    let holder: string | undefined
    yield* Effect.acquireRelease(enter, () => leave(key, holder))
    const acquire = Effect.flatMap(renewIfDue, () => {
      holder = owner
      return holder === undefined ? Effect.succeed(true) : store.acquire(key, holder)
    })
    for (let poll = shortestPoll; !(yield* Effect.orElseSucceed(acquire, () => true)); poll *= 2) {
      if (poll === shortestPoll) yield* onWait
      yield* Effect.sleep(Math.min(poll, longestPoll))
    }
  })
}

/** {@link make} for a store that other processes really share: its timers run in real time, whatever the `Clock`. */
export const makeLive = (store: Store): Lock => {
  const lock = make(store)
  const inRealTime = Effect.withClock(Clock.make())
  return (key, onWait) => inRealTime(lock(key, onWait))
}
