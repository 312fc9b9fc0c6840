import { assert, it } from "@effect/vitest"
import { Tokens } from "@tidegate/tokens"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import { realMarket } from "../../../test-support/market.ts"
import { describeWithReference } from "../../../test-support/recordings.ts"
import { inSandbox, notesOf, outcome, resolve, takeCalls } from "./support.ts"

let layer: Layer.Layer<Tokens.Tokens> | undefined

const onMarket = <A, E>(test: Effect.Effect<A, E, Tokens.Tokens>) => {
  layer ??= Tokens.layerTest(realMarket())
  return Effect.provide(test, layer)
}

const ways = {
  bitcoin:
    "BTC|btc|$BTC|ＢＴＣ|\u200bBTC\u00a0|Bitcoin|Bitcoin (BTC)|BTC - Bitcoin|Bitcoin BTC|Bitcoin USD|BTC-USD|btc/usdt|BTC_EUR|BTC–USD|BTCEUR|" +
    "BINANCE:BTCUSDT|COINBASE:BTCUSD|CRYPTOCAP:BTC|BTCUSDT.P|BTC-PERP|BTC-USDT-SWAP|BTCUSD_PERP|BTC/USDT:USDT|BTC-27DEC24|KRW-BTC|" +
    "XBT|XXBT|XXBTZUSD|XBT/EUR|PF_XBTUSD|XBTUSDTM|tBTCUSD|LDBTC|https://www.coingecko.com/en/coins/bitcoin?x=1|" +
    "https://www.binance.com/en/trade/BTC_USDT|https://www.bybit.com/trade/usdt/BTCUSDT|BTCBUSD|BTCTUSD|BTC:USDT|" +
    "https://www.bybit.com/en/trade/spot/BTC/USDT|https://www.okx.com/trade-spot/btc-usdt|" +
    "https://finance.yahoo.com/quote/BTC-USD/history/|https://www.coinbase.com/price/bitcoin",
  ethereum: "ETH|ETHBUSD|ETH:USDT|XETH|ETH2.S|ETHUSDT|ETHBTC|XETHXXBT|https://www.tradingview.com/symbols/ETHUSD/",
  dogecoin: "DOGE|XXDG|CRYPTO:DOGEUSD",
  polkadot: "DOT.S|DOT28.S|DOTUSD",
  tether: "USDT|USDTZUSD|solana:USDT|USDTEUR|USDT/USD|USDT (TRC20)",
  uniswap: "UNI|UNI7083-USD",
  "usd-coin": "USDC|USD Coin|USDCUSDT",
  "shiba-inu": "Shiba Inu|SHIBA INU|shibainu|Shiba Inu USD",
  "avalanche-2": "Avalanche|https://www.coingecko.com/en/coins/avalanche",
  binancecoin: "Binance Coin|coinmarketcap.com/currencies/bnb/",
  "jupiter-exchange-solana": "Jupiter",
  blockstack: "Stacks",
  "wrapped-bitcoin": "WBTC|0x2260FAC5E5542a773Aa44fBCfeDf7C193bc2C599",
  dai: "DAI|0x6b175474e89094c44da98b954eedeac495271d0f",
  doge: "id:doge|https://www.coingecko.com/en/coins/doge",
  movement: `movement:0xa|movement:0x${"a".padStart(64, "0")}`,
  "bridged-wrapped-ether-starkgate": ["0x", "0x0"]
    .map((start) => `starknet:${start}49d36570d4e46f48e99674bd3fcc84644ddd6b96f7c741b1562b82f9e004dc7`)
    .join("|")
}

