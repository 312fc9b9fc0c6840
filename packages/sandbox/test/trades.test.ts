import { assert, describe, it } from "@effect/vitest"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"
import {
  body,
  cursorPages,
  cursorRows,
  day,
  gt,
  inSandbox,
  isDescending,
  paid,
  pro,
  proKey,
  status,
  sum,
  today
} from "./support.ts"

const pepe = "0x6982508145454ce325ddbe47a25d4ec3d2311933"
const eth = "/onchain/networks/eth"
const addressOf = (kind) => GroundTruth.token(kind, { origin: today }).address
const poolsOf = (token) =>
  Effect.map(paid(`${eth}/tokens/${token}/pools`), ({ data }) => data.map((pool) => pool.attributes))
const busyPool = Effect.map(poolsOf(pepe), ([{ address }]) => `${eth}/pools/${address}`)
const times = (rows) => rows.map((row) => Date.parse(row.block_timestamp))
const ids = (rows) => rows.map(({ id }) => id)
const oneDay = "from=2026-11-01&to=2026-11-02"

describe("trades", () => {
  it.effect("pages of any size give the same rows, while new trades arrive", () =>
    inSandbox(function* () {
      const path = `${eth}/tokens/${pepe}/trades/range?from=2026-11-03T09:00&to=2026-11-04`
      const pages = yield* cursorPages(path)
      assert.deepEqual([pages[0].data.length, pages.at(-1).meta], [100, { next_cursor: null }])
      const rows = yield* cursorRows(`${path}&per_page=37`, TestClock.adjust("5 minutes"))
      assert.deepEqual(ids(rows), [...new Set(ids(pages.flatMap(({ data }) => data)))])
      assert.isTrue(isDescending([today, ...times(rows), Date.UTC(2026, 10, 3, 9)]))
      assert.sameMembers(
        [...new Set(rows.map((row) => row.pool_address))],
        (yield* poolsOf(pepe)).map((pool) => pool.address)
      )
      assert.isAbove((yield* cursorRows(path)).length, rows.length)
    })
  )

  it.effect("agree with their pool's candles and figures", () =>
    inSandbox(function* () {
      const [pool] = yield* poolsOf(addressOf("unlisted"))
      const rows = yield* cursorRows(`${eth}/pools/${pool.address}/trades/range?${oneDay}&per_page=300`)
      const { buys, sells } = pool.transactions.h24
      assert.closeTo(rows.length, buys + sells, 0.04 * rows.length)
      assert.closeTo(sum(rows, (row) => row.volume_in_usd) / pool.volume_usd.h24, 1, 0.2)
      const candles = yield* paid(`${eth}/pools/${pool.address}/ohlcv/day?limit=3`)
      const [, , high, low] = candles.data.attributes.ohlcv_list[2]
      for (const row of rows) {
        const price = Number(row.kind === "buy" ? row.price_to_in_usd : row.price_from_in_usd)
        assert.isTrue(low <= price && price <= high)
        assert.closeTo(row.from_token_amount * row.price_from_in_usd, row.to_token_amount * row.price_to_in_usd, 1e-6)
        assert.notProperty(row, "pool_address")
      }
    })
  )

  it.effect("say whether they are anomalous, on every route of CoinGecko", () =>
    inSandbox(function* () {
      const owners = [yield* busyPool, `${eth}/tokens/${pepe}`]
      const paths = owners.flatMap((owner) => [`${owner}/trades?`, `${owner}/trades/range?${oneDay}&`])
      for (const path of [...paths, `${eth}/wallets/0x${"ab".repeat(20)}/trades?`]) {
        const marks = (more) =>
          Effect.map(cursorRows(`${path}per_page=300${more}`), (rows) => [
            ...new Set(rows.map((row) => row.is_anomalous))
          ])
        assert.deepEqual(yield* marks(""), [false], path)
        assert.sameMembers(yield* marks("&include_anomalous=true"), [false, true], path)
      }
    })
  )

  it.effect("price both tokens in the chain's own coin, whichever is asked about", () =>
    inSandbox(function* () {
      const { prices } = yield* paid(`/coins/ethereum/market_chart/range?vs_currency=usd&${oneDay}`)
      const path = `${yield* busyPool}/trades/range?${oneDay}&per_page=1`
      for (const side of ["base", "quote"]) {
        const [{ attributes: row }] = (yield* paid(`${path}&token=${side}`)).data
        for (const end of ["from", "to"]) {
          const ether = row[`price_${end}_in_usd`] / row[`price_${end}_in_currency_token`]
          assert.closeTo(ether / prices.at(-1)[1], 1, 0.01)
        }
      }
    })
  )

  it.effect("are filtered and inverted as asked", () =>
    inSandbox(function* () {
      const pool = yield* busyPool
      const path = `${pool}/trades/range?${oneDay}&per_page=300`
      const all = yield* cursorRows(path)
      const large = all.filter((row) => row.volume_in_usd > 9_000)
      assert.isNotEmpty(large)
      assert.deepEqual(yield* cursorRows(`${path}&trade_volume_in_usd_greater_than=9000`), large)
      assert.deepEqual(yield* paid(`${path}&trade_volume_in_usd_greater_than=1e12`), { data: [] })
      assert.isTrue((yield* cursorRows(`${path}&token=quote`)).every(({ kind }, at) => kind !== all[at].kind))
      assert.isAbove((yield* cursorRows(`${path}&include_anomalous=true`)).length, all.length)
      const second = times(all)[5] / 1000
      assert.deepEqual(yield* cursorRows(`${pool}/trades/range?from=${second}&to=${second}`), [all[5]])

      const week = times(yield* cursorRows(`${pool}/trades?trading_period=7d&trade_volume_in_usd_greater_than=9000`))
      assert.equal(Math.ceil((today - week.at(-1)) / day), 7)
      const latest = (yield* paid(`${pool}/trades`)).data
      assert.lengthOf(latest, 300)
      assert.deepEqual(yield* body(`${gt}${pool.slice("/onchain".length)}/trades`), {
        data: latest.map(({ attributes: { is_anomalous: _, ...attributes }, ...rest }) => ({ ...rest, attributes }))
      })
    })
  )

  it.effect("a dead pool has none after its end", () =>
    inSandbox(function* () {
      const [, dead] = yield* poolsOf(addressOf("staleDeadPair"))
      assert.isEmpty((yield* paid(`${eth}/pools/${dead.address}/trades?trading_period=30d`)).data)
      assert.isNotEmpty((yield* paid(`${eth}/pools/${dead.address}/trades/range?from=0&to=2026-11-01`)).data)
    })
  )

  it.effect("a cursor leads past an emptied page, and is refused when changed, misplaced or expired", () =>
    inSandbox(function* () {
      const sandbox = yield* Sandbox.Sandbox
      const pool = yield* busyPool
      const path = `${pool}/liquidity_events?`
      const all = yield* cursorRows(path)
      assert.closeTo(all.length, 90 * 4, 1)
      assert.deepEqual(
        yield* cursorRows(`${path}kind=remove`),
        all.filter(({ kind }) => kind === "remove")
      )
      yield* sandbox.script({ kind: "pass", empty: true }, { kind: "pass" }, { kind: "pass", empty: true })
      assert.deepEqual(yield* cursorRows(path), all)

      const cursor = (yield* paid(path)).meta.next_cursor
      assert.equal(yield* status(`${pro}${path}cursor=${cursor}`, proKey), 400)
      assert.equal(yield* status(`${pro}${pool}/trades?cursor=${encodeURIComponent(cursor)}`, proKey), 400)
      yield* sandbox.script({ kind: "expiredCursor" })
      const again = status(`${pro}${path}cursor=${encodeURIComponent(cursor)}`, proKey)
      assert.deepEqual([yield* again, yield* again], [400, 200])
    })
  )

  it.effect.each([
    "/range?from=2026-11-01",
    "/range?from=2026-11-02&to=2026-11-01",
    "/range?from=2026-02-30&to=2026-11-01",
    "/range?from=2026-11-01T00:00:00.000Z&to=2026-11-02",
    "?per_page=301",
    "?trading_period=2d",
    "?trade_volume_in_usd_greater_than=much"
  ])("refuses %s", (rest) =>
    inSandbox(function* () {
      assert.equal(yield* status(`${pro}${eth}/tokens/${pepe}/trades${rest}`, proKey), 400)
    })
  )
})

