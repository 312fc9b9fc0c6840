/**
 * One web page with a chart a coin. It has no script, and its policy forbids every request.
 */
import type { Candle, Point, Series } from "@tidegate/history/Series"
import { credit, simulatedNote } from "../../shared/output/credit.ts"
import { hashOf, htmlText } from "../../shared/output/html.ts"
import { type Format, type Settings, sizeOf } from "../../shared/output/seriesFormat.ts"
import { plural } from "../../shared/terminal/text.ts"
import type { Coin } from "../coins.ts"
import { chart, extremesOf, figure, marksOf, spanText } from "./chart.ts"

const style = `
:root{--page:#f6f7f9;--card:#fff;--ink:#16202b;--soft:#566373;--rule:#e1e5ea;--line:#1763c6;--hole:#f6e3c0;--up:#14733c;--down:#b42626}
@media(prefers-color-scheme:dark){:root{--page:#0f141a;--card:#181f27;--ink:#e7ecf2;--soft:#9aa8b8;--rule:#2a343f;--line:#6cb0ff;--hole:#4a3a1a;--up:#5fd08c;--down:#ff8b8b}}
*{box-sizing:border-box}
body{margin:0;background:var(--page);color:var(--ink);font:15px/1.45 system-ui,sans-serif;font-variant-numeric:tabular-nums}
main{max-width:64rem;margin:auto;padding:1.5rem 1rem}
h1{margin:0;font-size:1.6rem}h2{margin:0;font-size:1.15rem;overflow-wrap:anywhere}
p{margin:.25rem 0}p,small,dt,.plot,footer{color:var(--soft)}small{font-weight:400}a{color:var(--line)}
.simulated{display:inline-block;padding:.2rem .6rem;border-radius:.3rem;background:var(--hole);color:var(--ink)}
section{margin:1rem 0;padding:1rem;border:1px solid var(--rule);border-radius:.6rem;background:var(--card);break-inside:avoid}
dl{display:flex;flex-wrap:wrap;gap:.25rem 2rem;margin:.5rem 0 1.25rem}dt,.plot,.holes,footer{font-size:.8rem}dd{margin:0;font-weight:600}
.up{color:var(--up)}.down{color:var(--down)}
.plot{display:grid;grid-template-columns:auto minmax(0,1fr);gap:.4rem .5rem}
.prices,.dates{display:flex;justify-content:space-between;gap:.5rem}
.prices{flex-direction:column;margin:-.5em 0;line-height:1;text-align:right}.dates{grid-column:2}
svg{display:block;width:100%;height:14rem;overflow:visible}
path{fill:none;vector-effect:non-scaling-stroke}.grid{stroke:var(--rule)}.hole{fill:var(--hole)}
.line{stroke:var(--line);stroke-width:2;stroke-linejoin:round;stroke-linecap:round}.wicks{stroke:var(--line);stroke-width:2;opacity:.35}
.holes::before{content:"";display:inline-block;width:.8em;height:.8em;margin-right:.4em;background:var(--hole)}
`

const section = (
  { id, symbol, name }: Coin,
  currency: string,
  series: Series<Point | Candle>,
  ohlc: boolean
): string => {
  const { step } = series
  const marks = marksOf(series)
  const [first, last] = [marks[0], marks.at(-1)]
  const title = `<h2><bdi>${htmlText(name ?? id)}</bdi> <small><bdi>${htmlText(symbol?.toUpperCase() ?? "")}</bdi> · ${htmlText(id)}</small></h2>`
  if (first === undefined || last === undefined) return `<section>${title}<p>No prices in this range.</p></section>`
  const gaps = [...series.holes, ...series.doubts]
  const { low, high } = extremesOf(marks)
  const change = (last.price / first.price - 1) * 100
  const percent = Number.isFinite(change) ? `${change < 0 ? "−" : "+"}${Math.abs(change).toFixed(1)}%` : "–"
  const figures = {
    [`Last, ${currency.toUpperCase()}`]: figure(last.price),
    Change: `<span class="${change < 0 ? "down" : "up"}">${percent}</span>`,
    Low: figure(low),
    High: figure(high),
    [`Every ${sizeOf(step)}`]: plural(marks.length, ohlc ? "candle" : "point")
  }
  const list = Object.entries(figures).map(([term, value]) => `<div><dt>${term}</dt><dd>${value}</dd></div>`)
  const label = `${htmlText(name ?? id)}, from ${figure(first.price)} to ${figure(last.price)} ${currency.toUpperCase()}`
  const holes =
    gaps.length === 0 ? "" : `<p class="holes">No data: ${gaps.map((gap) => spanText(gap, step)).join(", ")}</p>`
  return `<section>${title}<dl>${list.join("")}</dl>${chart(marks, gaps, step, label)}${holes}</section>`
}

export const page = (settings: Settings): Format => ({
  header: `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
<title>Price history${settings.isSimulated ? " (simulated)" : ""}</title><link rel="icon" href="data:,">
<style>${style}</style></head><body><main>
<h1>Price history</h1>
${settings.isSimulated ? `<p class="simulated">${simulatedNote}</p>` : `<p><a href="${credit.url}" rel="noreferrer">${credit.text}</a></p>`}
`,
  footer: `<footer>Made with Tidegate. Times are in UTC; a daily price at 00:00 is the close of the day before. The last two days may be revised.</footer>
</main></body></html>
`,
  lines: (coin, currency, series) => [
    { text: section(coin, currency, series, settings.ohlc), time: -Infinity, currency }
  ],
  read: () => undefined
})
