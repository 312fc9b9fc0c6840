/**
 * Prices at times. Queries are grouped by feed, so the work grows with their number and the calls with the assets.
 */
import * as Either from "effect/Either"
import type { Absent, Options, Price, Query } from "../Price.ts"
import type { Asset } from "../Series.ts"
import * as When from "../unstable/When.ts"
import { checkAsset } from "./checks.ts"
import type { Feed } from "./feeds/feed.ts"
import { isRefusal, type Loaded } from "./loader.ts"
import { observationOf, rowsIn, type Seen } from "./series.ts"
import { doubtAbout } from "./spikes.ts"
import { day, floorTo, hour, isInside, joined, type Span, show } from "./time.ts"

export type PriceFeed = (asset: Asset, currency: string, interval: "daily" | "hourly") => Feed

/** The times that are wanted of one feed, and their prices once it is loaded. */
export interface Group {
  readonly feed: Feed
  readonly prices: Map<number, Price>
}

export const absent = (status: Absent["status"], note: string): Absent => ({
  status,
  price: null,
  time: null,
  isFinal: null,
  source: null,
  notes: [note]
})

const pending = absent("error", "The look-up ended before this price was fetched.")

/** A day's close is one point; an hourly point stands for the hour on each side of it. */
const spanAround = ({ step }: Feed, time: number): Span =>
  step === day
    ? { start: time, end: time + day }
    : { start: floorTo(time - hour, hour), end: floorTo(time, hour) + 2 * hour }

export const wantedBy = ({ feed, prices }: Group): ReadonlyArray<Span> =>
  joined(Array.from(prices.keys(), (time) => spanAround(feed, time)))

/** An index, which lies outside an empty list. */
const nearest = (seen: ReadonlyArray<Seen>, time: number): number => {
  let [low, high] = [0, seen.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((seen[middle]?.row[0] ?? 0) < time) low = middle + 1
    else high = middle
  }
  const [before, after] = [seen[low - 1], seen[low]]
  return before && (!after || time - before.row[0] <= after.row[0] - time) ? low - 1 : low
}

const whyAbsent = (feed: Feed, { pieces, doubts, reachAt }: Loaded, time: number, near: Seen | undefined): Absent => {
  const provider = feed.source === "coingecko" ? "CoinGecko" : "GeckoTerminal"
  if (!pieces.some((piece) => isInside(time, piece))) {
    const problem = feed.reachProblem(floorTo(time, feed.grid), reachAt)
    if (problem !== undefined) return absent("no_data", problem)
    return doubts.some((span) => isInside(time, span))
      ? absent("error", `${provider} gave no points at all around this time. The next run asks again.`)
      : absent("no_data", `${provider} has not published this point yet.`)
  }
  const what = feed.step === day ? `close for ${show(time - day, day)}` : "point within an hour of this time"
  return absent(
    "no_data",
    `${provider} has no ${what}.${near ? ` Its nearest point is at ${show(near.row[0], hour)}Z.` : ""}`
  )
}

const noNotes: ReadonlyArray<string> = []

export const answer = ({ feed, prices }: Group, loaded: Loaded): void => {
  // A price of 0 stands for one that the provider lacks.
  const seen = rowsIn(loaded.pieces, { start: -Infinity, end: Infinity }).filter(({ row }) => (row[1] ?? 0) > 0)
  const priceAt = (index: number) => seen[index]?.row[1] ?? undefined
  const priceOf = (near: Seen, index: number): Price => {
    const price = priceAt(index) ?? 0
    const doubt = doubtAbout(price, priceAt(index - 1), priceAt(index + 1))
    if (doubt?.isLeftOut) return absent("no_data", doubt.note)
    const notes = [doubt?.note, near.piece.note].filter((note) => note !== undefined)
    return { status: "ok", price, ...observationOf(feed, near), notes: notes.length === 0 ? noNotes : notes }
  }
  const found = new Map<Seen, Price>()
  for (const time of prices.keys()) {
    const index = nearest(seen, time)
    const near = seen[index]
    if (near === undefined || Math.abs(near.row[0] - time) > hour) {
      prices.set(time, whyAbsent(feed, loaded, time, near))
      continue
    }
    const price = found.get(near) ?? priceOf(near, index)
    found.set(near, price)
    prices.set(time, price)
  }
}

