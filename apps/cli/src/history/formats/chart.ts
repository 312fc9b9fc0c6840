/**
 * One coin's chart, as SVG that stretches to any width, with its labels in HTML. The line is broken at every hole.
 */
import type { Candle, Gap, Point, Series } from "@tidegate/history/Series"
import { priceOf } from "../../shared/output/seriesFormat.ts"
import { show } from "../range.ts"

const [width, height] = [1000, 250]

export const figure = (value: number): string =>
  value.toLocaleString(
    "en",
    Math.abs(value) >= 100_000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 5 }
  )

export const spanText = ({ from, to }: Gap, step: number): string =>
  [...new Set([show(from, step), show(to, step)])].join(" to ")

export interface Mark {
  readonly time: number
  readonly price: number
  readonly low: number
  readonly high: number
}

export const marksOf = ({ items }: Series<Point | Candle>): ReadonlyArray<Mark> =>
  items.flatMap((item) => {
    const price = priceOf(item)
    if (price === null) return []
    const { low = price, high = price } = "price" in item ? {} : item
    return [{ time: item.time.getTime(), price, low: low ?? price, high: high ?? price }]
  })

export const extremesOf = (marks: ReadonlyArray<Mark>): { readonly low: number; readonly high: number } =>
  marks.reduce((all, { low, high }) => ({ low: Math.min(all.low, low), high: Math.max(all.high, high) }), {
    low: Infinity,
    high: -Infinity
  })

/** Round prices, from below `low` to above `high`. */
const ticksOf = (low: number, high: number): ReadonlyArray<number> => {
  const rough = (high - low || Math.abs(high) / 10 || 1) / 4
  const unit = 10 ** Math.floor(Math.log10(rough))
  const step = unit * ([1, 2, 5].find((factor) => unit * factor >= rough) ?? 10)
  const first = Math.floor(low / step)
  return Array.from({ length: Math.max(2, Math.ceil(high / step) - first + 1) }, (_, index) => (first + index) * step)
}

/** The lowest and highest of each column of the picture, so that thinning hides no peak. */
const thinned = (marks: ReadonlyArray<Mark>, x: (time: number) => number): ReadonlyArray<Mark> => {
  if (marks.length <= width) return marks
  const columns = new Map<number, readonly [Mark, Mark]>()
  for (const mark of marks) {
    const column = Math.floor(x(mark.time))
    const [low, high] = columns.get(column) ?? [mark, mark]
    columns.set(column, [mark.low < low.low ? mark : low, mark.high > high.high ? mark : high])
  }
  const ends = [...marks.slice(0, 1), ...marks.slice(-1)]
  return [...new Set([...ends, ...[...columns.values()].flat()])].sort((a, b) => a.time - b.time)
}

/** Takes at least one mark. */
export const chart = (marks: ReadonlyArray<Mark>, gaps: ReadonlyArray<Gap>, step: number, label: string): string => {
  const times = [...marks.slice(0, 1), ...marks.slice(-1)].map(({ time }) => time)
  const edges = gaps.flatMap(({ from, to }) => [from.getTime(), to.getTime()])
  const [start, end] = [Math.min(...times, ...edges), Math.max(...times, ...edges)]
  const { low, high } = extremesOf(marks)
  const ticks = ticksOf(low, high)
  const [bottom = 0, top = 1] = [ticks[0], ticks.at(-1)]
  const x = (time: number) => Number((end === start ? width / 2 : ((time - start) / (end - start)) * width).toFixed(1))
  const y = (price: number) => Number((((top - price) / (top - bottom)) * height).toFixed(1))

  const breaks = gaps.map(({ from }) => from.getTime()).sort((a, b) => a - b)
  const runs: Array<Array<Mark>> = [[]]
  for (const mark of marks) {
    while (mark.time >= (breaks[runs.length - 1] ?? Infinity)) runs.push([])
    runs.at(-1)?.push(mark)
  }
  const shown = runs.filter((run) => run.length > 0).map((run) => thinned(run, x))
  // The closing h0 draws a lone point as a dot.
  const lines = shown.map(
    (run) => `<path class="line" d="M${run.map(({ time, price }) => `${x(time)} ${y(price)}`).join("L")}h0"/>`
  )
  const wicks = shown.flat().flatMap(({ time, low, high }) => (low < high ? [`M${x(time)} ${y(low)}V${y(high)}`] : []))
  const holes = gaps.map((gap) => {
    const [left, right] = [Math.max(0, x(gap.from.getTime() - step)), Math.min(width, x(gap.to.getTime() + step))]
    return `<rect class="hole" x="${left}" width="${Math.max(2, right - left).toFixed(1)}" height="${height}"><title>No data: ${spanText(gap, step)}</title></rect>`
  })
  const dates = [...new Set([start, (start + end) / 2, end].map((time) => show(time, step).replace("T", " ")))]
  const spans = (texts: ReadonlyArray<string>) => texts.map((text) => `<span>${text}</span>`).join("")
  const tickText = (tick: number) => tick.toLocaleString("en", { maximumSignificantDigits: 10 })
  return (
    `<div class="plot"><div class="prices">${spans(ticks.toReversed().map(tickText))}</div>` +
    `<svg viewBox="0 0 ${width} ${height}" preserveAspectRatio="none" role="img" aria-label="${label}">${holes.join("")}` +
    `<path class="grid" d="${ticks.map((tick) => `M0 ${y(tick)}H${width}`).join("")}"/>` +
    `${wicks.length === 0 ? "" : `<path class="wicks" d="${wicks.join("")}"/>`}${lines.join("")}</svg>` +
    `<div class="dates">${spans(dates)}</div></div>`
  )
}
