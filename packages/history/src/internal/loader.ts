/**
 * Gets the rows of a feed for some spans: from the job, then from the cache, and the rest in the fewest calls.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Events from "@tidegate/http-client/Events"
import type { JobStoreError } from "@tidegate/queue/JobStore"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Feed } from "./feeds/feed.ts"
import { isExplained } from "./gaps.ts"
import { clipped, type Piece, pieceOf, settledSpan } from "./storage/piece.ts"
import type { CachedPieces, SavedPieces } from "./storage/stores.ts"
import { floorTo, hasLength, overlap, type Span, without } from "./time.ts"
import { planWindows } from "./windows.ts"

export type LoadError = ApiError | JobStoreError

/** What the loads of one service share. */
export interface Shared {
  readonly cache: CachedPieces
  readonly now: () => number
  /** The server refused a window that the plan should serve, so none is widened any more. */
  isNarrow: boolean
}

export interface Load {
  readonly feed: Feed
  /** In order, on the feed's grid. */
  readonly wanted: ReadonlyArray<Span>
  /** When the range was worked out. The plan's reach is that of this moment, until the server says otherwise. */
  readonly startedAt: number
  readonly job: SavedPieces | undefined
  /** Saved by the first release. */
  readonly inherited?: Effect.Effect<ReadonlyArray<Piece>, JobStoreError> | undefined
  /** Calls in flight at once. */
  readonly concurrency: number
}

export interface Loaded {
  /** Newest first. Where they overlap, the newer one holds. */
  readonly pieces: ReadonlyArray<Piece>
  readonly doubts: ReadonlyArray<Span>
  /** The moment whose reach applied. */
  readonly reachAt: number
  readonly answers: { readonly fetched: number; readonly resumed: number }
}

/** Whether the provider would answer the same again, for this asset alone. */
export const isRefusal = (error: { readonly _tag: string }): boolean => {
  const { _tag, status, path } = error as ApiError & { readonly path?: string }
  if (status === undefined || isBadCurrency(error)) return false
  return _tag === "NotFound" || _tag === "InvalidRequest" || (_tag === "BadResponse" && path !== undefined)
}

export const isBadCurrency = (error: { readonly _tag: string; readonly excerpt?: string | undefined }): boolean =>
  error._tag === "InvalidRequest" && /currency/i.test(error.excerpt ?? "")

const findHeld = Effect.fnUntraced(function* ({ cache }: Shared, { feed, wanted, job, inherited }: Load) {
  const saved = [...(job ? yield* job.find(feed, wanted) : []), ...(inherited ? yield* inherited : [])]
  return { saved, cached: yield* cache.find(feed, without(wanted, saved)) }
})

const windowsFor = (shared: Shared, { feed, wanted, startedAt }: Load, held: ReadonlyArray<Piece>, reachAt: number) => {
  const now = shared.now()
  const due = { start: feed.oldest(reachAt), end: floorTo(startedAt - feed.dueAfter, feed.grid) + feed.grid }
  const servable = wanted.map((span) => overlap(span, due)).filter(hasLength)
  const missing = without(
    servable,
    held.map((piece) => settledSpan(piece, now))
  )
  return planWindows(feed, missing, now, shared.isNarrow)
}

/** Sends nothing. */
export const countCalls = (shared: Shared, load: Load): Effect.Effect<{ calls: number; held: number }, JobStoreError> =>
  Effect.gen(function* () {
    if (load.job && (yield* load.job.refusal(load.feed))) return { calls: 0, held: 1 }
    const held = Object.values(yield* findHeld(shared, load)).flat()
    return { calls: windowsFor(shared, load, held, load.startedAt).length, held: held.length }
  })

export const loadPieces = (shared: Shared, load: Load): Effect.Effect<Loaded, LoadError> =>
  Effect.gen(function* () {
    const { feed, wanted, job, concurrency } = load
    const refusal = job && (yield* job.refusal(feed))
    if (refusal !== undefined) return yield* refusal
    const tell = yield* Events.Listener
    const reused = () => tell({ _tag: "Reused", origin: "cached", provider: feed.source, route: "history" })
    const { saved, cached } = yield* findHeld(shared, load)
    cached.forEach(reused)
    const pieces = [...saved, ...cached]
    const empties: Array<readonly [Span, Piece]> = []
    const wholeSpan = { start: wanted[0]?.start ?? 0, end: wanted.at(-1)?.end ?? 0 }
    let fetched = 0

    const keep = Effect.fnUntraced(function* (window: Span, piece: Piece) {
      pieces.unshift(piece)
      if (job) yield* job.save(feed, window, clipped(piece, wholeSpan))
      yield* shared.cache.list(feed, window, piece)
    }, Effect.uninterruptible)

    const fetch = Effect.fnUntraced(function* (window: Span) {
      const call = Effect.map(feed.fetch(window), (answer) => pieceOf(feed, window, answer, shared.now()))
      const { value: piece, origin } = yield* shared.cache.through(feed, window, call)
      if (origin === "loaded") fetched++
      else reused()
      if (piece.rows.length === 0) empties.push([window, piece])
      else yield* keep(window, piece)
    })

    /** After a failure no call starts, and those in flight are kept. */
    const fetchAll = Effect.fnUntraced(function* (reachAt: number) {
      let failure: LoadError | undefined
      const windows = windowsFor(shared, load, [...pieces, ...empties.map(([, piece]) => piece)], reachAt)
      const attempt = Effect.fnUntraced(function* (window: Span) {
        const outcome = failure === undefined ? yield* Effect.either(fetch(window)) : undefined
        if (outcome !== undefined && Either.isLeft(outcome)) failure ??= outcome.left
      })
      yield* Effect.forEach(windows, attempt, { concurrency, discard: true })
      return failure
    })

    // Where exactly the server draws the line is not documented, and its refusal costs no credit.
    let reachAt = load.startedAt
    let failure = yield* fetchAll(reachAt)
    if (failure?._tag === "PlanLimit") {
      shared.isNarrow ||= feed.oldest(reachAt) === feed.oldest(shared.now())
      reachAt = shared.now()
      failure = yield* fetchAll(reachAt)
    }
    if (failure !== undefined) {
      if (job && failure._tag !== "JobStoreError" && isRefusal(failure)) yield* job.saveRefusal(feed, failure)
      return yield* failure
    }

    const doubts: Array<Span> = []
    for (const [window, piece] of empties) {
      if (isExplained(feed, piece, pieces)) yield* keep(window, piece)
      else doubts.push(piece)
    }
    pieces.sort((a, b) => b.receivedAt - a.receivedAt)
    return { pieces, doubts: without(doubts, pieces), reachAt, answers: { fetched, resumed: saved.length } }
  })
