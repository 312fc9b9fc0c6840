/**
 * What a fresh high and the stored one make together: which is shown, which is stored, and whether it is news.
 */
import { describeHigh, type Result, withNotes } from "../lookup/result.ts"
import { glitchFactor, wickFactor } from "../prices/candles.ts"
import { doubtNote, farFactor } from "../prices/combine.ts"
import type { High } from "../prices/high.ts"
import { day, figure, hour, timeOf } from "../values.ts"

export interface Merged {
  readonly result: Result
  /** What is to be stored, where that changes. */
  readonly keep?: High | undefined
  /** The stored high that has been passed. */
  readonly passed?: High | undefined
}

/** A price that was taken as the high without any candle or listed high to show it. */
const isLonePrice = ({ basis }: High): boolean => basis === "price" || basis === "recent"

/** Whether better evidence has looked at the time of a stored high, and not found it. */
const isRefuted = (stored: High, fresh: High, now: number): boolean => {
  const at = timeOf(stored.date) ?? stored.until
  const excess = stored.price / fresh.price
  if (fresh.source === "coingecko") {
    // CoinGecko's high has no window to fall out of. It only lags a little behind CoinGecko's own price.
    const isLagging = excess <= wickFactor || (excess <= farFactor && now - at <= day)
    return stored.source !== "coingecko" || stored.basis !== "price" || !isLagging
  }
  // Tokens do fall a thousandfold, but none that falls a millionfold keeps its liquidity.
  if (fresh.coverage === "lower_bound") return isLonePrice(stored) && excess > glitchFactor ** 2
  if (stored.basis === "listed" || at < fresh.since) return false
  if (excess > (isLonePrice(stored) ? farFactor : glitchFactor)) return true
  const isWeaker = stored.basis === "history" ? stored.confidence < fresh.confidence : stored.source !== "coingecko"
  return at <= fresh.until && isWeaker && (excess > wickFactor || stored.basis === "recent")
}

/**
 * Whether a high rose too fast above the stored one, with no candles to bear it out. The bound grows by the hour, so
 * a true rise is accepted in time.
 */
const isTooSudden = (stored: High, fresh: High, now: number): boolean => {
  const rise = fresh.price / stored.price / Math.max(1, (now - stored.until) / hour)
  if (fresh.coverage === "lower_bound") return rise > farFactor
  return fresh.source === "coingecko" && stored.source === "coingecko" && rise > glitchFactor
}

/** A claim to the whole life falls when its start is seen again without that claim, or an older pool turns up. */
const rechecked = (stored: High, { high, bornAt, isDegraded }: Result): High => {
  const isUnproved = high?.coverage === "partial" && !isDegraded && high.since <= stored.since + day
  const isLate = bornAt !== undefined && bornAt < stored.since - 2 * day
  return stored.coverage === "all_time" && (isUnproved || isLate) ? { ...stored, coverage: "partial" } : stored
}

type Span = Pick<High, "coverage" | "since" | "until">

/** Two spans of history make one if no more than a day lies between them. */
const joined = (stored: Span, { coverage, since, until }: Span): Span => {
  if (stored.coverage === "lower_bound" || coverage === "all_time" || stored.until + day < since) {
    return { coverage, since, until }
  }
  // Prices alone do not lengthen a history, and a fresh one that reaches further back knows better.
  if (coverage === "lower_bound") return { coverage: stored.coverage, since: stored.since, until: stored.until }
  return since < stored.since ? { coverage, since, until } : { coverage: stored.coverage, since: stored.since, until }
}

export const mergeOne = (result: Result, record: High | undefined, currency: string, now: number): Merged => {
  const fresh = result.high
  if (record === undefined) return { result, keep: result.isDoubtful ? undefined : fresh }
  const stored = rechecked(record, result)
  const described = describeHigh(stored, currency)
  if (fresh !== undefined && isTooSudden(stored, fresh, now)) {
    const note = doubtNote(figure(fresh.price), fresh.source, `the stored high of ${described}`)
    return mergeOne({ ...withNotes(result, note), high: undefined, figures: undefined }, record, currency, now)
  }
  const keptNote = `The high of ${described} is from an earlier look-up; no source shows it now.`
  if (fresh === undefined) {
    if (result.status === "error") return { result: withNotes(result, `The stored high is ${described}.`) }
    const high = { ...stored, ...joined(stored, { coverage: "lower_bound", since: now, until: now }) }
    const price = (result.price ?? 0) <= high.price ? result.price : undefined
    return { result: { ...withNotes(result, keptNote), status: "ok", high, price } }
  }

  const merge = (high: High, notes: ReadonlyArray<string> = [], passed?: High): Merged => {
    const merged = { ...withNotes(result, ...notes), high }
    if (result.isDoubtful) return { result: merged }
    // A gap in the history shortens what the row claims, but what was seen before it stays on record.
    const span = high.coverage === "lower_bound" ? joined(stored, { ...high, since: stored.until }) : high
    return { result: merged, keep: { ...high, coverage: span.coverage, since: span.since, until: span.until }, passed }
  }
  if (fresh.price < stored.price) {
    return isRefuted(stored, fresh, now)
      ? merge(fresh, [`The stored high of ${described} was dropped, since ${fresh.source} does not bear it out.`])
      : merge({ ...stored, ...joined(stored, fresh) }, [keptNote])
  }
  const isSameSighting = fresh.price === stored.price && isLonePrice(fresh)
  // A peak that is merely found late, in a longer history, is no news.
  const seenUntil = Math.max(timeOf(stored.date) ?? 0, fresh.basis === "history" ? stored.until - day : 0)
  const isNews = fresh.price > stored.price && fresh.basis !== "recent" && (timeOf(fresh.date) ?? now) >= seenUntil
  return merge({ ...(isSameSighting ? stored : fresh), ...joined(stored, fresh) }, [], isNews ? stored : undefined)
}
