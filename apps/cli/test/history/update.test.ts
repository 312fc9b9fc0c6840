import * as Fs from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { tempFolder, tidegate } from "../cli.ts"

const day = 86_400_000
const midnight = Math.floor(Date.now() / day) * day
const rowsOf = (id, currency, step, figures) =>
  [2, 1, 0].map((ago) => `${id},${new Date(midnight - 20 * day - ago * step).toISOString()},${currency},${figures}`)

/** The times of each series of the updated file. */
const updated = async (lines: ReadonlyArray<string>, keyOf) => {
  const home = tempFolder()
  Fs.writeFileSync(join(home, "p.csv"), `${lines.join("\n")}\n`)
  expect((await tidegate(["history", "--update", "--out=p.csv", "--sandbox"], { home })).status).toBe(0)
  const times: Record<string, Array<number>> = {}
  for (const line of Fs.readFileSync(join(home, "p.csv"), "utf8").trim().split("\n").slice(1)) {
    const cells = line.split(",")
    times[keyOf(cells)] = [...(times[keyOf(cells)] ?? []), Date.parse(cells[1])]
  }
  return times
}

const stepsIn = (times) => [...new Set(times.slice(1).map((time, index) => time - times[index]))]

describe("--update without a range", () => {
  it("continues each series in its own currency and interval", async () => {
    const hour = day / 24
    const times = await updated(
      [
        "id,time,currency,price,market_cap,total_volume",
        ...rowsOf("bitcoin", "usd", day, "1,,"),
        ...rowsOf("bitcoin", "eur", day, "1,,"),
        ...rowsOf("ethereum", "gbp", hour, "1,,")
      ],
      ([id, , currency]) => `${id} ${currency}`
    )
    expect(Object.keys(times)).toEqual(["bitcoin usd", "bitcoin eur", "ethereum gbp"])
    expect(Object.values(times).map(stepsIn)).toEqual([[day], [day], [hour]])
    for (const series of Object.values(times)) expect(series.at(-1)).toBeGreaterThanOrEqual(midnight - day)
  })

  it("keeps the size of a file's candles", async () => {
    const lines = ["id,time,currency,open,high,low,close,interval", ...rowsOf("bitcoin", "usd", 4 * day, "1,1,1,1,4d")]
    const times = await updated(lines, (cells) => cells.at(-1))
    expect(Object.keys(times)).toEqual(["4d"])
    expect(times["4d"].at(-1)).toBeGreaterThan(midnight - 5 * day)
  })
})
