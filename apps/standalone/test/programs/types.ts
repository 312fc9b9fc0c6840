// Only compiled. The exports have no annotations, so the compiler must be able to name their types.
import * as Tidegate from "tidegate"
import { Ath } from "tidegate/ath"
import { type Client, CoinGecko } from "tidegate/coingecko"
import { SqliteStore } from "tidegate/store-sql"

export const layer = SqliteStore.layer({ path: "tidegate.db" })
export const clients = {
  coingecko: await CoinGecko.makePromise({ layer, timeout: "5 seconds" }),
  ticksupply: await Tidegate.Ticksupply.makePromise({ layer: Tidegate.Stores.layerConfig() }),
  coinranking: await Tidegate.Coinranking.makePromise(),
  pricefetch: await Tidegate.PriceFetch.makePromise(),
  geckoterminal: await Tidegate.GeckoTerminal.makePromise(),
  dexscreener: await Tidegate.DexScreener.makePromise(),
  birdeye: await Tidegate.Birdeye.makePromise(),
  tokens: await Tidegate.Tokens.makePromise(),
  ath: await Ath.makePromise({ birdeye: { apiKey: "key" } }),
  history: await Tidegate.History.makePromise(),
  fetch: Tidegate.SdkFetch.make()
}
export const { coins, lookup, onchain } = clients.coingecko
export const option = await lookup.price({ id: "bitcoin", vs_currency: "usd" })
export const outcomes = await clients.pricefetch.price.readMany({ urls: [] })

const params: CoinGecko.Params.CoinsMarkets = { vs_currency: "usd" }
export const reply: Client.Reply<ReadonlyArray<CoinGecko.Schemas.Market>> = await coins.markets.reply(params)
export const named: [CoinGecko.Client, Ath.Client] = [clients.coingecko, clients.ath]
export const price: number | undefined = option._tag === "Some" ? option.value : undefined

// Each of these would pass if an import inside the declarations had not resolved, and a type had become `any`.
// @ts-expect-error
await coins.markets({ vs_curency: "usd" })
// @ts-expect-error
await coins.markets(params, { ttl: "5 secs" })
// @ts-expect-error
reply.body[0]?.ath_dat
// @ts-expect-error
await CoinGecko.makePromise({ plan: "gold" })
// @ts-expect-error
await CoinGecko.makePromise({ layer: {} })
// @ts-expect-error
option.value
// @ts-expect-error
;(await clients.ath.rows(["BTC"]))[0]?.high
// @ts-expect-error
;(await clients.ticksupply.exports.get({ id: "1" })).state
// @ts-expect-error
Tidegate.ApiError.NotFound.prototype.reason
// @ts-expect-error
CoinGecko.Schemas.Market
