import type * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"

/** An effect that gives a stream's next chunk, or undefined at its end. The stream runs until `scope` is closed. */
export const openChunks = <A, E>(
  stream: Stream.Stream<A, E>,
  scope: Scope.Scope
): Effect.Effect<Effect.Effect<Chunk.Chunk<A> | undefined, E>> =>
  Effect.map(
    Scope.extend(Stream.toPull(stream), scope),
    Effect.catchAll(Option.match({ onNone: () => Effect.succeed(undefined), onSome: Effect.fail }))
  )
