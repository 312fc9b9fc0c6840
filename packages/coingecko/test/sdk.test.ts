import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { assert, describe, it } from "@effect/vitest"
import { inject } from "vitest"
import { installedSdk } from "../scripts/sdk/readSdk.ts"
import { specCheck } from "./specCheck.ts"

/** A copy of the installed SDK, with each first match replaced. */
const sdkWith = (edits: Array<[file: string, before: string | RegExp, after: string]>) => {
  const folder = mkdtempSync(join(inject("scratch"), "sdk-"))
  for (const part of ["package.json", "src/resources"]) {
    cpSync(join(installedSdk(), part), join(folder, part), { recursive: true })
  }
  for (const [file, before, after] of edits) {
    const path = join(folder, "src/resources", `${file}.ts`)
    writeFileSync(path, readFileSync(path, "utf8").replace(before, after))
  }
  return folder
}

describe("spec:check against the official SDK", () => {
  it("finds no difference but the known ones in the installed SDK", async () => {
    const { status, output } = await specCheck()
    assert.match(output, /^No drift from the 102 routes of SDK [\d.]+\.\n$/)
    assert.equal(status, 0)
  })

  it("exits 1, and names each kind of new difference and each known one that has gone", async () => {
    const sdk = sdkWith([
      ["ping", "'/ping'", "'/pong'"],
      ["coins/markets", "  category?: string;", "  sector?: string;"],
      ["coins/markets", "  vs_currency: string;", "  vs_currency?: string;"],
      ["coins/markets", "'volume_asc'", "'rank_asc'"],
      ["coins/markets", "`200d`", "`200d`, `5y`"],
      ["coins/markets", / ath: /, " all_time_high: "],
      ["coins/markets", / atl: number/, " atl: string"],
      ["coins/markets", " symbol: string;", " symbol?: string;"],
      ["onchain/wallets/balances", "page?: number", "page: number"],
      ["onchain/wallets/balances", "value_usd_min?: number", "value_usd_min?: boolean"],
      ["onchain/wallets/pnl", "total_buy_usd: string;", "total_buy_usd: string; fees_usd: string;"],
      ["news", "'pt'", "'pt' | 'pt-br'"]
    ])
    const { status, output } = await specCheck("--sdk", sdk)
    assert.sameMembers(output.split("\n\n")[0].split("\n"), [
      "GET /pong: only the SDK has this route",
      "GET /ping: only the client has this route",
      "GET /coins/markets?sector: only the SDK has this parameter",
      "GET /coins/markets?category: only the client has this parameter",
      "GET /coins/markets?vs_currency: only the client requires it",
      "GET /coins/markets?order: only the SDK has the value rank_asc",
      "GET /coins/markets?order: only the client has the value volume_asc",
      "GET /coins/markets?price_change_percentage: only the SDK has the value 5y",
      "Market.all_time_high: only the SDK has this field",
      "Market.ath: only the client has this field",
      "Market.atl: only the SDK allows string",
      "Market.symbol: only the client requires it",
      "GET /onchain/wallets/{address}/balances?page: only the SDK requires it",
      "GET /onchain/wallets/{address}/balances?value_usd_min: only the SDK takes a boolean",
      "OnchainTokenPnl.fees_usd: only the SDK has this field",
      "Listed as known, but gone: GET /news?language: only the client has the value pt-br"
    ])
    assert.equal(status, 1)
  })

  it("exits 2 without a stack trace on a folder that is no SDK", async () => {
    const { status, output } = await specCheck("--sdk", inject("scratch"))
    assert.match(output, /^.* is not the folder of @coingecko\/coingecko-typescript.*\n$/)
    assert.equal(status, 2)
  })
})
