import { stripVTControlCharacters } from "node:util"
import { parse } from "csv-parse/sync"
import * as FastCheck from "effect/FastCheck"
import stringWidth from "string-width"
import { describe, expect, it } from "vitest"
import { formatDistance } from "../../src/ath/figures.ts"
import { readRecords, renderCsv, renderJson } from "../../src/ath/records.ts"
import { renderTable } from "../../src/ath/table/table.ts"
import { arrange } from "../../src/ath/view.ts"
import { formatCap, formatChange, formatPrice } from "../../src/shared/terminal/figures.ts"
import { terminalOf } from "../../src/shared/terminal/style.ts"
import { ambiguous, hostile, lowerBound, partial, report, row } from "./rows.ts"

const pipe = { width: Number.POSITIVE_INFINITY, colours: 0 }
const steering = /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/u

describe("figures", () => {
  it("shows any price to four digits, in little room", () => {
    const prices = FastCheck.tuple(
      FastCheck.double({ min: 1, max: 10, noNaN: true }),
      FastCheck.integer({ min: -300, max: 300 }).map((n) => (n % 2 ? n % 14 : n))
    )
    FastCheck.assert(
      FastCheck.property(prices, ([digits, exponent]) => {
        const price = digits * 10 ** exponent
        const text = formatPrice(price)
        return text.length <= 11 && Math.abs(Number(text.replaceAll(",", "")) / price - 1) <= 0.0005
      }),
      { seed: 1, numRuns: 1000 }
    )
    expect([1e-12, 0.00001234, 1, 85_980.061, 1e12].map(formatPrice)).toEqual([
      "1.000e-12",
      "0.00001234",
      "1.0000",
      "85,980.06",
      "1.000e+12"
    ])
  })

  it("shows caps and changes in few digits", () => {
    expect([2.338e12, 999_600_000, 12_000, 512].map(formatCap)).toEqual(["2.34T", "1.00B", "12.0K", "512"])
    expect([1.26, -0.01, -12, 25_000].map(formatChange)).toEqual(["+1.3%", "0.0%", "-12.0%", "+25.0K%"])
  })

  it("rounds no distance to all or nothing", () => {
    expect([0, -0.0001, -12.34, -99.99999, -100].map(formatDistance)).toEqual([
      "0.0%",
      "-0.01%",
      "-12.3%",
      "-99.99%",
      "-100.0%"
    ])
  })
})

