const levels = "▁▂▃▄▅▆▇█"

/** The least span of the scale, as a share of the price. Without it, a stablecoin's noise would look like a storm. */
const leastRange = 0.04

/** A mark for the mean of each equal part of the prices, and a space for a part without any. */
export const sparkline = (prices: ReadonlyArray<number | null>, width: number): string => {
  const parts = Math.min(width, prices.length)
  const edge = (part: number) => Math.round((part * prices.length) / parts)
  const means = Array.from({ length: parts }, (_, part) => {
    const known = prices.slice(edge(part), edge(part + 1)).filter((price) => price !== null)
    return known.length === 0 ? null : known.reduce((sum, price) => sum + price, 0) / known.length
  })
  const known = means.filter((mean) => mean !== null)
  if (known.length < 2) return ""
  const [low, high] = [Math.min(...known), Math.max(...known)]
  const least = high * leastRange
  // A flat line lies in the middle of one mark, where it does not waver between two.
  const [floor, range] = high - low < least ? [(low + high - least) / 2 + least / 14, least] : [low, high - low]
  const markOf = (mean: number) => levels[Math.max(0, Math.round(((mean - floor) / range) * (levels.length - 1)))]
  return means.map((mean) => (mean === null ? " " : markOf(mean))).join("")
}
