import { assert, it } from "@effect/vitest"
import { bird, body, cg, demoKey, dex, gt, inSandbox, status } from "./support.ts"

const pepe = "0x6982508145454ce325ddbe47a25d4ec3d2311933"

it.effect.each([
  ["solana", "solana", "solana", "So11111111111111111111111111111111111111112"],
  ["ethereum", "ethereum", "eth", "0xc02aaa39b223fe8d0a0e5c4f27ead9083c756cc2"],
  ["pepe", "ethereum", "eth", pepe],
  ["usd-coin", "base", "base", "0x833589fcd6edb6e08f4c7c32d4f71b54bda02913"]
])("every provider answers for a real address, under that address: %j", ([id, chain, network, address]) =>
  inSandbox(function* () {
    const usd = "vs_currencies=usd&precision=full"
    const price = (yield* body(`${cg}/simple/price?ids=${id}&${usd}`, demoKey))[id].usd
    const byContract = yield* body(`${cg}/simple/token_price/${chain}?contract_addresses=${address}&${usd}`, demoKey)
    assert.deepEqual(byContract, { [address]: { usd: price } })
    const birdeye = yield* body(`${bird}/defi/price?address=${address}`, { "x-api-key": "k", "x-chain": chain })
    assert.closeTo(birdeye.data.value, price, price * 1e-6)

    const [pair] = yield* body(`${dex}/tokens/v1/${chain}/${address}`)
    assert.include([pair.baseToken.address.toLowerCase(), pair.quoteToken.address.toLowerCase()], address.toLowerCase())
    const [pool] = (yield* body(`${gt}/networks/${network}/tokens/${address}/pools`)).data
    assert.include(JSON.stringify(pool.relationships), `${network}_${address}`)
    const candles = yield* body(`${gt}/networks/${network}/pools/${pool.attributes.address}/ohlcv/day?token=${address}`)
    assert.equal(candles.meta.base.coingecko_coin_id, id)
  })
)

it.effect("a real address is unknown on another chain, and in a market that lacks its coin", () =>
  inSandbox(function* () {
    assert.equal(yield* status(`${gt}/networks/base/tokens/${pepe}`), 404)
    yield* inSandbox(
      function* () {
        assert.equal(yield* status(`${gt}/networks/eth/tokens/${pepe}`), 404)
      },
      { market: [{ id: "other", symbol: "o", name: "Other" }] }
    )
  })
)