describe("the table", () => {
  it.each([
    [-10, "32"],
    [-10.1, "33"],
    [-50, "33"],
    [-50.1, "38;5;208"],
    [-90, "38;5;208"],
    [-90.1, "31"]
  ])("colours %d%% with code %s", (fromAthPercent, code) => {
    const table = renderTable(report([row({ fromAthPercent })]), { ...pipe, colours: 256 })
    expect(table).toContain(`\x1b[${code}m${fromAthPercent.toFixed(1)}%`)
  })

  it("has colour on a terminal only, unless the settings say otherwise", () => {
    const colours = (env, columns) => terminalOf(env, columns).colours
    expect([colours({}, 80), colours({ NO_COLOR: "" }, 80), colours({ FORCE_COLOR: "1" })]).toEqual([256, 256, 256])
    expect([colours({}), colours({ NO_COLOR: "1" }, 80), colours({ FORCE_COLOR: "0" }, 80)]).toEqual([0, 0, 0])
    expect([colours({ TERM: "dumb" }, 80), colours({ TERM: "linux" }, 80)]).toEqual([0, 16])
  })

  it.each([24, 40, 60, 80, 90, 105, 120, 200])("fits %d columns, and loses no figure or limit", (width) => {
    const rows = [row({ price: 1.234e-12 }), partial, lowerBound, ambiguous, ...hostile]
    const table = renderTable(report(rows), { width, colours: 0 })
    expect(Math.max(...table.split("\n").map((line) => stringWidth(line)))).toBeLessThanOrEqual(width)
    const facts = ["1.234e-12", "2025-10-06", "≥120,000", "≤-50.0%", "since 2026-06-20", "lower bound", "DexScreener"]
    for (const fact of [...facts, "ambiguous", "twin-a or twin-b"]) expect(table.replace(/\s+/g, " ")).toContain(fact)
    expect(table).not.toMatch(steering)
    expect(stripVTControlCharacters(renderTable(report(rows), { width, colours: 256 }))).toBe(table)
  })

  it("shows rank, cap and change where they fit, and the age of stale figures at any width", () => {
    const rows = [{ ...row({ rank: 1, marketCap: 2.338e12, change24hPercent: 1.26 }), staleFor: 180_000 }]
    expect(renderTable(report(rows), pipe)).toMatch(/Bitcoin BTC +#1 +2.34T +60,000.00 +3 min old +\+1.3%/)
    for (const width of [40, 80, 100]) expect(renderTable(report(rows), { width, colours: 0 })).toContain("3 min old")
  })

  it("aligns columns past wide characters", () => {
    const lines = renderTable(report([row(), ...hostile]), pipe).match(/.*2025-10-06/g)
    expect(lines).toHaveLength(hostile.length + 1)
    expect(new Set(lines.map((line) => stringWidth(line))).size).toBe(1)
  })

  it("credits CoinGecko for real data, and marks simulated data", () => {
    expect(renderTable(report([row()]), pipe)).toMatch(/Powered by CoinGecko/)
    expect(renderTable(report([row()], true), pipe)).toMatch(/Simulated data/)
  })
})

describe("JSON and CSV", () => {
  const fields =
    "input status id symbol name chain address price ath athDate fromAthPercent source confidence coverage coveredSince notes rank marketCap change24hPercent currency"

  it("gives JSON the rows exactly, with nothing that steers a terminal", () => {
    const json = renderJson(report([partial, ...hostile]))
    expect(JSON.parse(json)).toEqual([partial, ...hostile].map((one) => ({ ...one, currency: "usd" })))
    expect(Object.keys(JSON.parse(json)[0]).join(" ")).toBe(fields)
    expect(json).not.toMatch(steering)
    expect(JSON.parse(renderJson(report([])))).toEqual([])
  })

  it.each([
    ["json", renderJson],
    ["csv", (content) => renderCsv(content, true)]
  ])("reads its %s back, but not as another currency or as real data", (format, render) => {
    const content = report([partial, ambiguous, row({ input: "=1", price: 1.23456789e-12, rank: 3 })], true)
    const text = render(content)
    expect(readRecords(text, format, content)).toEqual(content.rows)
    expect(readRecords(text, format, { ...content, isSimulated: false })).toBeUndefined()
    expect(() => readRecords(text, format, { ...content, currency: "eur" })).toThrow()
  })

  it("keeps CSV text as text and numbers as numbers", () => {
    const csv = renderCsv(report([{ ...partial, price: 1.23456789e-12 }, ambiguous, ...hostile], true), true)
    const records = parse(csv, { columns: true })
    expect(Object.keys(records[0]).join(" ")).toBe(fields)
    expect(records[0]).toMatchObject({ fromAthPercent: "-50", price: "1.23456789e-12", coverage: "partial" })
    expect(records[1]).toMatchObject({ ath: "", notes: expect.stringMatching(/twin-b\. Simulated/) })
    expect(records.map(({ name }) => name)).toContain("'=1+1")
    expect(csv).not.toMatch(steering)
  })
})

describe("sorting and filters", () => {
  const rows = [
    row({ input: "a", fromAthPercent: -95 }),
    ambiguous,
    row({ input: "b", fromAthPercent: -10 }),
    row({ input: "c" })
  ]
  const order = (view) => arrange(rows, { sort: "input", ...view }).map(({ input }) => input)

  it("puts unknown values last in both directions", () => {
    expect(order({ sort: "distance" })).toEqual(["b", "c", "a", "TWIN"])
    expect(order({ sort: "distance", reverse: true })).toEqual(["a", "c", "b", "TWIN"])
    expect(order({ sort: "price" })).toEqual(["a", "b", "c", "TWIN"])
  })

  it("shows a coin once where that is asked for", () => {
    expect(order({ unique: true })).toEqual(["a", "TWIN"])
  })

  it("includes the bounds of a filter", () => {
    expect(order({ maxDrop: 10 })).toEqual(["b"])
    expect(order({ minDrop: 50 })).toEqual(["a", "c"])
    expect(order({ minDrop: 11, maxDrop: 50 })).toEqual(["c"])
  })
})

describe("the note on a blank rank", () => {
  it("is a footnote only where the table has that column", () => {
    const unranked = row({ marketCap: 1e9, notes: ["No rank or 24-hour change came with the price."] })
    expect(renderTable(report([unranked]), pipe)).not.toContain("[1]")
    expect(renderTable(report([unranked, row({ rank: 1 })]), pipe)).toContain("[1] No rank")
  })
})
