/**
 * Turns what several sources say into one price and one high. Nothing is averaged: each is a figure that some source
 * saw, and the order of the sources does not matter.
 */
import type { History, Quote } from "../../Source.ts"
import { day, earliest, iso, moment, usd } from "../values.ts"
import type { High } from "./high.ts"

/** What one source says of one token. */
export interface Report {
  readonly source: string
  readonly confidence: number
  readonly quote?: Quote | undefined
  readonly history?: (History & { readonly readAt: number }) | undefined
}

export interface Combined {
  readonly price: number | undefined
  readonly high: High | undefined
  readonly notes: ReadonlyArray<string>
}

export const thinLiquidity = 1000
/** Figures further apart than this factor disagree. */
export const farFactor = 2

export const areNear = (a: number, b: number): boolean => Math.max(a, b) <= Math.min(a, b) * farFactor

export const doubtNote = (price: string, source: string, high: string): string =>
  `The price of ${price} from ${source} is far above ${high}, so it is in doubt and was left out.`

const isThin = ({ quote }: Report): boolean => (quote?.liquidity ?? thinLiquidity) < thinLiquidity

const byTrust = <A extends { readonly source: string; readonly confidence: number }>(all: ReadonlyArray<A>) =>
  all.toSorted((a, b) => b.confidence - a.confidence || (a.source < b.source ? -1 : 1))

const weight = (voters: ReadonlyArray<{ readonly confidence: number }>): number =>
  voters.reduce((sum, { confidence }) => sum + confidence, 0)

type Priced = Report & { readonly price: number }

/** The price with the most confidence near it leads. Thin prices have a say only where there is no other. */
export const weighPrices = (
  reports: ReadonlyArray<Report>
): {
  readonly leader: Priced | undefined
  readonly agreeing: ReadonlyArray<Priced>
  readonly outliers: ReadonlyArray<Priced>
} => {
  const priced = byTrust(reports).flatMap((one) =>
    one.quote?.price === undefined ? [] : [{ ...one, price: one.quote.price }]
  )
  const voters = priced.every(isThin) ? priced : priced.filter((one) => !isThin(one))
  const nearTo = ({ price }: Priced) => voters.filter((one) => areNear(one.price, price))
  const leader = voters.toSorted((a, b) => weight(nearTo(b)) - weight(nearTo(a)))[0]
  const agreeing = leader === undefined ? [] : nearTo(leader)
  return { leader: agreeing[0], agreeing, outliers: voters.filter((one) => !agreeing.includes(one)) }
}

type Seen = NonNullable<Report["history"]> & Pick<Report, "source" | "confidence">

const covers = (history: Seen, at: number): boolean => history.since <= at && at <= history.readAt

/** Two histories clash when one has a far higher peak at a time that the other saw too. */
const clash = (a: Seen, b: Seen): boolean =>
  !areNear(a.peak.price, b.peak.price) && (a.peak.price > b.peak.price ? covers(b, a.peak.at) : covers(a, b.peak.at))

const weighHistories = (reports: ReadonlyArray<Report>) => {
  const all = byTrust(
    reports.flatMap(({ source, confidence, history }) =>
      history === undefined ? [] : [{ ...history, source, confidence: history.confidence ?? confidence }]
    )
  )
  const backing = (one: Seen) => weight(all.filter((other) => areNear(other.peak.price, one.peak.price)))
  const accepted: Array<Seen> = []
  // Of two that are backed alike, the lower is believed: a spike is the likelier fault.
  const isFar = (a: Seen, b: Seen) => (areNear(a.peak.price, b.peak.price) ? 0 : a.peak.price - b.peak.price)
  for (const one of all.toSorted((a, b) => backing(b) - backing(a) || isFar(a, b))) {
    if (!accepted.some((other) => clash(one, other))) accepted.push(one)
  }
  return {
    accepted: all.filter((one) => accepted.includes(one)),
    rejected: all.filter((one) => !accepted.includes(one))
  }
}

