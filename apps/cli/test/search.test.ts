import { describe, expect, it } from "vitest"
import { serve, tempFolder, tidegate } from "./cli.ts"

const market = [
  { id: "dogecoin", symbol: "doge", name: "Dogecoin", market_cap: 4e10 },
  { id: "doge-killer", symbol: "leash", name: "Doge\u001b[31m Killer", market_cap: 1e6 },
  { id: "doge", symbol: "odd", name: "Odd", market_cap: null },
  { id: "other", symbol: "oth", name: "Other", market_cap: 5 }
]

describe("search", () => {
  it("shows the candidates, largest first, and pays for them once", async () => {
    const [{ env, log }, home] = [await serve({ market }), tempFolder()]
    const json = await tidegate(["search", "doge", "--format", "json"], { env, home })
    expect(JSON.parse(json.stdout)).toMatchObject([
      { id: "dogecoin", symbol: "doge", name: "Dogecoin", rank: 1, marketCap: 4e10 },
      { id: "doge-killer", rank: 2 },
      { id: "doge", rank: null, marketCap: null }
    ])
    const table = await tidegate(["search", "DOGE", "--limit", "2"], { env, home })
    expect(table.stdout).toMatch(/^Id .*\ndogecoin +DOGE +Dogecoin +1 +40,000,000,000\ndoge-killer .*\n$/)
    expect(table.stdout).not.toContain("\u001b")
    expect([json.status, table.status, log().length]).toEqual([0, 0, 2])
  })

  it("says so when nothing matches", async () => {
    const { env } = await serve({ market })
    const { status, stdout, stderr } = await tidegate(["search", "no", "such", "--format", "json"], { env })
    expect([status, JSON.parse(stdout)]).toEqual([0, []])
    expect(stderr).toContain('no coin for "no such"')
  })

  it("refuses what names no token, before any call", async () => {
    const { status, stderr } = await tidegate(["search", "1.23E+47"])
    expect(status).toBe(2)
    expect(stderr).toContain("spreadsheet")
  })
})