describeWithReference("on the real market", () => {
  it.effect.each(Object.entries(ways))(
    "%s is found in every way that it is written, without a footnote",
    ([id, texts]) =>
      Effect.gen(function* () {
        const all = texts.split("|")
        const found = yield* resolve(all, { withMarket: true })
        assert.deepStrictEqual(
          all.filter((_, at) => outcome(found[at]) !== id || notesOf(found[at]) !== ""),
          []
        )
      }).pipe(onMarket)
  )

  it.effect.each([
    ["doge", "dogecoin", "write id:doge"],
    ["uni", "uniswap", "write id:uni"],
    ["tia", "celestia", "write id:tia"],
    ["frax", "frax", "frax-share"],
    ["1000PEPEUSDT", "pepe", "trades 1000 PEPE as one"],
    ["kPEPE", "pepe", "trades 1000 PEPE as one"],
    ["BTCUSD", "bitcoin-usd-btcfi", "For the pair, write BTC/USD"],
    [{ pair: "BTCUSD" }, "bitcoin", ""],
    ["PLUME-USD", "plume", "write id:plume-usd"],
    ["Ether (ETH)", "ethereum", "the symbol ETH was used"],
    [{ symbol: "Bitcoin" }, "harrypotterobamasonic10in", "also the name of bitcoin"],
    ["eth:USDT", "tether", "a chain and a symbol"],
    ["base:USDC", "usd-coin", "a chain and a symbol"],
    ["solana:XMR", "monero", "no address on solana"],
    ["BTC-DOGE", "bitcoin", "write DOGE/BTC"],
    ["ARBUSD", "arbitrum", ""],
    [{ symbol: "TON", name: "Tokamak Network" }, "tokamak-network", "the name decided"],
    [{ text: "W", name: "wormhole" }, "wormhole", ""],
    [{ symbol: "DOGE", name: "Doge" }, "dogecoin", ""],
    [{ symbol: "BTC", name: "Cold wallet" }, "bitcoin", ""],
    ["https://finance.yahoo.com/quote/META/", "not_found", "names no token"],
    ["Solana (BTC)", "not_found", "no coin"],
    ["bitcion", "not_found", "Did you mean bitcoin?"],
    ["Ether", "not_found", "Did you mean ethereum"],
    ["NASDAQ:AAPL", "not_found", "not a market for coins"],
    ["EUR/USD", "not_found", "is money"]
  ] as const)("%j gives %s, and says so", ([token, wanted, note]) =>
    Effect.map(resolve([token], { withMarket: true }), ([found]) => {
      assert.strictEqual(outcome(found), wanted)
      assert.include(notesOf(found), note)
    }).pipe(onMarket)
  )

  it.effect("a name beside a large coin's symbol brings no footnote, and keeps two coins of one symbol apart", () =>
    Effect.gen(function* () {
      const found = yield* resolve(["Toncoin", "Tokamak Network"].map((name) => ({ symbol: "TON", name })))
      assert.deepStrictEqual(found.map(outcome), ["the-open-network", "tokamak-network"])
      assert.isEmpty(notesOf(found[0]))
    }).pipe(onMarket)
  )

  it.effect("every address is found, with its chain and bare", () =>
    Effect.gen(function* () {
      const places = realMarket().flatMap(({ id, platforms }, rank) =>
        Object.entries(platforms).flatMap(([chain, address]) => (address.trim() ? [{ id, rank, chain, address }] : []))
      )
      const ranks = new Map(realMarket().map(({ id }, rank) => [id, rank]))
      assert.isAbove(places.length, 23_000)
      for (const hasChain of [true, false]) {
        const found = yield* resolve(places.map(({ chain, address }) => (hasChain ? `${chain}:${address}` : address)))
        const missed = places.filter(({ id, rank, address }, at) => {
          const one = found[at]
          if (one?.kind === "ambiguous") return !one.candidates.some((candidate) => candidate.id === id)
          if (one?.kind !== "coin") return true
          // A larger coin may have the same address, or a bare number as its symbol.
          return (
            one.id !== id &&
            !((ranks.get(one.id) ?? rank) < rank && (one.place !== undefined || one.symbol === address))
          )
        })
        assert.deepStrictEqual(missed, [])
      }
    }).pipe(onMarket)
  )

  it.effect("ranks 501 to 3,000 never give a smaller coin in silence", () =>
    Effect.gen(function* () {
      const coins = realMarket().slice(500, 3000)
      const caps = new Map(realMarket().map(({ id, market_cap }) => [id, market_cap ?? 0]))
      const forms = coins.map(({ symbol, name }) => [
        symbol,
        symbol.toUpperCase(),
        name,
        `${symbol.toUpperCase()}-USD`,
        `${name} (${symbol})`
      ])
      for (const form of [0, 1, 2, 3, 4]) {
        const found = yield* resolve(forms.map((texts) => texts[form] ?? ""))
        const smaller = coins.filter(({ market_cap }, at) => {
          const one = found[at]
          return (
            one?.kind === "coin" &&
            (caps.get(one.id) ?? 0) < (market_cap ?? 0) &&
            !notesOf(one)?.includes("read as a CoinGecko id")
          )
        })
        assert.deepStrictEqual(smaller, [])
        assert.isAbove(found.filter(({ kind }) => kind === "coin").length, 1900)
      }
    }).pipe(onMarket)
  )

  it.effect("2,000 ids take 8 calls; copies of leading coins are not weighed; a chain has all its spellings", () =>
    Effect.suspend(() =>
      Effect.gen(function* () {
        const ids = realMarket()
          .slice(0, 2000)
          .map(({ id }) => id)
        assert.deepStrictEqual((yield* resolve(ids, { withMarket: true })).map(outcome), ids)
        assert.deepStrictEqual(yield* takeCalls, Array(8).fill("/coins/markets"))

        yield* resolve(["BTC", "ETH", "USDT", "USDC", "WETH", "WBTC", "DAI"], { withMarket: true })
        assert.deepStrictEqual(yield* takeCalls, ["/coins/list", "/coins/markets"])

        const listed = realMarket().find(({ platforms }) => platforms["klay-token"])
        const address = listed?.platforms["klay-token"]
        for (const found of yield* resolve([`klay-token:${address}`, `Kaia:${address}`])) {
          assert.deepInclude(found, { id: listed?.id, place: { chain: "klay-token", address } })
        }
        const chains = yield* (yield* Tokens.Tokens)[lookups].chains(["klay-token"])
        assert.strictEqual(chains.atGeckoTerminal("klay-token"), "kaia")
        assert.deepStrictEqual([...new Set(yield* takeCalls)], ["/networks"])
      }).pipe(inSandbox({ market: realMarket() }))
    )
  )

  it.effect.each([
    ["uni", "uniswap"],
    ["bitc", "bitcoin"],
    ["bitcion", "bitcoin"],
    ["shiba", "shiba-inu"],
    ["BINANCE:SOLUSDT", "solana"]
  ] as const)("a search for %s leads with %s", ([text, id]) =>
    Effect.gen(function* () {
      const found = yield* (yield* Tokens.Tokens).search(text)
      const caps = found.map(({ marketCap }) => marketCap ?? 0)
      assert.strictEqual(found[0]?.id, id)
      assert.deepStrictEqual(
        caps,
        caps.toSorted((a, b) => b - a)
      )
    }).pipe(onMarket)
  )
})
