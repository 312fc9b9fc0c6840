/**
 * Prices that their neighbours do not bear out.
 */
import { figure } from "@tidegate/tokens/unstable/Prices"
import type { Row } from "./feeds/feed.ts"

const spikeFactor = 10
const glitchFactor = 1000

export interface Doubt {
  readonly note: string
  readonly isLeftOut: boolean
}

export const leftOut = (price: number, reason: string): Doubt => ({
  note: `The price of ${figure(price)} is ${reason}, so it is in doubt and was left out.`,
  isLeftOut: true
})

/**
 * A leap that the next point takes back is left out. At the end of a series nothing tells a leap from a true move, so
 * it stands with a caution, unless it is beyond any market's.
 */
export const doubtAbout = (price: number, before: number | undefined, after: number | undefined): Doubt | undefined => {
  const neighbours = [before, after].filter((other) => other !== undefined)
  const isOff = (factor: number) =>
    neighbours.every((other) => price > other * factor) || neighbours.every((other) => price < other / factor)
  if (neighbours.length === 0 || !isOff(spikeFactor)) return undefined
  const beside = `far from the ${neighbours.map(figure).join(" and ")} beside it`
  return neighbours.length === 2 || isOff(glitchFactor)
    ? leftOut(price, beside)
    : { note: `The price is ${beside}, and no other point confirms it.`, isLeftOut: false }
}

/** The times of the rows that would be left out. A candle is judged by its close. */
export const spikesIn = (rows: ReadonlyArray<Row>): ReadonlyArray<number> => {
  const priced = rows.map((row) => ({ time: row[0], price: row[4] ?? row[1] ?? 0 })).filter(({ price }) => price > 0)
  return priced
    .filter(({ price }, index) => doubtAbout(price, priced[index - 1]?.price, priced[index + 1]?.price)?.isLeftOut)
    .map(({ time }) => time)
}
