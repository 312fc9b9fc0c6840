/**
 * The report as one web page. It reads without its script, and its policy forbids every request.
 */
import type { Row } from "@tidegate/ath/Row"
import { credit, simulatedNote } from "../../shared/output/credit.ts"
import { hashOf, htmlText as text } from "../../shared/output/html.ts"
import { toneOfChange } from "../../shared/terminal/figures.ts"
import { count, plural } from "../../shared/terminal/text.ts"
import { bandOf, formatDistance, isLimited, limitsNote, owesCredit, type Report, wordsOf } from "../figures.ts"
import { script } from "./script.ts"
import { style } from "./style.ts"

/** The policy allows no style attribute, so lengths are classes, in whole percent. */
const lengthClass = (percent: number): string => `p${Math.min(100, Math.max(0, Math.ceil(percent)))}`

const bins = 10

/** Bin 0 is from 0 to -10% inclusive, so that each bin has one colour. */
const binOf = (percent: number): number => Math.min(bins - 1, Math.max(0, Math.ceil(-percent / 10) - 1))

/** A lower bound is often just the present price, so counting it would crowd the top of the chart. */
const chartedDistance = (row: Row): number | null => (row.coverage === "lower_bound" ? null : row.fromAthPercent)

const tile = (title: string, value: string, remark: string): string =>
  `<div><dt>${title}</dt><dd><b>${value}</b><span>${remark}</span></dd></div>`

const tiles = (rows: ReadonlyArray<Row>, distances: ReadonlyArray<number>): string => {
  const sorted = distances.toSorted((a, b) => a - b)
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]]
  const median = low === undefined || high === undefined ? "–" : formatDistance((low + high) / 2)
  const near = rows.filter((row) => !isLimited(row) && bandOf(row.fromAthPercent ?? -100) === "green").length
  return `<dl class="tiles">${[
    tile("Median distance", median, `of ${count(distances.length)} with a history`),
    tile("Near their high", count(near), "within 10% of it"),
    tile("Limited history", count(rows.filter(isLimited).length), "true high may be higher"),
    tile("Without a high", count(rows.filter(({ status }) => status !== "ok").length), "each row says why")
  ].join("")}</dl>`
}

const chart = (distances: ReadonlyArray<number>): string => {
  const sizes = Array.from({ length: bins }, (_, bin) => distances.filter((percent) => binOf(percent) === bin).length)
  const tallest = Math.max(1, ...sizes)
  const columns = sizes.map((size, bin) => {
    const range = `${bin * 10}–${bin * 10 + 10}`
    const name = `${range}% below the high: ${plural(size, "token")}`
    const look = `${bandOf(-10 * (bin + 1))} ${lengthClass((100 * size) / tallest)}`
    return (
      `<button type="button" class="${look}" data-bin="${bin}" aria-pressed="false" aria-label="${name}"` +
      `${size === 0 ? " disabled" : ""}><b>${count(size)}</b><i></i><span>${bin * 10}<em>–${bin * 10 + 10}</em></span></button>`
    )
  })
  return `<section class="chart"><h2>Percent below the high</h2><p class="needs-script">Pick a bar to list its tokens</p>
<div class="bins">${columns.join("")}</div></section>`
}

const sortable = (value: number | null): string => (value === null ? "" : ` data-value="${value}"`)

const tableRow = (row: Row): string => {
  const words = wordsOf(row)
  const { fromAthPercent: percent, status } = row
  const cell = (kind: string, value: number | null, content: string) =>
    `<td class="${kind}${content ? "" : " empty"}"${sortable(value)}>${content || "–"}</td>`
  const charted = chartedDistance(row)
  const others = [row.id, row.address].filter((name) => name !== null && !row.input.includes(name))
  const given =
    row.input === words.name ? "" : `<small title="${text(row.input)}"><bdi>${text(row.input)}</bdi></small>`
  const bar =
    percent === null
      ? ""
      : `<i class="bar${isLimited(row) ? " striped" : ""} ${lengthClass(100 + percent)}" aria-hidden="true"></i>`
  const badge = status !== "ok" ? (status === "error" ? "failed" : "unanswered") : isLimited(row) ? "limited" : "whole"
  const confidence = row.confidence === null ? "" : `<small>confidence ${row.confidence.toFixed(2)}</small>`
  const change =
    words.change && `<small class="change ${toneOfChange(words.change) ?? ""}">${words.change} in 24h</small>`
  const age = words.age && `<small class="stale">${words.age}</small>`
  return [
    `<tr${percent === null ? "" : ` class="${bandOf(percent)}"`}`,
    charted === null ? "" : ` data-bin="${binOf(charted)}"`,
    ` data-find="${text([...others, row.chain].join(" ").trim())}">`,
    `<th scope="row"><p><bdi>${text(words.name)}</bdi> <bdi class="symbol">${text(words.symbol)}</bdi></p> ${given}</th>`,
    cell("price", row.price, words.price && words.price + (age || change)),
    cell("ath", row.ath, words.ath),
    cell("date", row.athDate === null ? null : Date.parse(row.athDate), text(words.date)),
    cell("distance", percent, percent === null ? "" : `<b>${words.distance}</b>${bar}`),
    cell("source", null, words.source && `${text(words.source)} ${confidence}`),
    cell("coverage", null, `<span class="${badge}">${text(words.coverage)}</span>`),
    cell("cap", row.marketCap || null, words.cap && `${words.cap} <small>${words.rank}</small>`),
    row.notes.length === 0 ? "" : `<td class="notes"><bdi>${text(row.notes.join(" "))}</bdi></td>`,
    "</tr>"
  ].join("")
}

const table = ({ rows, currency }: Report): string => {
  const unit = text(currency.toUpperCase())
  const titles = ["Token", `Price ${unit}`, `ATH ${unit}`, "Date", "From ATH", "Source", "Coverage", "Market cap"]
  const head = titles.map((title) => `<th scope="col"><button type="button">${title}</button></th>`)
  return `<section class="list"><div class="tools needs-script">
<input type="search" placeholder="Name, symbol or address" aria-label="Search" autocomplete="off" spellcheck="false">
<p id="shown" role="status"></p><button type="button" id="reset" hidden>Show all</button></div>
<table aria-label="All-time highs"><thead><tr>${head.join("")}</tr></thead><tbody>
${rows.map(tableRow).join("\n")}
</tbody></table><p id="nothing"${rows.length === 0 ? "" : " hidden"}>No token matches.</p></section>`
}

export const renderPage = (report: Report): string => {
  const { rows, currency, isSimulated, at } = report
  const distances = rows.flatMap((row) => chartedDistance(row) ?? [])
  const time = `${new Date(at).toISOString().slice(0, 16).replace("T", " ")} UTC`
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`
  const link = `<a href="${credit.url}" rel="noreferrer">${credit.text}</a> · `
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
<title>All-time highs${isSimulated ? " (simulated)" : ""}</title><link rel="icon" href="data:,">
<style>${style}</style></head><body><main>
<header><div><h1>All-time highs</h1>
<p>${!isSimulated && owesCredit(rows) ? link : ""}${plural(rows.length, "token")} in ${text(currency.toUpperCase())} · ${time}</p></div>
${isSimulated ? `<p class="simulated">${simulatedNote}</p>` : ""}</header>
<div class="overview">${tiles(rows, distances)}${chart(distances)}</div>
${rows.some(isLimited) ? `<p class="legend">${limitsNote}</p>` : ""}
${table(report)}
<footer>Made with Tidegate. A token's bar shows its price as a share of its high. The chart leaves out lower bounds.</footer>
</main><script>${script}</script></body></html>
`
}
