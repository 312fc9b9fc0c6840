import { assert, describe, it } from "@effect/vitest"
import { Tokens } from "@tidegate/tokens"
import * as Query from "@tidegate/tokens/unstable/Query"
import * as Token from "@tidegate/tokens/unstable/Token"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import { coin, resolve } from "./support.ts"

const address = `0x${"ab".repeat(20)}`
const mint = "So11111111111111111111111111111111111111112"

describe("what a cell looks like", () => {
  it.each(
    Object.entries({
      word: ["BTC", "Shiba Inu", "1INCH", "DOT.S", "Bitcoin (BTC)", "币安人生"],
      pair: ["BTC/USDT", "ETHUSDT", "BINANCE:BTCUSDT", "BTC-PERP"],
      id: ["id:doge"],
      address: [address, mint, `base:${address}`, "usdt.tether-token.near", "1.23E+47"],
      link: ["https://example.com/a", "coingecko.com/en/coins/bitcoin"],
      number: ["1,000.50", "$60000.00", "-4200.0", "25%", "0.1BTC", "3000EUR"],
      date: ["2026-01-15 17:00:00", "2026/07/10", "16:00 UTC", "Jan 5, 2026"],
      hash: ["65c5018a2f1b7e0d3c4a9b11", `0x${"ab".repeat(32)}`, "0b1c2d3e-0000-0000-0000-000000000000"],
      wallet: [`bc1q${"x".repeat(38)}`, "xpub6CUGRU"],
      text: ["Bought 0.01 BTC for 610 USD", "a@b.c", "--"],
      empty: ["", " \u200b"]
    })
  )("%s", (form, cells) =>
    assert.deepStrictEqual(
      cells.filter((cell) => Token.formOf(cell) !== form),
      []
    )
  )

  it("money is told from the coins that resemble it", () => {
    assert.deepStrictEqual(["ZUSD", "eur", "EUR.HOLD", "€", "US Dollar (USD)"].map(Token.moneyOf), [
      "usd",
      "eur",
      "eur",
      "eur",
      "usd"
    ])
    assert.isEmpty(["USDT", "$USD", "RON", "SOL", "Tether (USD)", "constructor", ""].filter(Token.isMoney))
  })
})

describe("links", () => {
  it.each([
    [`https://etherscan.io/token/${address}#balances`, "address", "ethereum", address],
    [`optimistic.etherscan.io/address/${address}`, "address", "optimistic-ethereum", address],
    [`https://birdeye.so/token/${mint}?chain=solana`, "address", "solana", mint],
    [`https://app.uniswap.org/explore/tokens/base/${address}`, "address", "base", address],
    [`https://www.geckoterminal.com/bsc/tokens/${address}`, "address", "binance-smart-chain", address],
    ["https://suiscan.xyz/mainnet/coin/0x2%3A%3Asui%3A%3ASUI/txs", "address", "sui", "0x2::sui::SUI"],
    [`https://unheard-of.example/token/${address}`, "address", undefined, address],
    [`https://dexscreener.com/polygon/${address}`, "pool", "polygon-pos", address],
    [`https://www.geckoterminal.com/de/eth/pools/${address}`, "pool", "ethereum", address],
    [`https://www.dextools.io/app/en/ether/pair-explorer/${address}`, "pool", "ethereum", address],
    [`https://app.uniswap.org/explore/pools/arbitrum/${address}`, "pool", "arbitrum-one", address]
  ])("%s", (link, kind, chain, at) => assert.include(Query.parse(link), { kind, chain, address: at }))

  it.each([
    `https://etherscan.io/tx/0x${"ab".repeat(32)}`,
    "https://www.coingecko.com/en",
    "https://",
    "https://coingecko.com.example/en/coins/bitcoin"
  ])("%s names no token", (link) => assert.strictEqual(Query.parse(link).kind, "unreadable"))
})

describe("keys", () => {
  it.each([
    ["bitcoin", '["bitcoin","bitcoin",true,null]'],
    ["BTC", '["btc","btc",false,null]'],
    ["$BTC", '[null,"btc",false,null]'],
    [{ id: "Bitcoin" }, '["bitcoin",null,true,null]'],
    [{ symbol: "BTC", chain: "eth" }, '[null,"btc",false,"ethereum"]'],
    [`eth:0x${"AB".repeat(20)}`, `["ethereum","${address}"]`]
  ])("that of %j is the one in stores of format 1", (token, key) =>
    assert.strictEqual(Query.keyOf(Query.parse(token)), key)
  )

  it("a word has another key wherever it may mean another coin", () => {
    const beside = (prefix: string) => ["doge", ...Array.from({ length: 20 }, (_, nth) => `${prefix}${nth}`)]
    const lists = [["doge"], [{ id: "doge", symbol: "doge" }], beside("a"), beside("b")]
    const requests = [...lists.map((list) => Query.requestsOf(list)), Query.requestsOf(["doge"], { ids: "keep" })]
    assert.strictEqual(new Set(requests.map(([first]) => first?.key)).size, requests.length)
  })
})

it.effect("any text gets an answer, and one that is no coin says why", () =>
  Effect.gen(function* () {
    const piece = FastCheck.oneof(
      FastCheck.constantFrom(
        ..."BTC usdt : / - ( ) .P id: $ 0x https:// % EQ 1000 base __proto__".split(" "),
        " ",
        address
      ),
      FastCheck.string({ unit: "binary", maxLength: 3 })
    )
    const texts = FastCheck.sample(FastCheck.array(piece, { maxLength: 6 }), { seed: 1, numRuns: 500 }).map((all) =>
      all.join("")
    )
    const found = yield* resolve(
      texts.flatMap((text) => [text, { symbol: text }, { pair: text }, { address: text }]),
      { onChain: true }
    )
    assert.lengthOf(found.filter(Boolean), 2000)
    assert.isEmpty(found.filter(({ kind, notes }) => kind !== "coin" && kind !== "unlisted" && notes.length === 0))
  }).pipe(Effect.provide(Tokens.layerTest([coin("bitcoin", "btc", 1e12)])))
)
