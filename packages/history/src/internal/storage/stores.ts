/**
 * Where pieces are kept: in the cache for a day, and in a job until it is finished. Each feed has an index of its pieces.
 */
import type * as Cache from "@tidegate/cache/Cache"
import { ApiError } from "@tidegate/http-client/ApiError"
import type { JobStoreError, Run } from "@tidegate/queue/JobStore"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Feed } from "../feeds/feed.ts"
import { day, hasLength, overlap, type Span, without } from "../time.ts"
import { Entry, type Piece, reader, readPiece, recheckAfter } from "./piece.ts"

/** CoinGecko's terms ask that stored data be refreshed daily. */
const cachedFor = day

const readIndex = reader(Schema.Array(Entry))

interface Texts<E> {
  readonly get: (key: string) => Effect.Effect<string | undefined, E>
  readonly set: (key: string, text: string) => Effect.Effect<void, E>
}

export interface PieceStore<E> {
  /** The newest pieces for these spans. */
  readonly find: (feed: Feed, wanted: ReadonlyArray<Span>) => Effect.Effect<Array<Piece>, E>
  /** Lists a piece whose rows, if it has any, are stored under `nameOf(feed, window)`. */
  readonly list: (feed: Feed, window: Span, piece: Piece) => Effect.Effect<void, E>
}

/** The version of the format comes first. */
const indexOf = (feed: Feed): string => `1 ${feed.key}`

const nameOf = (feed: Feed, { start, end }: Span): string => `${indexOf(feed)} ${start} ${end}`

const makeStore = <E>(texts: Texts<E>, maxAge: number, now: () => number): PieceStore<E> => {
  const lock = Effect.unsafeMakeSemaphore(1)
  /** Newest first. */
  const entriesOf = (feed: Feed) =>
    Effect.map(texts.get(indexOf(feed)), (text) =>
      (readIndex(text) ?? []).filter(({ receivedAt }) => Math.abs(now() - receivedAt) < maxAge)
    )
  return {
    find: Effect.fnUntraced(function* (feed, wanted) {
      const pieces: Array<Piece> = []
      let missing = wanted
      for (const { name, ...entry } of yield* entriesOf(feed)) {
        if (!missing.some((span) => hasLength(overlap(span, { start: entry.start, end: entry.askedEnd })))) continue
        const piece = name === undefined ? { ...entry, rows: [] } : readPiece(yield* texts.get(name))
        if (piece === undefined) continue
        pieces.push(piece)
        missing = without(missing, [piece])
      }
      return pieces
    }),
    // Two processes can lose each other's entry, which costs a call and no data.
    list: (feed, window, { rows, note: _, ...extent }) =>
      Effect.flatMap(entriesOf(feed), (entries) => {
        const entry = { ...extent, name: rows.length === 0 ? undefined : nameOf(feed, window) }
        const others = entries.filter((other) => without([other], [entry]).length > 0)
        return texts.set(indexOf(feed), JSON.stringify([entry, ...others]))
      }).pipe(lock.withPermits(1))
  }
}

export interface CachedPieces extends PieceStore<never> {
  /** One load, however many ask for the window at once. An empty piece is not stored. */
  readonly through: (
    feed: Feed,
    window: Span,
    load: Effect.Effect<Piece, ApiError>
  ) => Effect.Effect<Cache.Result<Piece>, ApiError>
}

/** `origin` keeps the rows of different servers apart. */
export const cachedPieces = (cache: Cache.Service, origin: string, now: () => number): CachedPieces => {
  const keyOf = (name: string) => `history ${origin} ${name}`
  const texts: Texts<never> = {
    get: (name) => Effect.map(cache.getMany([keyOf(name)], cachedFor), (found) => found.get(keyOf(name))?.value),
    set: (name, text) => cache.setMany([[keyOf(name), text]], recheckAfter)
  }
  return {
    ...makeStore(texts, cachedFor, now),
    // The cache keeps an entry for a day past its lifetime, and that day is all that the rows need.
    through: (feed, window, load) =>
      cache.through({
        key: keyOf(nameOf(feed, window)),
        ttl: recheckAfter,
        decode: (text) => Option.fromNullable(readPiece(text)),
        load: () =>
          Effect.map(load, (value) => ({ value, text: value.rows.length === 0 ? undefined : JSON.stringify(value) }))
      })
  }
}

export interface SavedPieces extends Pick<PieceStore<JobStoreError>, "find"> {
  readonly save: (feed: Feed, window: Span, piece: Piece) => Effect.Effect<void, JobStoreError>
  /** An error that the provider would give again, such as an unknown coin. */
  readonly refusal: (feed: Feed) => Effect.Effect<ApiError | undefined, JobStoreError>
  readonly saveRefusal: (feed: Feed, error: ApiError) => Effect.Effect<void, JobStoreError>
}

const readError = reader(ApiError)

export const savedPieces = (run: Run, now: () => number): SavedPieces => {
  const { find, list } = makeStore({ get: run.get, set: run.save }, Infinity, now)
  const refusalOf = (feed: Feed) => `${indexOf(feed)} refused`
  return {
    find,
    save: (feed, window, piece) =>
      Effect.zipRight(run.save(nameOf(feed, window), JSON.stringify(piece)), list(feed, window, piece)),
    refusal: (feed) => Effect.map(run.get(refusalOf(feed)), readError),
    saveRefusal: (feed, error) => run.save(refusalOf(feed), JSON.stringify(Schema.encodeSync(ApiError)(error)))
  }
}