export const answerFailure = ({ prices }: Group, error: { readonly _tag: string; readonly message: string }): void => {
  const failed = absent(error._tag === "NotFound" ? "not_found" : isRefusal(error) ? "no_data" : "error", error.message)
  for (const time of prices.keys()) prices.set(time, failed)
}

export const convertedNote = "Converted from USD at the rate that Bitcoin's two prices imply."

/** On-chain candles are in USD. CoinGecko has no past exchange rates, but it has Bitcoin in every currency. */
const converted = (usd: Price, bitcoinInUsd: Price, bitcoin: Price): Price => {
  if (usd.status !== "ok") return usd
  if (bitcoin.status !== "ok" || bitcoinInUsd.status !== "ok") {
    const lacking = bitcoin.status === "ok" ? bitcoinInUsd : bitcoin
    return absent(
      lacking.status === "error" ? "error" : "no_data",
      `There is no rate from USD. ${lacking.notes.join(" ")}`
    )
  }
  return {
    ...usd,
    price: (usd.price * bitcoin.price) / bitcoinInUsd.price,
    isFinal: bitcoin.isFinal && bitcoinInUsd.isFinal,
    notes: [...usd.notes, convertedNote]
  }
}

export interface Grouped {
  readonly groups: ReadonlyArray<Group>
  /** One for each query, once the groups are answered. */
  readonly results: () => ReadonlyArray<Price>
}

export const groupQueries = (
  queries: Iterable<Query>,
  { currency = "usd", interval = "hourly" }: Options,
  feedOf: PriceFeed,
  now: number
): Grouped => {
  const groups = new Map<string, Group>()
  const want = (asset: Asset, inCurrency: string, step: "daily" | "hourly", time: number): Group => {
    checkAsset(asset)
    const key = `${step} ${inCurrency} ${typeof asset === "string" ? asset : `${asset.chain} ${asset.address}`}`
    const group = groups.get(key) ?? { feed: feedOf(asset, inCurrency, step), prices: new Map() }
    groups.set(key, group)
    group.prices.set(time, pending)
    return group
  }

  const code = currency.toLowerCase()
  const inFuture = absent("no_data", "This time is in the future.")
  const notClosed = absent("no_data", "This day has not closed yet. Its close is the price at the next 00:00 UTC.")
  const place = ({ asset, at }: Query): Absent | { time: number; own: Group; rate?: readonly [Group, Group] } => {
    const when =
      typeof at === "string"
        ? When.parse(at, { now })
        : Either.right(at instanceof Date ? When.instant(at.getTime()) : at)
    if (Either.isLeft(when)) return absent("no_data", when.left)
    if (!(when.right.time >= 0)) return absent("no_data", "This is not a time from 1970 on.")
    if (when.right.time > now) return inFuture
    const step = when.right.isDay ? "daily" : interval
    const time = step === "daily" ? floorTo(when.right.time, day) + day : when.right.time
    if (time > now) return notClosed
    if (typeof asset === "string" || code === "usd") return { time, own: want(asset, code, step, time) }
    const rate = [want("bitcoin", "usd", step, time), want("bitcoin", code, step, time)] as const
    return { time, own: want(asset, "usd", step, time), rate }
  }

  const placed = Array.from(queries, place)
  const results = () =>
    placed.map((query) => {
      if ("status" in query) return query
      const priceIn = ({ prices }: Group) => prices.get(query.time) ?? pending
      return query.rate
        ? converted(priceIn(query.own), priceIn(query.rate[0]), priceIn(query.rate[1]))
        : priceIn(query.own)
    })
  return { groups: [...groups.values()], results }
}
