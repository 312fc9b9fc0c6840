import { readFileSync } from "node:fs"
import { join } from "node:path"
import { referenceFolder } from "./recordings.ts"

export interface MarketCoin {
  readonly id: string
  readonly symbol: string
  readonly name: string
  readonly platforms: Readonly<Record<string, string>>
  readonly current_price: number | null
  readonly market_cap: number | null
  readonly total_volume: number | null
  readonly ath: number | null
  readonly ath_date: string | null
}

export const marketFile = join(referenceFolder, "market", "coins.jsonl")

let coins: ReadonlyArray<MarketCoin> | undefined

/** The real market, largest first. Call it inside a test of `describeWithReference`. */
export const realMarket = (): ReadonlyArray<MarketCoin> => {
  coins ??= readFileSync(marketFile, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line))
  return coins
}
