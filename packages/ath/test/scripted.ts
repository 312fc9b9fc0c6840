/**
 * All four providers, scripted around one token, with the traps that their documents describe.
 */
import { Cache, RecordStore } from "@tidegate/cache"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { against, day, origin, unlimited, withBirdeye } from "./support.ts"

export const address = `0x${"a".repeat(40)}`
export const input = `ethereum:${address}`
export const today = Math.floor(origin / day) * day

export interface Pool {
  /** In days before today. */
  readonly from: number
  readonly to?: number
  readonly price: number
  /** Closes that differ, by age. */
  readonly closes?: Record<number, number>
  /** The providers that list it. Its trades are in Birdeye's candles in any case. Default: all. */
  readonly listedBy?: ReadonlyArray<"geckoterminal" | "dexscreener" | "birdeye">
}

export interface Script {
  /** Deepest first. */
  pools?: ReadonlyArray<Pool>
  price?: number
  coinId?: string
  coins?: ReadonlyArray<{ readonly id: string; readonly platforms?: object; readonly [field: string]: unknown }>
  /** Birdeye has no candles older than this many days. */
  birdeyeDays?: number
  birdeyeTotal?: number
  /** Answers in place of the providers, where it gives something. */
  instead?: ((url: URL) => unknown) | undefined
}

const startOf = ({ from }: Pool) => today - from * day

const candlesOf = ({ from, to = 0, price, closes = {} }: Pool) =>
  Array.from(
    { length: from - to + 1 },
    (_, at) => [(today - (to + at) * day) / 1000, closes[to + at] ?? price] as const
  )

const listedBy = ({ pools = [] }: Script, provider: NonNullable<Pool["listedBy"]>[number]) =>
  pools.filter((pool) => pool.listedBy?.includes(provider) ?? true)

const coinGecko = ({ coins = [] }: Script, { pathname, searchParams }: URL) => {
  const rows = coins.map((coin) => ({ symbol: coin.id, name: coin.id, ...coin }))
  if (pathname.endsWith("/list")) return [{ id: "another", symbol: "another", name: "Another" }, ...rows]
  if (pathname.endsWith("/markets"))
    return rows.filter(({ id }) => searchParams.get("ids")?.split(",").includes(id) ?? true)
}

const geckoTerminal = (script: Script, { pathname, searchParams }: URL) => {
  if (pathname.endsWith("/networks")) {
    const attributes = { name: "Kaia", coingecko_asset_platform_id: "klay-token" }
    return { data: [{ id: "kaia", type: "network", attributes }], links: { next: null } }
  }
  const network = /networks\/(eth|kaia)\//.exec(pathname)?.[1]
  if (network === undefined) return Response.json({ errors: [{ status: "404", title: "Not Found" }] }, { status: 404 })
  const all = listedBy(script, "geckoterminal")
  const read = all.find(({ from }) => pathname.includes(`/pool${from}/ohlcv`))
  if (read !== undefined) {
    const days = pathname.endsWith("/day") ? candlesOf(read).filter(([at]) => at * 1000 > today - 184 * day) : []
    const ohlcv_list = days.map(([at, close]) => [at, close, close, close, close, 50_000])
    return { data: { id: "", type: "", attributes: { ohlcv_list } } }
  }
  const shown = all.filter(({ to }) => to === undefined || searchParams.get("include_inactive_source") === "true")
  const pools = shown.map((pool, at) => ({
    id: `${network}_pool${pool.from}`,
    type: "pool",
    attributes: {
      address: `pool${pool.from}`,
      name: "A / B",
      reserve_in_usd: String(1e6 / (at + 1)),
      pool_created_at: new Date(startOf(pool)).toISOString(),
      base_token_price_usd: String(script.price ?? pool.price),
      price_change_percentage: { h24: "-2.5" },
      volume_usd: { h24: pool.to === undefined ? "50000" : "0" }
    },
    relationships: { base_token: { data: { id: `${network}_${address}`, type: "token" } } }
  }))
  if (pathname.endsWith("/pools")) return { data: pools }
  const included = pools.slice(0, 1)
  const relationships = { top_pools: { data: included.map(({ id, type }) => ({ id, type })) } }
  const attributes = { address, name: "A", coingecko_coin_id: script.coinId ?? null }
  return { data: all.length === 0 ? [] : [{ id: "", type: "token", attributes, relationships }], included }
}

const dexScreener = (script: Script, { pathname }: URL) =>
  listedBy(script, "dexscreener")
    .slice(0, pathname.includes("/token-pairs/") ? 30 : 1)
    .map((pool) => ({
      chainId: "ethereum",
      pairAddress: `pool${pool.from}`,
      baseToken: { address },
      quoteToken: { address: "other" },
      priceUsd: String(script.price ?? pool.price),
      marketCap: 7_000_000,
      liquidity: { usd: 1e6 },
      pairCreatedAt: startOf(pool)
    }))

const birdeye = (script: Script, { pathname, searchParams }: URL) => {
  const { pools = [], birdeyeDays = 9999 } = script
  if (pathname.endsWith("/price")) return { value: script.price ?? pools[0]?.price, liquidity: 1e6 }
  if (pathname.endsWith("/markets")) {
    const items = listedBy(script, "birdeye").map((pool) => ({ address: "pool", createdAt: new Date(startOf(pool)) }))
    return { items, total: script.birdeyeTotal ?? items.length }
  }
  const from = Math.max(Number(searchParams.get("time_from")), (today - birdeyeDays * day) / 1000)
  const days = searchParams.get("type") === "1D" ? pools.flatMap(candlesOf).filter(([at]) => at >= from) : []
  return { items: days.map(([unix_time, c]) => ({ unix_time, o: c, h: c, l: c, c, v: 1, v_usd: 50_000 })) }
}

/** The script may be changed while the test runs. The test can read the stores. */
export const scripted =
  (script: Script, hasBirdeye = false) =>
  <A, E, R>(test: Effect.Effect<A, E, R>) =>
    test.pipe(
      against(
        (url) => {
          const instead = script.instead?.(url)
          if (instead !== undefined) return instead
          if (url.hostname.includes("coingecko")) return coinGecko(script, url)
          if (url.hostname.includes("geckoterminal")) return geckoTerminal(script, url)
          return url.hostname.includes("birdeye")
            ? { success: true, data: birdeye(script, url) }
            : dexScreener(script, url)
        },
        hasBirdeye ? withBirdeye : unlimited
      ),
      Effect.provide(Layer.merge(RecordStore.layerMemory, Cache.layer()))
    )

/** Stores a high as the first release did. */
export const storeHigh = (recordId: string, high: object) =>
  Effect.flatMap(RecordStore.RecordStore, (records) => {
    const at = origin - 60_000
    const usual = { date: new Date(at).toISOString(), confidence: 0.9, coverage: "all_time", since: 0, until: at }
    return records.set([
      [`ath/live/high/${recordId}`, JSON.stringify({ format: 1, highs: { usd: { ...usual, ...high } } })]
    ])
  })

export const storedHigh = (recordId: string) =>
  Effect.map(
    Effect.flatMap(RecordStore.RecordStore, (records) => records.get([`ath/live/high/${recordId}`])),
    (found) => [...found.values()].map((text) => JSON.parse(text).highs.usd)[0]
  )
