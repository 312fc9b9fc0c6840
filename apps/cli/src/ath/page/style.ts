const lengths = Array.from({ length: 101 }, (_, percent) => `.p${percent}{--share:${percent / 100}}`).join("")

/** The page's style sheet. Each row is a grid of its own, so that rows out of sight cost no layout. */
export const style = `
:root {
  --page: #f4f6f9; --card: #fff; --ink: #131a26; --soft: #5a6577; --line: #e3e8ef; --track: #edf0f5; --accent: #0b62d6;
  --green: #0a7a45; --yellow: #856400; --orange: #b8490a; --red: #c4263b;
  --green-fill: #22b573; --yellow-fill: #eec02e; --orange-fill: #f58a3c; --red-fill: #e8505f;
  --limited: #08608a; --unanswered: #7440c0;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #0b0f16; --card: #131924; --ink: #e8edf5; --soft: #94a0b4; --line: #232c3b; --track: #202938; --accent: #6cb0ff;
    --green: #45d694; --yellow: #f0cb4f; --orange: #ffa061; --red: #ff7d8a; --limited: #6fd0f7; --unanswered: #c5a3ff;
  }
}
.green { --tone: var(--green); --fill: var(--green-fill) }
.yellow { --tone: var(--yellow); --fill: var(--yellow-fill) }
.orange { --tone: var(--orange); --fill: var(--orange-fill) }
.red { --tone: var(--red); --fill: var(--red-fill) }
${lengths}
* { box-sizing: border-box; margin: 0 }
[hidden], html:not(.scripted) .needs-script { display: none !important }
body {
  background: var(--page); color: var(--ink); font-variant-numeric: tabular-nums;
  font: 14px/1.45 system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif;
}
main { max-width: 1280px; margin: auto; padding: 36px 24px; font-variant-numeric: tabular-nums }
a { color: var(--accent) }
button, input { font: inherit; color: inherit; background: none; border: 0; padding: 0 }
button:enabled { cursor: pointer }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; border-radius: 6px }
header { display: flex; flex-wrap: wrap; gap: 12px 24px; align-items: center; justify-content: space-between }
h1 { font-size: 28px; letter-spacing: -.025em; line-height: 1.25 }
header p, dt, dd span, small, footer, .symbol, .notes, .chart p, #shown, #nothing { color: var(--soft) }
header .simulated {
  padding: 7px 14px; border-radius: 10px; font-weight: 600; color: var(--ink);
  border: 1px solid var(--yellow-fill); background: color-mix(in srgb, var(--yellow-fill) 16%, transparent);
}
.overview { display: grid; grid-template-columns: 2fr 3fr; gap: 12px; margin: 24px 0 12px }
.tiles { display: grid; grid-template-columns: 1fr 1fr; gap: 12px }
.tiles div, .chart, .list { background: var(--card); border: 1px solid var(--line); border-radius: 14px }
.tiles div, .chart { padding: 16px 18px }
dd b { display: block; font-size: 28px; letter-spacing: -.02em; line-height: 1.3 }
dd span, small, .chart p, footer { font-size: 12px }
.chart { display: grid; grid-template: auto 1fr / 1fr auto; align-items: baseline; gap: 8px }
h2 { font-size: 14px }
.bins { grid-column: 1 / -1; align-self: stretch; display: grid; grid-template-columns: repeat(10, minmax(0, 1fr)); gap: 6px }
.bins button { display: flex; flex-direction: column; justify-content: end; font-size: 12px; white-space: nowrap }
.bins i { width: 100%; height: calc(2px + 128px * var(--share)); margin: 3px 0 6px; border-radius: 6px 6px 2px 2px; background: var(--fill) }
.bins b, .bins span { align-self: center }
.bins span, .bins :disabled b { color: var(--soft); font-weight: 400 }
.bins em { font-style: normal }
.bins :disabled i { background: var(--line) }
.bins button:enabled:hover i { filter: brightness(1.1) }
.bins:has([aria-pressed=true]) [aria-pressed=false] i { opacity: .25 }
.bins [aria-pressed=true] span { color: var(--ink); font-weight: 700 }
.legend { margin: 16px 4px 12px; font-size: 13px; color: var(--limited) }
.tools { display: flex; gap: 14px; align-items: center; padding: 14px 18px; white-space: nowrap }
input { flex: 0 1 380px; min-width: 0; padding: 8px 12px; border: 1px solid var(--line); border-radius: 9px; background: var(--page) }
#shown { margin-left: auto }
#reset { color: var(--accent); font-weight: 600 }
#nothing { padding: 40px; text-align: center }
table, thead, tbody { display: block }
thead { position: sticky; top: 0; z-index: 1; background: var(--card); border-radius: 14px 14px 0 0; border-bottom: 1px solid var(--line) }
tr {
  display: grid; gap: 0 18px; align-items: center; padding: 9px 18px;
  grid-template-columns: minmax(0, 1fr) 100px 108px 84px minmax(140px, .75fr) 104px 172px 80px;
}
th, td { padding: 0; min-width: 0; text-align: left }
thead th { font-size: 12px; color: var(--soft); white-space: nowrap }
thead button { padding: 4px 0 }
thead [aria-sort] { color: var(--accent) }
[aria-sort=ascending] button::after { content: " ↑" / "" }
[aria-sort=descending] button::after { content: " ↓" / "" }
thead th:is(:nth-child(2), :nth-child(3), :nth-child(8)), .price, .ath, .cap { text-align: right }
tbody tr { content-visibility: auto; contain-intrinsic-size: auto 38px; border-bottom: 1px solid var(--line) }
tbody tr:last-child { border: 0 }
tbody tr:hover { background: color-mix(in srgb, var(--track) 45%, transparent) }
tbody th p { font-weight: 600; overflow-wrap: anywhere; max-height: 4.35em; overflow: hidden }
small { display: block; font-weight: 400; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.symbol { margin-left: 2px; font-size: 12px; font-weight: 500 }
.change:is(.green, .red) { color: var(--tone) }
.stale { color: var(--yellow); font-weight: 600 }
.empty { color: var(--soft) }
.price, .ath, .date { white-space: nowrap }
.distance { display: flex; gap: 10px; align-items: center }
.distance b { flex: 0 0 70px; text-align: right; white-space: nowrap; color: var(--tone) }
.bar { flex: 1; height: 8px; border-radius: 4px; background: var(--track) }
.bar::before { content: ""; display: block; height: 100%; width: max(4px, 100% * var(--share)); border-radius: 4px; background: var(--fill) }
.striped::before { background: repeating-linear-gradient(120deg, var(--fill) 0 2px, transparent 2px 6px) }
.bar, .bins i { print-color-adjust: exact; forced-color-adjust: none }
.coverage span { font-size: 12px; white-space: nowrap; color: var(--soft) }
.coverage span:not(.whole) {
  padding: 3px 9px; border-radius: 20px; font-weight: 600; color: var(--badge);
  background: color-mix(in srgb, var(--badge) 12%, transparent);
}
.limited { --badge: var(--limited) }
.unanswered { --badge: var(--unanswered) }
.failed { --badge: var(--red) }
.notes { grid-column: 1 / -1; margin-top: 6px; padding-left: 9px; border-left: 2px solid var(--line); font-size: 12px; overflow-wrap: anywhere }
footer { padding: 20px 4px }
@media (max-width: 1120px) {
  main { padding: 20px 12px }
  .overview { grid-template-columns: minmax(0, 1fr) }
  .tiles div, .chart { padding: 12px 14px }
  dd b, h1 { font-size: 24px }
  .tools { padding: 12px 14px }
  input { font-size: 16px }
  thead tr { display: flex; gap: 6px; padding: 8px 14px; overflow-x: auto }
  thead th { flex: none }
  thead button { padding: 7px 12px; border-radius: 20px; background: var(--track) }
  tbody tr {
    grid-template: "name name distance" "price price ath" "source whole date" / auto minmax(0, 1fr) minmax(150px, 45%);
    gap: 2px 8px; padding: 12px 14px; contain-intrinsic-size: auto 80px;
  }
  tbody th { grid-area: name }
  .distance { grid-area: distance; justify-content: end; flex-direction: row-reverse }
  .distance b { flex-basis: auto }
  .price { grid-area: price; text-align: left }
  .ath { grid-area: ath }
  .price::before, .ath::before { content: "Price "; font-size: 12px; color: var(--soft) }
  .ath::before { content: "ATH " }
  .source { grid-area: source }
  .source small { display: none }
  .date { grid-area: date; text-align: right }
  .source, .date { font-size: 12px; color: var(--soft) }
  .coverage { grid-column: 1 / -1; padding: 2px 0 }
  .coverage:has(.whole) { grid-area: whole; padding: 0; font-size: 12px }
  .cap { grid-column: 1 / -1; text-align: left; font-size: 12px; color: var(--soft) }
  .cap::before { content: "Market cap " }
  .cap small { display: inline }
  tbody .empty { display: none }
}
@media (max-width: 560px) {
  .bins { gap: 3px }
  .bins em, .chart p { display: none }
  .bins i { height: calc(2px + 84px * var(--share)) }
}
@media print { .needs-script { display: none } tbody tr { content-visibility: visible; break-inside: avoid } }
`
