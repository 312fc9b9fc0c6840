import { assert, describe, it } from "@effect/vitest"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import { bird, body, cg, day, dex, get, gt, inSandbox, pro, proKey, status, today } from "./support.ts"

const chainIds = {
  ethereum: ["eth", "ethereum"],
  solana: ["solana", "solana"],
  base: ["base", "base"],
  "binance-smart-chain": ["bsc", "bsc"],
  "arbitrum-one": ["arbitrum", "arbitrum"],
  "polygon-pos": ["polygon_pos", "polygon"]
}

const of = (kind, nth = 0) => GroundTruth.token(kind, { origin: today }, nth)
const network = (token) => `${gt}/networks/${chainIds[token.chain][0]}`
const birdeyeHeaders = (token) => ({ "x-api-key": "k", "x-chain": chainIds[token.chain][1] })
const highOf = (rows) => Math.max(...rows.map((row) => row[2]))
const pairsOf = (token) => body(`${dex}/token-pairs/v1/${chainIds[token.chain][1]}/${token.address}`)

const poolsOf = (token) =>
  Effect.map(body(`${network(token)}/tokens/${token.address}/pools`), ({ data = [] }) =>
    data.map((pool) => pool.attributes)
  )

const ohlcv = (token, pool, rest = "day?") => `${network(token)}/pools/${pool.address}/ohlcv/${rest}&limit=1000`

const candles = (token, pool, rest = "day?") =>
  Effect.map(
    body(`${ohlcv(token, pool, rest)}&token=${token.address}`),
    ({ data }) => data?.attributes.ohlcv_list ?? []
  )

describe.each([
  [0, 1],
  [today, 5]
])("at time %d with seed %d", (origin, seed) => {
  it.effect.each(GroundTruth.kinds)("each source shows what the truth says of %s", (kind) =>
    inSandbox(
      function* () {
        for (const token of [0, 1, 11].map((nth) => GroundTruth.token(kind, { origin, seed }, nth))) {
          const { sources, ath, falseHigh } = token
          const honest = (highs) => Math.max(...highs.filter((high) => high !== falseHigh))
          if (token.id !== null) {
            const [row] = yield* body(`${cg}/coins/markets?vs_currency=usd&precision=full&ids=${token.id}`)
            assert.equal(row.ath, sources.coingecko ? ath : null)
            if (sources.coingecko)
              assert.deepEqual([Date.parse(row.ath_date), row.current_price], [token.athDate, token.price])
          }
          if (token.address === null) continue

          const rows = (yield* Effect.forEach(yield* poolsOf(token), (pool) => candles(token, pool))).flat()
          assert.equal(rows.length > 0, "geckoterminal" in sources)
          if (sources.geckoterminal) {
            const since = Math.min(...rows.map((row) => row[0])) * 1000
            assert.equal(
              honest(rows.map((row) => row[2])),
              sources.geckoterminal === "all_time" ? ath : token.highSince(since)
            )
          }

          const range = `time_from=${(origin - 4900 * day) / 1000}&time_to=${origin / 1000}`
          const { data } = yield* body(
            `${bird}/defi/v3/ohlcv?address=${token.address}&type=1D&${range}`,
            birdeyeHeaders(token)
          )
          assert.equal(data.items.length > 0, "birdeye" in sources)
          if (sources.birdeye) {
            assert.equal(honest(data.items.map((item) => item.h)), ath * (token.outlier === "birdeye" ? 1000 : 1))
          }

          const pair = (yield* pairsOf(token)).at(-1)
          assert.equal(pair !== undefined, "dexscreener" in sources)
          if (pair === undefined) continue
          const isBase = pair.baseToken.address.toLowerCase() === token.address.toLowerCase()
          const price = isBase ? pair.priceUsd : pair.priceUsd / pair.priceNative
          assert.closeTo(price / token.price / (token.outlier === "dexscreener" ? 1000 : 1), 1, 0.002)
        }
      },
      { seed },
      origin
    )
  )
})

describe("candles", () => {
  it.effect.each(["unlisted", "loneWick", "underOneDay"])("days, hours and minutes agree for %s", (kind) =>
    inSandbox(function* () {
      const token = of(kind)
      const [pool] = yield* poolsOf(token)
      let [parent] = (yield* candles(token, pool)).toSorted((a, b) => b[2] - a[2])
      for (const [frame, length] of [
        ["hour", 86_400],
        ["minute", 3600]
      ]) {
        const all = yield* candles(token, pool, `${frame}?before_timestamp=${parent[0] + length - 1}`)
        const rows = [...new Map(all.filter(([start]) => start >= parent[0]).map((row) => [row[0], row])).values()]
        assert.deepEqual(
          [rows.at(-1)[1], highOf(rows), Math.min(...rows.map((row) => row[3])), rows[0][4]],
          parent.slice(1, 5)
        )
        assert.closeTo(rows.reduce((sum, row) => sum + row[5], 0) / parent[5], 1, 1e-9)
        parent = rows.find((row) => row[2] === parent[2])
      }
      if (token.falseHigh === null) assert.equal(parent[0] * 1000 + 30_000, token.athDate)
      else assert.isAbove(parent[2] / parent[4], 8)
    })
  )

  it.effect("a price that is set reaches every provider", () =>
    inSandbox(function* () {
      const token = of("unlisted")
      yield* (yield* Sandbox.Sandbox).setPrice(token.input, 500)
      const [pool] = yield* poolsOf(token)
      const [[, , high, , close]] = yield* candles(token, pool, "minute?")
      const { data } = yield* body(`${bird}/defi/price?address=${token.address}`, birdeyeHeaders(token))
      const [pair] = yield* pairsOf(token)
      assert.deepEqual(
        [high, close, data.value, Number(pool.token_price_usd), Number(pair.priceUsd)],
        Array(5).fill(500)
      )
    })
  )
})

