import { expect, it } from "vitest"
import { type MarketCoin, realMarket } from "../../../test-support/market.ts"
import { describeWithReference } from "../../../test-support/recordings.ts"
import { serve, tempFolder, tidegate } from "./cli.ts"

interface Row {
  readonly input: string
  readonly status: string
  readonly id: string | null
  readonly notes: ReadonlyArray<string>
}

const firstAddress = ({ platforms }: MarketCoin) => Object.values(platforms).find((address) => address.trim())

/** How a coin is written, how many of the top 500 may stay open, and how many at the top may not. */
const forms = [
  ["upper-case symbols", ({ symbol }: MarketCoin) => symbol.toUpperCase(), 30, 100],
  ["lower-case symbols", ({ symbol }: MarketCoin) => symbol.toLowerCase(), 30, 100],
  ["names", ({ name }: MarketCoin) => name, 15, 0],
  ["ids", ({ id }: MarketCoin) => id, 0, 500],
  ["bare first addresses", firstAddress, 5, 0]
] as const

describeWithReference("ath on the real market", () => {
  it("never gives a smaller coin for the top 500, and leaves few open", { timeout: 180_000 }, async () => {
    const market = realMarket()
    const ranks = new Map(market.map(({ id }, at) => [id, at + 1]))
    const [{ env }, home] = [await serve({ market }), tempFolder()]
    for (const [form, write, mostOpen, sureUpTo] of forms) {
      const asked = market.slice(0, 500).flatMap((coin, at) => {
        const text = write(coin)
        return text === undefined ? [] : [{ text, rank: at + 1 }]
      })
      const args = ["ath", "--format", "json", "--", ...new Set(asked.map(({ text }) => text))]
      const rows: ReadonlyArray<Row> = JSON.parse((await tidegate(args, { env, home })).stdout)
      const byInput = new Map(rows.map((row) => [row.input, row]))
      const idFor = (text: string) => {
        const row = byInput.get(text)
        return row?.notes.some((note) => note.includes("was read as a CoinGecko id"))
          ? undefined
          : (row?.id ?? undefined)
      }
      const open = asked.filter(({ text }) => idFor(text) === undefined)
      const smaller = asked.filter(({ text, rank }) => (ranks.get(idFor(text) ?? "") ?? 0) > rank)
      expect(smaller, form).toEqual([])
      expect(open.length, form).toBeLessThanOrEqual(mostOpen)
      expect(
        open.filter(({ rank }) => rank <= sureUpTo),
        form
      ).toEqual([])
    }
  })
})
