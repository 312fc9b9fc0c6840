/**
 * The service: each request becomes a load, and many loads run in the queue.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type * as Price from "../Price.ts"
import type { Candle, Observation, Point, Request, Source } from "../Series.ts"
import * as Reach from "../unstable/Reach.ts"
import { checkRequest } from "./checks.ts"
import type { JobOptions, Service } from "./contract.ts"
import type { Feed } from "./feeds/feed.ts"
import { estimateOf, type Providers } from "./feeds/providers.ts"
import {
  countCalls,
  isBadCurrency,
  isRefusal,
  type Load,
  type LoadError,
  type Loaded,
  loadPieces,
  type Shared
} from "./loader.ts"
import { answer, answerFailure, groupQueries, wantedBy } from "./prices.ts"
import { asCandle, asPoint, type Shape, seriesOf, spanOf } from "./series.ts"
import { firstReleasePieces } from "./storage/firstRelease.ts"
import { type CachedPieces, savedPieces } from "./storage/stores.ts"
import { hasLength, type Span } from "./time.ts"

const defaultConcurrency = 20
/** How many rows may wait for an earlier series, or for a slow reader. */
const waitingRows = 200_000
const storeRetryAfter = 500

const classify = (error: LoadError, now: number): CallQueue.Decision => {
  if (error._tag === "JobStoreError") {
    return error.isTransient ? { _tag: "Hold", until: new Date(now + storeRetryAfter), key: "store" } : { _tag: "Stop" }
  }
  // A range is cut to the plan's reach, so a refusal means that the plan is not the one that was set.
  return error._tag === "PlanLimit" || isBadCurrency(error) ? { _tag: "Stop" } : CallQueue.classify(error, now)
}

const isCached = ({ answers }: Loaded): boolean => answers.fetched === 0

interface Need {
  readonly feed: Feed
  readonly wanted: ReadonlyArray<Span>
  /** Of a coin that the first release may have saved points of. */
  readonly id?: string | undefined
}

interface Kind<A extends Observation> {
  readonly needOf: (request: Request, now: number) => Need & { readonly span: Span }
  readonly shape: Shape<A>
}

