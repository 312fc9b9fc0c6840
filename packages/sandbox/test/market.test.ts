import { readFileSync } from "node:fs"
import { assert, describe, it } from "@effect/vitest"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import { describeWithReference, referenceFolder } from "../../../test-support/recordings.ts"
import { body, cg, gt, inSandbox, status } from "./support.ts"

const pick = (row, fields) => fields.map((field) => row[field])

describeWithReference("the real market", () => {
  const real = () =>
    readFileSync(`${referenceFolder}/market/coins.jsonl`, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))

  it.effect("is served with every figure as it was given, nulls included", () => {
    const market = real()
    return inSandbox(
      function* () {
        const figures = ["id", "symbol", "name", "current_price", "market_cap", "total_volume", "ath", "ath_date"]
        const rows = []
        for (let page = 1; rows.length < market.length; page++) {
          rows.push(...(yield* body(`${cg}/coins/markets?vs_currency=usd&per_page=250&page=${page}`)))
        }
        const differing = market.filter(
          (coin, at) =>
            JSON.stringify([pick(coin, figures), coin.market_cap ? at + 1 : null]) !==
            JSON.stringify([pick(rows[at], figures), rows[at].market_cap_rank])
        )
        assert.deepEqual(differing.slice(0, 3), [])
        const list = yield* body(`${cg}/coins/list?include_platform=true`)
        const platforms = new Map(list.map((coin) => [coin.id, JSON.stringify(coin.platforms)]))
        assert.equal(list.length, market.length)
        assert.isTrue(market.every((coin) => platforms.get(coin.id) === JSON.stringify(coin.platforms)))
      },
      { market }
    )
  })
})

describe("a supplied market", () => {
  const address = "0xd077a400968890eacc75cdc901f0356c943e4fdb"
  const market = [
    { id: "preview", symbol: "pre", name: "Preview", platforms: { cosmos: "ibc/ABC" } },
    {
      id: "big",
      symbol: "big",
      name: "Big",
      platforms: { "klay-token": address },
      current_price: 1,
      market_cap: 5e6,
      ath: 40,
      ath_date: "2026-08-01T10:00:05.000Z"
    }
  ]

  it.effect("is found by address under each provider's spelling of the chain, and charted through its high", () =>
    inSandbox(
      function* () {
        assert.equal((yield* body(`${cg}/coins/klay-token/contract/${address.toUpperCase()}`)).market_cap_rank, 1)
        assert.equal((yield* body(`${cg}/coins/cosmos/contract/ibc%2FABC`)).id, "preview")
        assert.equal(yield* status(`${cg}/coins/bitcoin`), 404)
        assert.include(
          (yield* body(`${cg}/asset_platforms`)).map(({ id }) => id),
          "klay-token"
        )
        const network = (yield* body(`${gt}/networks`)).data.find(({ id }) => id === "kaia")
        assert.equal(network.attributes.coingecko_asset_platform_id, "klay-token")
        assert.equal((yield* body(`${gt}/networks/kaia/tokens/${address}`)).data.attributes.coingecko_coin_id, "big")
        const candles = yield* body(`${cg}/coins/big/ohlc?vs_currency=usd&days=365`)
        assert.equal(Math.max(...candles.map((candle) => candle[2])), 40)
      },
      { market }
    )
  )

  it.effect("gives a coin without a price no figures", () =>
    inSandbox(
      function* () {
        assert.deepEqual(yield* body(`${cg}/simple/price?ids=preview&vs_currencies=usd`), { preview: {} })
        assert.deepEqual((yield* body(`${cg}/coins/preview`)).market_data.current_price, {})
        assert.deepEqual((yield* body(`${cg}/coins/preview/market_chart?vs_currency=usd&days=3`)).prices, [])
      },
      { market }
    )
  )

  it("names the coin and the field that it cannot serve", () => {
    const start = (coins) => () => Effect.runSync(Effect.provide(Effect.void, Sandbox.layer({ market: coins })))
    assert.throws(start([market[0], { ...market[1], ath: "40" }]), /coin 2 .* its ath/)
    assert.throws(start([market[0], market[0]]), /coin 2 .* id of an earlier one/)
    assert.throws(start([null]), /coin 1 .* not an object/)
  })
})