/** The most trusted history speaks for the time that it covers. Others add only what lies outside it. */
const fromHistories = (accepted: ReadonlyArray<Seen>, bornAt: number | undefined) => {
  const winner = accepted.reduce<Seen | undefined>((best, one, index) => {
    const isUnseen = !accepted.slice(0, index).some((before) => covers(before, one.peak.at))
    return best === undefined || (isUnseen && one.peak.price > best.peak.price) ? one : best
  }, undefined)
  if (winner === undefined) return undefined
  const since = Math.min(...accepted.map((one) => one.since))
  const isWhole = accepted.some((one) => one.isWholeLife && one.since <= Math.min(since, bornAt ?? since) + 2 * day)
  const high: High = {
    price: winner.peak.price,
    date: iso(winner.peak.at),
    source: winner.source,
    confidence: winner.confidence,
    basis: "history",
    coverage: isWhole ? "all_time" : "partial",
    since,
    until: Math.max(...accepted.map(({ readAt }) => readAt))
  }
  return { high, winner }
}

export const bornAtOf = (reports: ReadonlyArray<Report>): number | undefined =>
  earliest(reports.flatMap(({ quote, history }) => [quote?.bornAt, history?.bornAt]))

const lowerBound = (agreeing: ReadonlyArray<Priced>, now: number): High | undefined => {
  const bounds = agreeing.flatMap(({ source, confidence, price, quote }, index): ReadonlyArray<High> => {
    const shared = { source, confidence, coverage: "lower_bound", since: now, until: now } as const
    const recent = quote?.recentPeak
    return [
      ...(index === 0 ? [{ ...shared, price, date: iso(now), basis: "price" } as const] : []),
      ...(recent ? [{ ...shared, price: recent.price, date: iso(recent.at), basis: "recent" } as const] : [])
    ]
  })
  return bounds.toSorted((a, b) => b.price - a.price)[0]
}

/** `now` is the time of the quotes. */
export const combine = (reports: ReadonlyArray<Report>, now: number): Combined => {
  const { leader, agreeing, outliers } = weighPrices(reports)
  const believed = byTrust(reports).filter(({ source }) => !outliers.some((one) => one.source === source))
  const { accepted, rejected } = weighHistories(believed)
  const found = fromHistories(accepted, bornAtOf(believed))
  const notes = [
    ...new Set([
      ...(found?.winner.notes ?? []),
      ...accepted.flatMap((one) => (one.isDegraded ? (one.notes ?? []) : [])),
      ...believed.flatMap(({ quote }) => quote?.notes ?? [])
    ]),
    ...outliers.map(
      ({ source, price }) =>
        `${source} was rejected as an outlier: its price of ${usd(price)} is far from that of ${leader?.source}.`
    ),
    ...rejected.map(
      ({ source, peak }) =>
        `${source} was rejected as an outlier: its high of ${usd(peak.price)} at ${moment(peak.at)} is far from ` +
        `that of ${found?.high.source}.`
    )
  ]
  if (leader === undefined) return { price: undefined, high: found?.high, notes }

  const { price, source, confidence } = leader
  if (isThin(leader)) {
    const isShown = price <= (found?.high.price ?? price)
    const note = `The price of ${usd(price)} from ${source} rests on too thin a pool to count as a high.`
    return { price: isShown ? price : undefined, high: found?.high, notes: [...notes, note] }
  }
  if (found === undefined) return { price, high: lowerBound(agreeing, now), notes }
  if (price <= found.high.price) return { price, high: found.high, notes }
  if (!areNear(price, found.high.price)) {
    const note = doubtNote(usd(price), source, `the high of ${usd(found.high.price)} in the candles`)
    return { price: undefined, high: found.high, notes: [...notes, note] }
  }
  const trust = source === found.high.source ? found.high.confidence : confidence
  return {
    price,
    high: { ...found.high, price, date: iso(now), source, confidence: trust, basis: "price" },
    notes: [...notes, `The price is above the high of ${usd(found.high.price)} in the candles, so it is the high.`]
  }
}