export const makeService = (
  providers: Providers,
  cache: CachedPieces,
  queue: CallQueue.Service,
  now: () => number
): Omit<Service, "quotes" | "estimateQuotes"> => {
  const shared: Shared = { cache, now, isNarrow: false }

  const needIn = (feed: Feed, request: Request, at: number) => {
    const span = spanOf(request, feed, at)
    return { feed, span, wanted: [span].filter(hasLength) }
  }
  const currencyOf = ({ currency = "usd" }: Request) => currency.toLowerCase()
  const points: Kind<Point> = {
    shape: asPoint,
    needOf: (request, at) => {
      checkRequest(request)
      const { id, interval = "daily" } = request
      return { ...needIn(providers.points(id, currencyOf(request), interval), request, at), id }
    }
  }
  const candles: Kind<Candle> = {
    shape: asCandle,
    needOf: (request, at) => {
      checkRequest(request)
      const size =
        Reach.candleSizes(providers.plan).find(({ step }) => step === request.candleStep) ??
        Reach.candleSize(providers.plan, request.interval ?? "daily", Reach.startOf(request, at), at)
      return needIn(providers.candles(request.id, currencyOf(request), size), request, at)
    }
  }

  const loadsOf = Effect.fnUntraced(function* (needs: ReadonlyArray<Need>, startedAt: number, options: JobOptions) {
    const job = options.job && savedPieces(options.job.run, now)
    const inherit = options.job && (yield* firstReleasePieces(options.job.run))
    // Few series share the calls in flight among their windows.
    const concurrency = Math.max(1, Math.floor((options.concurrency ?? defaultConcurrency) / needs.length))
    return needs.map(
      ({ feed, wanted, id }): Load => ({
        feed,
        wanted,
        startedAt,
        job,
        concurrency,
        inherited: id === undefined ? undefined : inherit?.(id, feed)
      })
    )
  })

  /** Gives each need with its pieces. */
  const run = <N extends Need>(
    needs: ReadonlyArray<N>,
    startedAt: number,
    options: JobOptions,
    order: CallQueue.StreamOptions<Loaded, LoadError>
  ) =>
    loadsOf(needs, startedAt, options).pipe(
      Effect.mapError((cause) => new CallQueue.JobStopped({ cause })),
      Effect.map((loads) => {
        const calls = loads.map((load, index) => ({
          id: String(index),
          key: load.feed.source,
          run: loadPieces(shared, load)
        }))
        const { job, concurrency, maxHold, onProgress } = options
        return (job?.queue ?? queue).stream(Stream.fromIterable(calls), {
          concurrency,
          maxHold,
          onProgress: onProgress && ((progress) => Effect.sync(() => onProgress(progress))),
          ...order,
          classify,
          isCached,
          total: needs.length
        })
      }),
      Stream.unwrap,
      Stream.catchAll((error) => (error._tag === "DuplicateId" ? Stream.die(error) : Stream.fail(error))),
      // One at a time, so that only one series is ever spelt out.
      Stream.rechunk(1),
      Stream.map(({ id, result }) => ({ need: needs[Number(id)] as N, result }))
    )

  const one = <A extends Observation>({ needOf, shape }: Kind<A>) =>
    Effect.fnUntraced(function* (request: Request) {
      const startedAt = now()
      const { feed, span, wanted } = needOf(request, startedAt)
      const load = { feed, wanted, startedAt, job: undefined, concurrency: defaultConcurrency }
      // Without a job there is no store to fail.
      const loaded = yield* loadPieces(shared, load) as Effect.Effect<Loaded, ApiError>
      return seriesOf(feed, request, span, loaded, shape)
    })

  const many =
    <A extends Observation>({ needOf, shape }: Kind<A>) =>
    (requests: Iterable<Request>, options: JobOptions = {}) =>
      Stream.suspend(() => {
        const startedAt = now()
        const needs = Array.from(requests, (request) => ({ ...needOf(request, startedAt), request }))
        const rowsEach = needs.reduce((most, { feed, span }) => {
          const window = Math.min(feed.longest, startedAt - feed.oldest(startedAt))
          return Math.max(most, Math.max(window, span.end - span.start) / feed.step)
        }, 1)
        const order = { ordered: true, buffer: Math.ceil(waitingRows / rowsEach) }
        return Stream.map(run(needs, startedAt, options, order), ({ need: { feed, span, request }, result }) =>
          Either.isLeft(result)
            ? { request, error: result.left, isRetryable: !isRefusal(result.left) }
            : {
                request,
                series: seriesOf(feed, request, span, result.right, shape),
                isRetryable: result.right.doubts.length > 0
              }
        )
      })

  const priceNeeds = (queries: Iterable<Price.Query>, options: Price.Options, at: number) => {
    const { groups, results } = groupQueries(queries, options, providers.points, at)
    return { needs: groups.map((group) => ({ ...group, wanted: wantedBy(group) })), results }
  }

  const prices: Service["prices"] = Effect.fnUntraced(function* (queries, { currency, interval, ...options } = {}) {
    const startedAt = now()
    const { needs, results } = priceNeeds(queries, { currency, interval }, startedAt)
    yield* Stream.runForEach(run(needs, startedAt, options, { buffer: 0 }), ({ need, result }) =>
      Effect.sync(() => (Either.isRight(result) ? answer(need, result.right) : answerFailure(need, result.left)))
    )
    return results()
  })

  const estimate: Service["estimate"] = Effect.fnUntraced(function* (work, options = {}) {
    const startedAt = now()
    const needs: ReadonlyArray<Need> = [
      ...Array.from(work.series ?? [], (request) => points.needOf(request, startedAt)),
      ...Array.from(work.candles ?? [], (request) => candles.needOf(request, startedAt)),
      ...priceNeeds(work.prices ?? [], options, startedAt).needs
    ]
    const callsBySource = new Map<Source, number>()
    let held = 0
    for (const load of yield* loadsOf(needs, startedAt, options)) {
      const { source } = load.feed
      const counts = yield* countCalls(shared, load)
      held += counts.held
      const poolLists = Number(source === "geckoterminal")
      if (counts.calls > 0) callsBySource.set(source, (callsBySource.get(source) ?? 0) + counts.calls + poolLists)
    }
    const shares = [...callsBySource].map(([provider, calls]) => ({ provider, calls }))
    return estimateOf(providers, shares, held)
  })

  return {
    series: one(points),
    candles: one(candles),
    streamSeries: many(points),
    streamCandles: many(candles),
    price: (asset, at, options) => Effect.map(prices([{ asset, at }], options), ([price]) => price as Price.Price),
    prices,
    estimate
  }
}