it.effect("tokens across networks are those of each network, without the unknown ones", () =>
  inSandbox(function* () {
    const [mint, unlisted] = [addressOf("solanaMint"), addressOf("unlisted")]
    const tokens = `tokens=solana:${mint},eth:${pepe},eth:${unlisted},base:${pepe},nowhere:0x1`
    const { data, included } = yield* paid(`/onchain/tokens/multi?${tokens}&include=top_pools&include_composition=true`)
    const alone = (yield* paid(`/onchain/networks/solana/tokens/multi/${mint}`)).data[0].attributes
    assert.deepEqual([data.length, data[2].attributes], [3, { ...alone, network: "solana" }])
    assert.deepEqual(
      ids(included),
      data.map((token) => token.relationships.top_pools.data[0].id)
    )
    const pool = included[0].attributes
    assert.equal(2 * pool.base_token_liquidity_usd, Number(pool.reserve_in_usd))

    const prices = (yield* paid(`/onchain/simple/token_price/multi?${tokens}&include_market_cap=true`)).data.attributes
    assert.hasAllKeys(prices.token_prices, [`solana:${mint}`, `eth:${pepe}`, `eth:${unlisted}`])
    assert.hasAllKeys(prices.market_cap_usd, [`eth:${pepe}`])
    const many = Array.from({ length: 51 }, (_, at) => `eth:0x${at}`)
    for (const list of ["", pepe, many])
      assert.equal(yield* status(`${pro}/onchain/tokens/multi?tokens=${list}`, proKey), 400)
  })
)
