import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Runtime from "effect/Runtime"

/**
 * Neither a flight nor its fiber holds the result. Ended ones linger in the discarded tables of maps, and would carry
 * each answer into the old generation of the heap.
 */
interface Flight<A, E> {
  readonly key: string
  readonly callers: Set<(exit: Exit.Exit<A, E>) => void>
  fiber: Fiber.RuntimeFiber<void> | undefined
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
    return Effect.uninterruptibleMask((restore) =>
      Effect.flatMap(Effect.runtime<R>(), (runtime) => {
        let unsubscribe: () => Effect.Effect<unknown> = () => Effect.void
        const subscribe = (resume: (exit: Exit.Exit<A, E>) => void): void => {
          const underWay = this.byName.get(name) as Flight<A, E> | undefined
          const flight: Flight<A, E> = underWay ?? { key, callers: new Set(), fiber: undefined }
          const isCurrent = () => this.byName.get(name) === flight
          const unregister = () => isCurrent() && this.byName.delete(name)
          const caller = (exit: Exit.Exit<A, E>) => resume(underWay === undefined ? exit : Exit.map(exit, asJoined))
          flight.callers.add(caller)
          unsubscribe = () => {
            if (!flight.callers.delete(caller) || flight.callers.size > 0) return Effect.void
            unregister()
            return flight.fiber === undefined ? Effect.void : Fiber.interrupt(flight.fiber)
          }
          if (underWay !== undefined) return
          this.byName.set(name, flight)
          const tellCallers = (exit: Exit.Exit<A, E>): void => {
            unregister()
            for (const caller of flight.callers) caller(exit)
            flight.callers.clear()
          }
          const outcome = Effect.exit(Effect.interruptible(Effect.suspend(() => work(isCurrent))))
          flight.fiber = Runtime.runFork(runtime, Effect.map(outcome, tellCallers))
        }
        return Effect.catchAllCause(restore(Effect.async(subscribe)), (cause) =>
          Effect.zipRight(unsubscribe(), Effect.failCause(cause))
        )
      })
    )
  }
}
