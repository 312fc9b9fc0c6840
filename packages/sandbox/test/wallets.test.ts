import { assert, describe, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { cursorRows, inSandbox, isDescending, numberedRows, paid, pro, proKey, status, sum } from "./support.ts"

const wallet = `0x${"Ab".repeat(20)}`
const onSolana = "5".repeat(44)
const history = `/onchain/networks/eth/wallets/${wallet}`
const balances = `/onchain/wallets/${wallet}/balances`
const pnl = `/onchain/wallets/${wallet}/pnl`
const holdings = (query) => numberedRows(`${balances}?per_page=100&${query}`, (page) => page.data.attributes.balances)

describe("a wallet", () => {
  it.effect.each([{ seed: 1 }, { seed: 7, traps: true }])("holds what its transfers add up to: %j", (options) =>
    inSandbox(function* () {
      const held = new Map()
      for (const { token_address, direction, amount_raw } of yield* cursorRows(`${history}/transfers?per_page=300`)) {
        held.set(token_address, (held.get(token_address) ?? 0n) + BigInt(amount_raw) * (direction === "in" ? 1n : -1n))
      }
      const rows = yield* holdings("networks=eth&token_type=non_native")
      assert.isAbove(rows.length, 100)
      assert.deepEqual(
        new Map(rows.map((row) => [row.address, BigInt(row.balance_raw)])),
        new Map([...held].filter(([, units]) => units !== 0n))
      )
      assert.deepInclude(rows.at(-1), { balance: null, price_usd: null, value_usd: null, coingecko_coin_id: null })
    }, options)
  )

  it.effect("has totals that are those of its matching rows, on every page", () =>
    inSandbox(function* () {
      const query = "networks=eth,base,hyperevm&value_usd_min=100&reserve_in_usd_min=200000&sort=value_usd_asc"
      const rows = yield* holdings(query)
      const totals = (yield* paid(`${balances}?${query}&page=2`)).data.attributes
      assert.deepEqual([totals.balances, totals.total_holdings], [rows.slice(50, 100), rows.length])
      assert.equal(totals.total_value_usd, sum(rows, (row) => row.value_usd).toFixed(2))
      assert.equal(totals.total_value_usd, sum(totals.networks, (row) => row.value_usd).toFixed(2))
      assert.sameMembers(
        totals.networks.map(({ network }) => network),
        ["eth", "base"]
      )
      assert.isTrue(isDescending([...rows.map((row) => Number(row.value_usd)).reverse(), 100]))
      assert.isTrue(rows.every((row) => row.total_reserve_in_usd >= 200_000))
      assert.deepEqual((yield* holdings("networks=eth,bsc&token_type=native")).map(({ symbol }) => symbol).sort(), [
        "BNB",
        "ETH"
      ])
    })
  )

  it.effect("has the profit and loss of its trades", () =>
    inSandbox(function* () {
      const trades = yield* cursorRows(`${history}/trades?per_page=300`)
      const path = `${pnl}?networks=eth&sort=total_buy_usd_desc`
      const stats = yield* numberedRows(path, (page) => page.data.attributes.token_stats)
      const totals = (yield* paid(path)).data.attributes
      assert.deepEqual([totals.token_stats.length, totals.total_tokens], [100, stats.length])
      assert.equal(totals.total_realized_pnl_usd, sum(stats, (row) => row.realized_pnl_usd).toFixed(2))
      assert.equal(totals.total_unrealized_pnl_usd, sum(stats, (row) => row.unrealized_pnl_usd).toFixed(2))
      assert.isTrue(isDescending(stats.map((row) => Number(row.total_buy_usd))))
      assert.equal(
        sum(stats, (row) => row.total_buy_count + row.total_sell_count),
        trades.length
      )
      for (const row of stats) {
        const buys = trades.filter((trade) => trade.to_token_address === row.address)
        assert.closeTo(
          sum(buys, (trade) => trade.volume_in_usd),
          Number(row.total_buy_usd),
          0.01
        )
        const gain = (row.average_sell_price_usd - row.average_buy_price_usd) * row.total_sell_token_amount
        assert.closeTo(Number(row.realized_pnl_usd), gain, 0.01)
        assert.equal(row.unrealized_pnl_usd === null, row.total_buy_token_amount === row.total_sell_token_amount)
      }
      assert.lengthOf(yield* cursorRows(`${history}/trades?per_page=300&include_anomalous=true`), trades.length + 1)
    })
  )

  it.effect("filters its transfers by token, direction and time", () =>
    inSandbox(function* () {
      const all = yield* cursorRows(`${history}/transfers?per_page=300`)
      assert.equal(new Set(all.map(({ id }) => id)).size, all.length)
      const token = all.at(-1).token_address
      const expected = all.filter(
        (row) =>
          row.token_address === token &&
          row.from_address === wallet.toLowerCase() &&
          row.block_timestamp.startsWith("2026-05")
      )
      assert.isNotEmpty(expected)
      assert.deepEqual(
        yield* cursorRows(`${history}/transfers?token=${token}&direction=out&from=2026-05-01&to=2026-06-01`),
        expected
      )
    })
  )

  it.effect("depends on the seed and on nothing else", () =>
    Effect.gen(function* () {
      const read = (seed) =>
        inSandbox(
          function* () {
            return yield* paid(`${pnl}?networks=base`)
          },
          { seed }
        )
      assert.deepEqual(yield* read(2), yield* read(2))
      assert.notDeepEqual(yield* read(2), yield* read(3))
    })
  )

  it.effect.each([
    [`/onchain/wallets/${onSolana}/pnl?networks=solana`, 200],
    [`/onchain/networks/solana/wallets/${onSolana}/trades`, 200],
    [`/onchain/networks/avax/wallets/${wallet}/trades`, 200],
    [`/onchain/networks/solana/wallets/${onSolana}/transfers`, 400],
    [`/onchain/wallets/${onSolana}/pnl?networks=eth`, 400],
    [`${pnl}?networks=eth,solana`, 400],
    [`${pnl}?networks=ethereum`, 404],
    [`${pnl}?networks=eth&per_page=301`, 400],
    [`${balances}?networks=eth&per_page=101`, 400],
    [balances, 400],
    [`${history}/transfers?to=2026-05-01`, 400]
  ])("answers %j", ([path, expected]) =>
    inSandbox(function* () {
      assert.equal(yield* status(pro + path, proKey), expected)
    })
  )
})
