import { ApiError, Ath, CoinGecko, History, SqliteStore, Tokens } from "tidegate"
import { CoinGecko as Alone } from "tidegate/coingecko"

const check = (isTrue: boolean, what: string): void => {
  if (!isTrue) throw new Error(`The tidegate package did not give ${what}.`)
}

const gecko = await CoinGecko.makePromise({ layer: SqliteStore.layer({ path: "store.db" }) })
const [first] = await gecko.coins.markets({ vs_currency: "usd", per_page: 1 })
const high: number = first?.ath ?? 0
check(high > 0, "a market's high")
// @ts-expect-error The types must have survived packing: there is no such field.
first?.all_time_high
// @ts-expect-error A currency is required.
const refusal = await gecko.coins.markets({}).catch((error: unknown) => error)
check(ApiError.is(refusal), "a typed error")
await gecko.close()

check(Alone.makePromise === CoinGecko.makePromise, "one client by both of its paths")

const [token] = await (await Tokens.makePromise()).resolve(["BTC"])
check(token?.kind === "coin" && token.id === "bitcoin", "the coin of a symbol")

const [row] = await (await Ath.makePromise()).rows(["bitcoin"])
check(row?.ath === high, "the same high by Ath")
// @ts-expect-error A status is one of a few words.
row?.status === "fine"

const { items } = await (await History.makePromise()).series({ id: "bitcoin", days: 30 })
check(items.length >= 29, "a month of prices")
