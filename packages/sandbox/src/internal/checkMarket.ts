/** Refuses a supplied market that the stand-ins could not serve, naming the coin and the field. */
import type { MarketCoin } from "../SandboxOptions.ts"
import { ensure } from "./check.ts"
import { mostSupplied } from "./world/supplied.ts"

const isRecord = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value)

const isAmount = (value: unknown): boolean => Number.isFinite(value) && Number(value) >= 0

const problemOf = (coin: MarketCoin): string | undefined => {
  if (!isRecord(coin)) return "is not an object"
  const text = (["id", "symbol", "name"] as const).find((field) => typeof coin[field] !== "string")
  if (text !== undefined) return `needs text as its ${text}`
  const figure = (["current_price", "market_cap", "total_volume", "ath"] as const).find(
    (field) => !isAmount(coin[field] ?? 0)
  )
  if (figure !== undefined) return `needs a number from 0, or null, as its ${figure}`
  if (coin.ath_date && Number.isNaN(Date.parse(coin.ath_date))) return "needs an ISO time, or null, as its ath_date"
  const platforms = coin.platforms ?? {}
  if (!isRecord(platforms) || Object.values(platforms).some((address) => typeof (address ?? "") !== "string")) {
    return "needs a map from platform to address as its platforms"
  }
  return undefined
}

export const checkMarket = (market: ReadonlyArray<MarketCoin>): void => {
  ensure(Array.isArray(market) && market.length <= mostSupplied, `a market is a list of up to ${mostSupplied} coins.`)
  const ids = new Set<string>()
  market.forEach((coin, at) => {
    const problem = problemOf(coin) ?? (ids.has(coin.id) ? "has the id of an earlier one" : undefined)
    if (problem !== undefined) ensure(false, `coin ${at + 1} of the market ${problem}.`)
    ids.add(coin.id)
  })
}
