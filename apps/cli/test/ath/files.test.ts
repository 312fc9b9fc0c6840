import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import * as Token from "@tidegate/tokens/Token"
import * as Watchlist from "@tidegate/tokens/Watchlist"
import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { workbook } from "../../../../packages/tokens/test/files/workbook.ts"
import { realMarket } from "../../../../test-support/market.ts"
import { describeWithReference, referenceFolder } from "../../../../test-support/recordings.ts"
import { serve, tempFolder, tidegate } from "../cli.ts"

describeWithReference("ath on the files that people bring", () => {
  it("finds the coins of each export on the real market", async () => {
    const path = (name) => join(referenceFolder, "exports", name)
    const expected = Object.entries(JSON.parse(readFileSync(path("expected.json"), "utf8")))
    const { env } = await serve({ market: realMarket() })
    const files = expected.flatMap(([name]) => ["-f", path(name)])
    const { status, stdout, stderr } = await tidegate(["ath", "--format", "json", ...files], { env })
    const rows = JSON.parse(stdout)
    for (const [name, ids] of expected) {
      const { tokens } = await Effect.runPromise(Watchlist.read(readFileSync(path(name))))
      const own = rows.splice(0, tokens.length)
      expect(own.map(({ input }) => input)).toEqual(tokens.map(Token.label))
      expect([name, new Set(own.map(({ id }) => id))]).toEqual([name, new Set(ids)])
    }
    expect([status, rows]).toEqual([0, []])
    expect(stderr).toMatch(/coinbase.csv: using the column "Asset".*kraken.csv, skipped as money: ZUSD/s)
  })
})

describe("ath's files", () => {
  it("may be a workbook or compressed, and a near miss gets its suggestion", async () => {
    const home = tempFolder()
    writeFileSync(
      join(home, "a.xlsx"),
      workbook({
        A: [
          ["Coin", "Qty"],
          ["ETH", 1]
        ]
      })
    )
    const options = { home, stdin: gzipSync("bitcion\nsolana") }
    const { stdout, stderr } = await tidegate(["ath", "--sandbox", "-f", "a.xlsx", "-", "--format", "json"], options)
    expect(JSON.parse(stdout).map(({ id }) => id)).toEqual(["ethereum", null, "solana"])
    expect(stderr).toMatch(/"bitcion" was not found. Did you mean bitcoin/i)
  })

  it("names the likely cause where most rows are not found", async () => {
    const stdin = "Ref,Asset\n65c5018a2f1b7e0d3c4a9b11,BTC\n65c5018a2f1b7e0d3c4a9b12,ETH"
    const { stderr } = await tidegate(["ath", "--sandbox", "--column", "ref"], { stdin })
    expect(stderr).toMatch(/Most tokens were not found: 2 of 2.*transactions.*--column/)
  })

  it.each([
    ["JSON", `[${"{},".repeat(15_000_000)}{}]`, /more than 200,000 rows/],
    ["nested JSON", "[".repeat(45_000_000), /nested more than 64/],
    ["one line", "a,".repeat(22_000_000), /too long for a row/]
  ])("are refused within a small heap: 45 MB of %s", async (_, stdin, message) => {
    const result = await tidegate(["ath"], { stdin, env: { NODE_OPTIONS: "--max-old-space-size=128" } })
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) })
  })
})
