import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

/** The service of the context if there is one, so that it is shared, and otherwise a new one. */
export const providedOr = <Id, S, E, R>(
  tag: Context.Tag<Id, S>,
  fallback: Effect.Effect<S, E, R>
): Effect.Effect<S, E, R> =>
  Effect.flatMap(Effect.serviceOption(tag), Option.match({ onNone: () => fallback, onSome: Effect.succeed }))
