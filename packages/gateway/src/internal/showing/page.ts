/**
 * The status page. It is whole without its script, which only fetches it again.
 */
import { sumAll } from "effect/Number"
import type { ProviderStatus, Status } from "./status.ts"

const style = `
:root{color-scheme:light dark;--ink:#17232e;--soft:#566573;--line:#dbe2e8;--card:#fff;--page:#f4f6f8;--asked:#9cc7e4;--sent:#0b5c94;--bad:#b3261e}
@media(prefers-color-scheme:dark){:root{--ink:#e6edf3;--soft:#9aa8b5;--line:#2c3843;--card:#18212a;--page:#0f161c;--asked:#35607f;--sent:#8fd0ff;--bad:#ff8a80}}
*{box-sizing:border-box}
body{margin:0 auto;max-width:60rem;padding:1rem;font:15px/1.4 system-ui,sans-serif;color:var(--ink);background:var(--page)}
h1{font-size:1.3rem;margin:.5rem 0 0}h2{font-size:1rem;margin:0 0 .6rem}
header p,dt,th,.axis,.empty{color:var(--soft);font-weight:400}header p{margin:.2rem 0 1rem}.empty{margin:0}
dl{display:flex;flex-wrap:wrap;gap:.6rem;margin:0}
dl div,section{background:var(--card);border:1px solid var(--line);border-radius:8px;padding:.8rem}
dl div{flex:1 1 8rem}dt{font-size:.85rem}dd{margin:0;font-size:1.3rem;font-weight:600}section{margin-top:.6rem}
table{width:100%;border-collapse:collapse}dd,td{font-variant-numeric:tabular-nums}
th,td{padding:.35rem 0 .35rem .7rem;text-align:right}td{border-top:1px solid var(--line)}
th:first-child,td:first-child{text-align:left;padding-left:0;overflow-wrap:break-word}
svg{display:block;width:100%;height:9rem;border-bottom:1px solid var(--line)}
.asked{fill:var(--asked);background:var(--asked)}.sent{fill:var(--sent);background:var(--sent)}
.axis{display:flex;justify-content:space-between;gap:1rem;font-size:.85rem;margin:.3rem 0}
i{display:inline-block;width:.7em;height:.7em;margin-right:.3em}.bad,#offline{color:var(--bad)}`

export const script = `const refresh = async () => {
  const page = await fetch(location.origin + location.pathname)
    .then((response) => (response.ok ? response.text() : ""))
    .catch(() => "")
  const main = new DOMParser().parseFromString(page, "text/html").querySelector("main")
  document.getElementById("offline").hidden = main !== null
  const shown = document.querySelector("main")
  if (main !== null && main.innerHTML !== shown.innerHTML) shown.replaceWith(main)
  setTimeout(refresh, 2000)
}
setTimeout(refresh, 2000)
`

const mostRoutes = 8

const asText = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)

const count = (value: number): string =>
  value.toLocaleString(
    "en",
    value < 1e6 ? { maximumFractionDigits: 0 } : { notation: "compact", maximumFractionDigits: 2 }
  )

const table = (header: ReadonlyArray<string>, rows: ReadonlyArray<ReadonlyArray<string>>, ifEmpty: string): string => {
  const row = (tag: string, cells: ReadonlyArray<string>) =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`
  return rows.length === 0
    ? `<p class="empty">${ifEmpty}</p>`
    : `<table>${row("th", header)}${rows.map((cells) => row("td", cells)).join("")}</table>`
}

const totals = ({ providers, waiting }: Status): string => {
  const total = (field: "requests" | "calls" | "hits" | "creditsSaved") => sumAll(providers.map((row) => row[field]))
  const requests = total("requests")
  const figures = {
    Requests: count(requests),
    "Calls sent": count(total("calls")),
    "Hit rate": requests === 0 ? "–" : `${Math.floor((100 * total("hits")) / requests)}%`,
    "Credits saved": count(total("creditsSaved")),
    "Waiting now": count(waiting)
  }
  const cards = Object.entries(figures).map(([name, value]) => `<div><dt>${name}</dt><dd>${value}</dd></div>`)
  return `<dl>${cards.join("")}</dl>`
}

const outlook = ({ creditsLeft, runsOutAt, stretch }: ProviderStatus): string => {
  if (creditsLeft === 0) return '<span class="bad">Spent</span>'
  if (stretch !== undefined && stretch > 1)
    return `Paced: lifetimes ×${stretch < 10 ? stretch.toFixed(1) : count(stretch)}`
  if (runsOutAt === undefined) return "Last the month"
  const day = runsOutAt.toLocaleDateString("en-GB", { day: "numeric", month: "short", timeZone: "UTC" })
  return stretch === undefined ? `<span class="bad">Run out on ${day.replace(" ", "&nbsp;")}</span>` : "Will be paced"
}

const credits = ({ providers }: Status): string =>
  table(
    ["Provider", "Left", "At this pace"],
    providers.flatMap((row) =>
      row.creditsLeft === undefined ? [] : [[asText(row.provider), count(row.creditsLeft), outlook(row)]]
    ),
    "No provider has a monthly cap or a budget."
  )

const routes = ({ providers }: Status): string =>
  table(
    ["Route", "Calls", "Credits"],
    providers
      .flatMap(({ provider, routes }) => routes.map((row) => ({ ...row, provider })))
      .sort((a, b) => b.credits - a.credits || b.calls - a.calls)
      .slice(0, mostRoutes)
      .map((row) => [
        asText(`${row.provider} ${row.route}`).replaceAll("/", "<wbr>/"),
        count(row.calls),
        count(row.credits)
      ]),
    "No call has been sent yet."
  )

const chart = ({ lastHour }: Status): string => {
  const peak = Math.max(...lastHour.flatMap(({ requests, calls }) => [requests, calls]))
  const bar = (kind: string, index: number, value: number): string => {
    const height = Math.max(1.5, (100 * value) / peak).toFixed(1)
    return value === 0
      ? ""
      : `<rect class="${kind}" x="${index * 10 + 1}" y="-${height}" width="8" height="${height}"/>`
  }
  const bars = lastHour.map(({ requests, calls }, index) => bar("asked", index, requests) + bar("sent", index, calls))
  return `<p class="axis"><span>Peak: ${count(peak)} a minute</span><span><i class="asked"></i>Requests <i class="sent"></i>Calls sent</span></p>
<svg viewBox="0 -100 ${lastHour.length * 10} 100" preserveAspectRatio="none" role="img" aria-label="Requests and calls in each minute">${bars.join("")}</svg>
<p class="axis"><span>An hour ago</span><span>Now</span></p>`
}

export const pageHtml = (status: Status): string => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>Tidegate</title><link rel="icon" href="data:,"><style>${style}</style><script src="live.js" defer></script></head>
<body><header><h1>Tidegate</h1><p>Since the gateway started. <span id="offline" role="alert" hidden>It is not answering, so these figures are old.</span></p></header>
<main>${totals(status)}
<section><h2>The last hour</h2>${chart(status)}</section>
<section><h2>Credits this month</h2>${credits(status)}</section>
<section><h2>Costliest routes</h2>${routes(status)}</section></main></body></html>
`
