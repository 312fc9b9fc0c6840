/**
 * Turns a walk into a lazy stream: nothing is fetched until it is pulled, memory stays flat, and fetching stops when
 * the consumer does. A list ends at a missing cursor, or without cursors at an empty page or a reached total; never at
 * a short page.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import { byCursor } from "./internal/cursor.ts"
import { byOffset, byPage } from "./internal/numbered.ts"
import { byTime } from "./internal/timed.ts"
import type { Page, PagingError, Walk } from "./Walk.ts"

/** What a paginator does. */
export interface Service {
  /** The pages that are not empty, in order. */
  readonly pages: <A, B, E, R>(walk: Walk<A, B, E, R>) => Stream.Stream<Page<A, B>, E | PagingError, R>
  /** The items of all pages, in order. */
  readonly items: <A, B, E, R>(walk: Walk<A, B, E, R>) => Stream.Stream<A, E | PagingError, R>
}

/** The paginator. */
export class Paginator extends Context.Tag("@tidegate/paginator/Paginator")<Paginator, Service>() {}

/** The pages of a walk that are not empty, in order. It keeps no state, so it also works without the service. */
export const pages: Service["pages"] = (walk) => {
  switch (walk.by) {
    case "page":
      return byPage(walk)
    case "offset":
      return byOffset(walk)
    case "cursor":
      return byCursor(walk)
    case "time":
      return byTime(walk)
  }
}

/** The items of all pages of a walk, in order. */
export const items: Service["items"] = (walk) => Stream.mapConcat(pages(walk), (page) => page.items)

/** A paginator made of {@link pages} and {@link items}. */
export const make: Effect.Effect<Service> = Effect.succeed({ pages, items })

/** {@link make} as a layer. */
export const layer: Layer.Layer<Paginator> = Layer.effect(Paginator, make)
