import * as Quote from "@tidegate/history/Quote"
import stringWidth from "string-width"
import { describe, expect, it } from "vitest"
import { sparkline } from "../../src/price/sparkline.ts"
import { renderTable } from "../../src/price/table.ts"

const week = (priceAt) => Array.from({ length: 168 }, (_, hour) => priceAt(hour))
const time = new Date("2026-03-10T00:05:28Z")
const priced = { status: "ok", time, isFinal: false, source: "coingecko", week: week((hour) => hour + 1) } as const
const quotes = [
  { ...priced, input: "BTC", name: "Bitcoin", price: 60_000, rank: 1, marketCap: 1.2e12, change24hPercent: -2.5 },
  { ...priced, input: "0x1", name: "月\x1b[2J".repeat(20), price: 3e-9, source: "geckoterminal" },
  { input: "nope", status: "not_found", notes: ["Misspelt."] }
].map(Quote.make)

const render = (width, at?) => renderTable(quotes, { currency: "eur", at }, { width, colours: 0 })

describe("the sparkline", () => {
  it("spans the week's range, is flat for noise, and leaves holes open", () => {
    expect(sparkline([1, 2, 3, 4, 5, 6, 7, 8], 28)).toBe("▁▂▃▄▅▆▇█")
    const noise = week((hour) => 1 + Math.sin(hour / 9) / 1000)
    expect(new Set(sparkline(noise, 28)).size).toBe(1)
    expect(sparkline([1, null, null, null, 2, 2], 3)).toBe("▁ █")
    expect([sparkline([], 7), sparkline([null, 1], 7)]).toEqual(["", ""])
  })
})

describe("the table of prices", () => {
  it("shows the market in 80 columns", () => {
    expect(render(80)).toMatch(
      /^Token +Rank +Price EUR +24h +Cap +7 days\nBitcoin +#1 +60,000.00 +-2\.5% +1\.20T +▁.*█$/m
    )
  })

  it("keeps every price, source and note at any width", () => {
    for (const at of [undefined, { time: +time, isDay: false }]) {
      for (let width = 20; width <= 130; width += 5) {
        const text = render(width, at)
        expect(Math.max(...text.split("\n").map((line) => stringWidth(line)))).toBeLessThanOrEqual(width)
        for (const part of ["60,000", "3.000e-9", "GeckoTerminal", "not found", "Misspelt."])
          expect(text).toContain(part)
        expect(text).not.toContain("\x1b")
      }
    }
  })

  it("says what a day means, and marks a point that may be revised", () => {
    const text = render(100, { time: Date.parse("2026-03-09"), isDay: true })
    expect(text).toMatch(/2026-03-10 00:05\*.*The close of 2026-03-09.*\* Not final/s)
  })
})
