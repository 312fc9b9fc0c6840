/**
 * What clients do, as it happens: for progress displays and summaries.
 */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"

/** One thing that a client did. */
export type Event = { readonly provider: string; readonly route: string } & (
  | {
      /** An attempt was sent, and has ended. */
      readonly _tag: "Sent"
      readonly status: number | undefined
      readonly credits: number
    }
  | {
      readonly _tag: "Wait"
      /** `window` is ordinary pacing, `server` a pause that the provider demands, `store` a store that is away. */
      readonly kind: "retry" | "window" | "server" | "store"
      readonly cause: string
      readonly duration: Duration.Duration
    }
  | {
      /** A call was answered without a request of its own, or with an old value. */
      readonly _tag: "Reused"
      readonly origin: "joined" | "cached" | "revalidated" | "stale"
    }
)

/** Who is told of events. By default nobody is. */
export class Listener extends Context.Reference<Listener>()("@tidegate/http-client/Listener", {
  defaultValue: (): ((event: Event) => void) => () => {}
}) {}

/** Tells `listener` of every event inside an effect, as well as those who listen further out. */
export const listen =
  (listener: (event: Event) => void) =>
  <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
    Effect.flatMap(Listener, (outer) =>
      Effect.provideService(effect, Listener, (event) => {
        listener(event)
        outer(event)
      })
    )
