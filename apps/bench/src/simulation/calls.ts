/**
 * The reads and walks that a run draws from, each with its right answer.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { CallOptions } from "@tidegate/http-client/Client"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import type { Provider } from "@tidegate/sandbox/Sandbox"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import type { Instance } from "./instance.ts"
import { origin, rightAnswer } from "./oracle.ts"
import type { Rng } from "./rng.ts"

export interface Read {
  readonly name: string
  readonly run: (instance: Instance, options?: CallOptions) => Effect.Effect<unknown, ApiError>
  readonly expected: unknown
}

export interface Walk {
  readonly name: string
  readonly run: (instance: Instance) => Stream.Stream<unknown, ApiError>
  readonly expected: ReadonlyArray<unknown>
}

type Rows<Field extends string> = ReadonlyArray<Readonly<Record<Field, string>>>

const markets = rightAnswer<Rows<"id">>("coingecko/api/v3/coins/markets?vs_currency=usd&per_page=40")

/** The largest coins, up to 40. */
export const largestCoins = (count: number): Array<string> => markets.slice(0, count).map(({ id }) => id)

const coinIds = largestCoins(8)
const rankedCoins = rightAnswer<{ data: { coins: Rows<"uuid"> } }>("coinranking/v2/coins?limit=40").data.coins
const mints = Arr.range(0, 99)
  .map((nth) => GroundTruth.token("unlisted", { origin }, nth))
  .flatMap(({ chain, address }) => (chain === "solana" && address !== null ? [address] : []))
  .slice(0, 8)
const pool = rightAnswer<{ data: [{ attributes: { address: string } }] }>(
  `geckoterminal/api/v2/networks/solana/tokens/${mints[0]}/pools`
).data[0].attributes.address

const priceOf = (id: string): number | null =>
  rightAnswer<Record<string, { usd: number }>>(
    `coingecko/api/v3/simple/price?ids=${id}&vs_currencies=usd&precision=full`
  )[id]?.usd ?? null

const read = (name: string, run: Read["run"]): Read => ({ name, run, expected: rightAnswer(name) })

/** One of eight different reads of each provider. */
export const reads: Readonly<Record<Provider, (nth: number) => Read>> = {
  coingecko: (nth) =>
    read(`coingecko/api/v3/simple/price?ids=${coinIds[nth]}&vs_currencies=usd`, ({ coingecko }, options) =>
      coingecko.simple.price({ ids: coinIds.slice(nth, nth + 1), vs_currencies: ["usd"] }, options)
    ),
  ticksupply: (nth) =>
    read(`ticksupply/v1/exchanges/binance/instruments?search=SIM${1000 + nth}`, ({ ticksupply }, options) =>
      ticksupply.instruments.list({ exchange: "binance", search: `SIM${1000 + nth}` }, options)
    ),
  coinranking: (nth) => {
    const uuid = rankedCoins[nth]?.uuid ?? ""
    return read(`coinranking/v2/coin/${uuid}/price`, (instance, options) =>
      instance.coinranking.coins.price({ uuid }, options)
    )
  },
  pricefetch: (nth) => {
    const url = `https://www.amazon.com/dp/B${nth}`
    return read(`pricefetch/v1/price?url=${url}`, ({ pricefetch }, options) => pricefetch.price.get({ url }, options))
  },
  geckoterminal: (nth) =>
    read(`geckoterminal/api/v2/networks/solana/tokens/${mints[nth]}`, ({ geckoterminal }, options) =>
      geckoterminal.tokens.get({ network: "solana", address: mints[nth] ?? "" }, options)
    ),
  dexscreener: (nth) =>
    read(`dexscreener/tokens/v1/solana/${mints[nth]}`, ({ dexscreener }, options) =>
      dexscreener.tokens.getMany({ chainId: "solana", addresses: mints.slice(nth, nth + 1) }, options)
    ),
  birdeye: (nth) =>
    read(`birdeye/defi/price?address=${mints[nth]}`, ({ birdeye }, options) =>
      birdeye.price.get({ chain: "solana", address: mints[nth] ?? "" }, options)
    )
}

/** A look-up of one id, which shares a call with those made at the same moment. */
export const drawLookup = (rng: Rng): Read => {
  const id = rng.pick([...coinIds, "no-such-coin"])
  return {
    name: `coingecko look-up of ${id}`,
    run: ({ coingecko }) => Effect.map(coingecko.lookup.price({ id, vs_currency: "usd" }), Option.getOrNull),
    expected: priceOf(id)
  }
}

const walk = <A>(
  name: string,
  expected: ReadonlyArray<unknown>,
  items: (instance: Instance) => Stream.Stream<A, ApiError>,
  identify: (item: A) => unknown
): Walk => ({ name, expected, run: (instance) => Stream.map(items(instance), identify) })

const numberedPages = (rng: Rng): Walk => {
  const [size, start] = [rng.between(2, 5), rng.between(1, 2)]
  const end = start + rng.between(1, 5)
  return walk(
    `coingecko pages ${start}..${end} of ${size}`,
    markets.slice((start - 1) * size, end * size).map(({ id }) => id),
    ({ coingecko }) => coingecko.coins.markets.items({ vs_currency: "usd", per_page: size }, { start, end }),
    ({ id }) => id
  )
}

const secretCursors = (rng: Rng): Walk => {
  const [search, limit] = [`SIM${rng.between(123, 124)}`, rng.between(3, 4)]
  const { items } = rightAnswer<{ items: Rows<"symbol"> }>(
    `ticksupply/v1/exchanges/binance/instruments?search=${search}`
  )
  return walk(
    `ticksupply cursors of ${limit} over ${search}`,
    items.map(({ symbol }) => symbol),
    ({ ticksupply }) => ticksupply.instruments.list.items({ exchange: "binance", search, limit }),
    ({ symbol }) => symbol
  )
}

// The list is far longer than what is taken, so the consumer is the one who stops.
const cursorsOrOffsets = (rng: Rng): Walk => {
  const [limit, count, isByOffset] = [rng.between(3, 4), rng.between(5, 14), rng.chance(0.3)]
  return walk(
    `coinranking ${isByOffset ? "offsets" : "cursors"} of ${limit}, ${count} taken`,
    rankedCoins.slice(0, count).map(({ uuid }) => uuid),
    ({ coinranking }) =>
      Stream.take(coinranking.coins.list.items(isByOffset ? { limit, offset: 0 } : { limit }), count),
    ({ uuid }) => uuid
  )
}

const timeCursors = (rng: Rng): Walk => {
  const [limit, count, before] = [rng.between(4, 6), rng.between(8, 16), origin / 1000 - 86_400]
  const { data } = rightAnswer<{ data: { attributes: { ohlcv_list: ReadonlyArray<ReadonlyArray<number>> } } }>(
    `geckoterminal/api/v2/networks/solana/pools/${pool}/ohlcv/hour?limit=40&before_timestamp=${before}`
  )
  const params = { network: "solana", pool_address: pool, timeframe: "hour", limit, before_timestamp: before } as const
  return walk(
    `geckoterminal candles of ${limit}, ${count} taken`,
    [...new Set(data.attributes.ohlcv_list.map(([time]) => time))].slice(0, count),
    ({ geckoterminal }) => Stream.take(geckoterminal.pools.ohlcv.items(params), count),
    ([time]) => time
  )
}

/** The walks of each provider that has one. */
export const walks: Partial<Record<Provider, (rng: Rng) => Walk>> = {
  coingecko: numberedPages,
  ticksupply: secretCursors,
  coinranking: cursorsOrOffsets,
  geckoterminal: timeCursors
}
