/** Users' tests rely on what a seed gives. The digests are those of the first release, and must not be updated. */
import { createHash } from "node:crypto"
import { assert, it } from "@effect/vitest"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Effect from "effect/Effect"
import { bird, body, day, dex, gt, inSandbox, pro, proKey, today } from "./support.ts"

/** Fractions and huge numbers are cut short, since Node's versions differ in the last digit of a power. */
const inexact = /\d+\.\d+(e[-+]\d+)?|(?<=:)\d{17,}/g

const digest = (value) =>
  createHash("sha256")
    .update(JSON.stringify(value).replace(inexact, (number) => Number(number).toPrecision(7)))
    .digest("hex")
    .slice(0, 12)

const urls = (truths, now) => {
  const span = (days) => `vs_currency=usd&from=${(now - days * day) / 1000}&to=${now / 1000}`
  const onEthereum = truths.filter(({ chain }) => chain === "ethereum").map(({ address }) => address)
  return {
    coins: [
      "/coins/list?include_platform=true",
      ...[1, 181, 184, 196, 200, 201].map((page) => `/coins/markets?vs_currency=eur&page=${page}`),
      "/simple/price?ids=bitcoin,pepe&vs_currencies=usd,jpy&include_market_cap=true&include_24hr_vol=true",
      ...["/coins/chainlink", "/coins/pepe/tickers", "/exchanges/kraken", "/search?query=bit"]
    ].map((path) => pro + path),
    totals: ["/global", "/coins/categories", "/asset_platforms", "/onchain/networks?page=3"].map((path) => pro + path),
    series: [
      ...[1, 5, 100].map((days) => `/market_chart/range?${span(days)}`),
      ...["/market_chart?vs_currency=usd&days=2", "/ohlc?vs_currency=usd&days=7", "/history?date=2025-06-01"],
      `/ohlc/range?${span(20)}&interval=daily`
    ].map((path) => `${pro}/coins/bitcoin${path}`),
    onChain: onEthereum.flatMap((address) => [
      `${gt}/networks/eth/tokens/${address}?include=top_pools`,
      `${dex}/token-pairs/v1/ethereum/${address}`,
      `${bird}/defi/v3/ohlcv?address=${address}&type=1D&time_from=${now / 1000 - 30 * 86_400}&time_to=${now / 1000}`
    ]),
    coinranking: ["https://api.coinranking.com/v2/coins?limit=20"]
  }
}

const released = {
  1: {
    truth: "049f9667684f",
    coins: "4973cf2f86a2",
    totals: "53461a40e681",
    series: "1fd6a175a2d5",
    onChain: "6b45887dd092",
    coinranking: "696e8896a434"
  },
  7: {
    truth: "4d7fd6516627",
    coins: "a16bf6f6ac81",
    totals: "cc2e31c29d86",
    series: "81613d12c250",
    onChain: "bf8a062950e5",
    coinranking: "b97b51c762b1"
  }
}

for (const [seed, expected] of Object.entries(released)) {
  const options = { seed: Number(seed), origin: today }
  it.effect(`seed ${seed} gives the coins, ranks, totals and ground truth that it always gave`, () =>
    inSandbox(function* () {
      const truths = GroundTruth.kinds.map((kind) => GroundTruth.token(kind, options))
      const headers = { ...proKey, "x-api-key": "key", "x-access-token": "key", "x-chain": "ethereum" }
      const found = { truth: digest([truths, GroundTruth.mixedList(400, options), GroundTruth.sampleWatchlist]) }
      for (const [name, list] of Object.entries(urls(truths, today))) {
        found[name] = digest(yield* Effect.forEach(list, (url) => body(url, headers)))
      }
      assert.deepEqual(found, expected)
    }, options)
  )
}