describe("traps", () => {
  it.effect("candles price the base token unless told otherwise", () =>
    inSandbox(function* () {
      const token = of("quoteSide")
      const [pool] = yield* poolsOf(token)
      assert.equal((yield* body(ohlcv(token, pool))).data.attributes.ohlcv_list[0][4], 0.06)
      assert.equal((yield* candles(token, pool))[0][4], 1)
    })
  )

  it.effect("a 33-dollar pool peaks at 300,000 and the deep one at 2", () =>
    inSandbox(function* () {
      const token = of("thinPoolSpike")
      const [deep, thin] = yield* poolsOf(token)
      const highs = [highOf(yield* candles(token, deep)), highOf(yield* candles(token, thin))]
      assert.deepEqual([thin.reserve_in_usd, ...highs], ["33.0", 2, 300_000])
    })
  )

  it.effect("free history ends without a word, and a paid plan goes further", () =>
    inSandbox(function* () {
      const token = of("oldPeakOutsideWindow")
      const [pool] = yield* poolsOf(token)
      const rows = yield* candles(token, pool)
      assert.equal(new Set(rows.map(([start]) => start)).size, 184)
      assert.isBelow(highOf(rows), token.ath)
      assert.equal((yield* candles(token, pool, `day?before_timestamp=${rows[9][0]}`))[0][0], rows[9][0])
      const older = ohlcv(token, pool, `day?before_timestamp=${(today - 250 * day) / 1000}`)
      assert.include((yield* body(older)).errors[0].title, "180 days")
      const paid = yield* body(older.replace(gt, `${pro}/onchain`), proKey)
      assert.equal(highOf(paid.data.attributes.ohlcv_list), token.ath)
    })
  )

  it.effect("the deepest pool can miss the peak, or have no candles", () =>
    inSandbox(function* () {
      const [migrated, crowded] = [of("migrated"), of("threeTokenPool")]
      assert.isBelow(highOf(yield* candles(migrated, (yield* poolsOf(migrated))[0])), migrated.ath * 0.95)
      assert.equal(yield* status(ohlcv(crowded, (yield* poolsOf(crowded))[0])), 422)
    })
  )

  it.effect("a dead pair comes first, with a stale price", () =>
    inSandbox(function* () {
      const [dead, live] = yield* pairsOf(of("staleDeadPair"))
      assert.notProperty(dead, "liquidity")
      assert.isBelow(dead.priceUsd / live.priceUsd, 0.7)
    })
  )

  it.effect("EVM addresses ignore case and span chains; Solana's keep their case", () =>
    inSandbox(function* () {
      const { input } = of("ambiguousAddress")
      const { pairs } = yield* body(`${dex}/latest/dex/tokens/${input}`)
      assert.sameMembers(
        pairs.map((pair) => pair.chainId),
        ["ethereum", "base"]
      )
      assert.notEqual(pairs[0].baseToken.address, input)
      assert.equal(yield* status(`${gt}/networks/eth/tokens/${pairs[0].baseToken.address}`), 200)
      assert.isNull((yield* body(`${dex}/latest/dex/tokens/${of("solanaMint").input.toLowerCase()}`)).pairs)
    })
  )

  it.effect("batches leave out unknown addresses, and take 30", () =>
    inSandbox(function* () {
      const multi = `${gt}/networks/eth/tokens/multi`
      const { data, included } = yield* body(`${multi}/0x1,${of("unlisted").address}?include=top_pools`)
      assert.deepEqual([data.length, included.length], [1, 1])
      assert.equal(yield* status(`${multi}/${Array.from({ length: 31 }, (_, i) => i)}`), 400)
    })
  )

  it.effect("Birdeye needs a key and a chain, and counts compute units", () =>
    inSandbox(
      function* () {
        const price = `${bird}/defi/price?address=${of("unlisted").address}`
        const key = { "x-api-key": "k" }
        assert.equal(yield* status(price), 401)
        assert.equal(yield* status(`${bird}/defi/multi_price?list_address=a`, key), 401)
        assert.deepEqual(yield* body(price, key), { success: true, data: null })
        const spent = yield* get(price, key)
        assert.deepEqual([spent.status, spent.body.message], [400, "Compute units usage limit exceeded"])
      },
      { credits: 3 }
    )
  )
})

describe("lists", () => {
  it("a mixed list has every kind, and no input twice", () => {
    const list = GroundTruth.mixedList(2000, { origin: today })
    assert.sameMembers([...new Set(list.map((token) => token.kind))], GroundTruth.kinds)
    assert.equal(new Set(list.map((token) => token.input)).size, 2000)
  })

  it.effect("symbols are dominant or ambiguous as stated", () =>
    inSandbox(function* () {
      const lead = (token) =>
        Effect.map(
          body(`${cg}/coins/markets?vs_currency=usd&include_tokens=all&symbols=${token.input}`),
          ([first, second]) => first.market_cap / second.market_cap
        )
      assert.isAbove(yield* lead(of("dominantSymbol", 1999)), 20)
      assert.isBelow(yield* lead(of("ambiguousSymbol")), 2)
      const clash = of("idIsAnotherSymbol")
      assert.notEqual((yield* body(`${cg}/coins/markets?vs_currency=usd&symbols=${clash.id}`))[0].id, clash.id)
    })
  )
})
