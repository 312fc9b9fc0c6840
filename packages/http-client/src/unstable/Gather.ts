/**
 * Gathers callers into groups, each of which is served by one piece of work.
 */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"

/** One caller of a group. Its `result` is interrupted when it leaves. */
export interface Caller<Item, A, E> {
  readonly item: Item
  readonly result: Deferred.Deferred<A, E>
}

/** How a group is served. The first caller's is used. */
export interface Gathering<Item, A, E> {
  /** Callers can join until this ends. `count` tells how many there are. */
  readonly wait: (count: () => number) => Effect.Effect<void>
  /** Completes the result of every caller. It is interrupted when the last one leaves. */
  readonly send: (callers: ReadonlyArray<Caller<Item, A, E>>) => Effect.Effect<void>
}

interface Group<Item, A, E> {
  readonly callers: Set<Caller<Item, A, E>>
  fiber: Fiber.RuntimeFiber<void> | undefined
}

/** Makes a function by which a caller joins the open group of a name, and waits for its own result. */
export const makeGatherer = <Item, A, E>(): ((
  name: string,
  item: Item,
  gathering: Gathering<Item, A, E>
) => Effect.Effect<A, E>) => {
  const open = new Map<string, Group<Item, A, E>>()
  return (name, item, { wait, send }) =>
    Effect.uninterruptibleMask((restore) => {
      const known = open.get(name)
      const group: Group<Item, A, E> = known ?? { callers: new Set(), fiber: undefined }
      const { callers } = group
      const caller = { item, result: Deferred.unsafeMake<A, E>(FiberId.none) }
      const close = () => open.get(name) === group && open.delete(name)
      open.set(name, group)
      callers.add(caller)
      const leave = Effect.suspend(() => {
        callers.delete(caller)
        Deferred.unsafeDone(caller.result, Effect.interrupt)
        if (callers.size > 0 || group.fiber === undefined) return Effect.void
        close()
        return Fiber.interrupt(group.fiber)
      })
      const result = Effect.ensuring(restore(Deferred.await(caller.result)), leave)
      if (known !== undefined) return result
      const serve = Effect.suspend(() => wait(() => callers.size)).pipe(
        Effect.ensuring(Effect.sync(close)),
        Effect.flatMap(() => send([...callers])),
        // A defect outside any call would otherwise leave every caller waiting.
        Effect.catchAllCause((cause) =>
          Effect.forEach([...callers], ({ result }) => Deferred.failCause(result, cause), { discard: true })
        )
      )
      return Effect.flatMap(Effect.forkDaemon(Effect.interruptible(serve)), (fiber) => {
        group.fiber = fiber
        return result
      })
    })
}
