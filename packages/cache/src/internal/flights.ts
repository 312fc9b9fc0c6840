import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"

interface Flight<A, E> {
  readonly key: string
  readonly result: Deferred.Deferred<A, E>
  fiber: Fiber.RuntimeFiber<unknown, unknown> | undefined
  callers: number
}

/** Joins identical calls. The work runs in a fiber of its own, which is interrupted when its last caller leaves. */
export class Flights {
  private readonly byName = new Map<string, { readonly key: string }>()

  /** Later callers under `prefix` start afresh, and the flights that are under way stop being current. */
  detach(prefix: string): void {
    for (const [name, { key }] of this.byName) if (key.startsWith(prefix)) this.byName.delete(name)
  }

  join<A, E, R>(
    key: string,
    variant: string,
    work: (isCurrent: () => boolean) => Effect.Effect<A, E, R>,
    asJoined: (result: A) => A
  ): Effect.Effect<A, E, R> {
    const name = `${variant} ${key}`
    return Effect.uninterruptibleMask((restore) => {
      const underWay = this.byName.get(name) as Flight<A, E> | undefined
      const flight = underWay ?? { key, result: Deferred.unsafeMake<A, E>(FiberId.none), fiber: undefined, callers: 0 }
      const isCurrent = () => this.byName.get(name) === flight
      const land = () => isCurrent() && this.byName.delete(name)
      this.byName.set(name, flight)
      flight.callers++
      const result = Effect.onInterrupt(restore(Deferred.await(flight.result)), () => {
        if (--flight.callers > 0 || flight.fiber === undefined) return Effect.void
        land()
        return Fiber.interrupt(flight.fiber)
      })
      if (underWay !== undefined) return Effect.map(result, asJoined)
      const task = Effect.onExit(Effect.interruptible(Effect.suspend(() => work(isCurrent))), (exit) => {
        land()
        return Deferred.done(flight.result, exit)
      })
      return Effect.flatMap(Effect.forkDaemon(Effect.exit(task)), (fiber) => {
        flight.fiber = fiber
        return result
      })
    })
  }
}
