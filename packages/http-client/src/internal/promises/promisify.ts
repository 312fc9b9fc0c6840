import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Runtime from "effect/Runtime"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { isGroup } from "../declaring/groups.ts"

/** A copy of a client whose effects are run, and whose streams are iterated, on `runtime`. */
export const promisify = (client: object, runtime: Runtime.Runtime<never>, signal: AbortSignal | undefined): object => {
  // Effect's own runners reject with a wrapper, and callers want the tagged error itself.
  const run = async <A>(effect: Effect.Effect<A, unknown>): Promise<A> => {
    signal?.throwIfAborted()
    const exit = await Runtime.runPromiseExit(runtime, effect, signal && { signal })
    if (Exit.isSuccess(exit)) return exit.value
    signal?.throwIfAborted()
    throw Cause.originalError(Cause.squash(exit.cause))
  }

  async function* iterate(stream: Stream.Stream<unknown, unknown>): AsyncGenerator<unknown> {
    const scope = await run(Scope.make())
    try {
      const pull = await run(Scope.extend(Stream.toPull(stream), scope))
      const next = Effect.catchAll(pull, Option.match({ onNone: () => Effect.succeed(undefined), onSome: Effect.fail }))
      for (let chunk = await run(next); chunk !== undefined; chunk = await run(next)) yield* chunk
    } finally {
      await Runtime.runPromise(runtime, Scope.close(scope, Exit.void))
    }
  }

  const convertOutput = (output: unknown): unknown => {
    if (Effect.isEffect(output)) return run(output as Effect.Effect<unknown, unknown>)
    if (!Predicate.hasProperty(output, Stream.StreamTypeId)) return output
    return { [Symbol.asyncIterator]: () => iterate(output as Stream.Stream<unknown, unknown>) }
  }

  const convert = (member: unknown): unknown => {
    if (Effect.isEffect(member)) return () => convertOutput(member)
    if (typeof member !== "function") return isGroup(member) ? convertAll(member) : member
    return Object.assign((...args: ReadonlyArray<unknown>) => convertOutput(member(...args)), convertAll(member))
  }

  const convertAll = (group: object): object =>
    Object.fromEntries(
      Object.entries(group).map(([name, member]) => [
        name,
        name === "info" && isGroup(member) && "baseUrl" in member ? member : convert(member)
      ])
    )

  return convertAll(client)
}
