/** The on-chain routes, which CoinGecko serves too, below `/onchain`. */
import { range } from "../random.ts"
import { json } from "../reply.ts"
import { integer, type Match, router } from "../router.ts"
import type { Reply } from "../standIn.ts"
import { type Chain, chains } from "../world/chains.ts"
import { titled, word } from "../world/names.ts"
import { changeIn, decimal, type Pool, poolsAmong, poolsOf, tradesIn, volumeIn } from "../world/pools.ts"
import { searchPools } from "../world/search.ts"
import { day } from "../world/time.ts"
import { addressOn, type Token, type UnlistedKind, unlistedIndex } from "../world/token.ts"
import * as access from "./access.ts"
import { poolCandles, tokenCandles } from "./ohlcv.ts"
import * as resources from "./resources.ts"

type Visit = access.Visit
type Route = access.Route

const pageIn = ({ query }: Visit): number => Math.max(1, integer(query.get("page")) ?? 1)

const linked = (visit: Visit, all: ReadonlyArray<resources.Resource>): Reply => {
  const page = pageIn(visit)
  const last = Math.ceil(all.length / 100)
  const to = (target: number): string | null =>
    target < 1 || target > last ? null : `${visit.call.baseUrl}${visit.call.path}?page=${target}`
  const links = { first: to(1), prev: to(page - 1), next: to(page + 1), last: to(last) }
  return json({ data: all.slice((page - 1) * 100, page * 100), links })
}

const network = (id: string, name: string, platform: string | null): resources.Resource => ({
  id,
  type: "network",
  attributes: { name, coingecko_asset_platform_id: platform }
})

/** Empty networks pad the list to the real one's three pages. */
const networks: Route = (visit) =>
  linked(visit, [
    ...visit.world.chains.map((chain) => network(chain.geckoterminal, chain.name, chain.coingecko)),
    ...range(Math.max(0, 230 - visit.world.chains.length), 50_000).map((index) =>
      network(`${word(index)}-chain`, titled(word(index)), null)
    )
  ])

const poolList = (visit: Visit, pools: ReadonlyArray<Pool>, listedFor?: Token): Reply => {
  const page = pageIn(visit)
  if (page > 10 && !visit.isAnalyst) access.fail(401, "Pages beyond 10 are exclusive to Paid plan subscribers only.")
  const rank = new Map([
    ["h24_volume_usd_desc", (pool: Pool) => volumeIn(pool, day)],
    ["h24_tx_count_desc", (pool: Pool) => tradesIn(pool, day).buys]
  ]).get(visit.query.get("sort") ?? "")
  const shown = (rank ? pools.toSorted((a, b) => rank(b) - rank(a)) : pools).slice((page - 1) * 20, page * 20)
  const data = shown.map((pool) => {
    const resource = resources.poolResource(visit.world, pool, listedFor)
    return visit.params.length === 0 ? resources.acrossNetworks(resource, pool.chain) : resource
  })
  return json({ data, included: resources.includedWith(visit, shown) })
}

const topPools = (visit: Visit): Array<Pool> =>
  poolsAmong(visit.world, access.chainIn(visit), visit.world.listed().slice(0, 1_500)).sort(
    (a, b) => b.volume - a.volume
  )

const poolsOfKind =
  (kind: UnlistedKind): Route =>
  (visit) => {
    const indexes = range(300).map((round) => unlistedIndex(kind, round))
    const on: ReadonlyArray<Chain> = visit.params.length === 0 ? chains : [access.chainIn(visit)]
    const pools = on.flatMap((chain) => poolsAmong(visit.world, chain, indexes))
    return poolList(
      visit,
      pools.sort((a, b) => b.createdAt - a.createdAt)
    )
  }

const tokenPrices: Route = (visit) => {
  const { world, query } = visit
  const chain = access.chainIn(visit)
  const priced = access.batchIn(visit, 100, access.findToken).flatMap((token) => {
    const pools = poolsOf(world, token, chain)
    const [pool] = pools
    return pool === undefined ? [] : [{ ...resources.totalsOf(world, token, pools), token, pool }]
  })
  const column = (flag: string | undefined, value: (row: (typeof priced)[number]) => number | undefined): unknown => {
    if (flag !== undefined && query.get(flag) !== "true") return undefined
    const cell = (amount: number | undefined): string | null => (amount === undefined ? null : decimal(amount))
    return Object.fromEntries(priced.map((row) => [addressOn(row.token, chain), cell(value(row))]))
  }
  const fallback = query.get("mcap_fdv_fallback") === "true"
  const attributes = {
    token_prices: column(undefined, ({ price }) => price),
    market_cap_usd: column("include_market_cap", ({ price = 0, token }) =>
      token.id !== undefined ? price * token.supply : fallback ? price * token.supply * 1.25 : undefined
    ),
    h24_volume_usd: column("include_24hr_vol", ({ volume }) => volume),
    h24_price_change_percentage: column("include_24hr_price_change", (row) =>
      changeIn(world, row.pool, row.token, day)
    ),
    total_reserve_in_usd: column("include_total_reserve_in_usd", ({ reserve }) => reserve)
  }
  return json({ data: { id: access.requestId, type: "simple_token_price", attributes } })
}

export const findRoute: (path: string) => Match<Route> | undefined = router<Route>({
  "/networks": networks,
  "/networks/new_pools": poolsOfKind("underOneDay"),
  "/networks/trending_pools": poolsOfKind("unlisted"),
  "/networks/*/new_pools": poolsOfKind("underOneDay"),
  "/networks/*/trending_pools": poolsOfKind("unlisted"),
  "/networks/*/dexes": (visit) => linked(visit, access.chainIn(visit).dexes.map(resources.dexResource)),
  "/networks/*/dexes/*/pools": (visit) => {
    const dex = access.chainIn(visit).dexes.find((id) => id === visit.params[1]) ?? access.fail(404, "Not Found")
    return poolList(
      visit,
      topPools(visit).filter((pool) => pool.dex === dex)
    )
  },
  "/networks/*/pools": (visit) => poolList(visit, topPools(visit)),
  "/networks/*/pools/multi/*": (visit) => {
    const pools = access.batchIn(visit, 50, access.findPool)
    const data = pools.map((pool) => resources.poolResource(visit.world, pool))
    return json({ data, included: resources.includedWith(visit, pools) })
  },
  "/networks/*/pools/*": (visit) => {
    const pool = access.poolIn(visit)
    return json({ data: resources.poolResource(visit.world, pool), included: resources.includedWith(visit, [pool]) })
  },
  "/networks/*/pools/*/ohlcv/*": poolCandles,
  "/networks/*/tokens/multi/*": (visit) =>
    json(resources.tokensDocument(visit, access.chainIn(visit), access.batchIn(visit, 50, access.findToken), 1)),
  "/networks/*/tokens/*": (visit) => {
    const { data, included } = resources.tokensDocument(visit, access.chainIn(visit), [access.tokenIn(visit)], 3)
    return json({ data: data[0], included })
  },
  "/networks/*/tokens/*/pools": (visit) => {
    const token = access.tokenIn(visit)
    return poolList(visit, poolsOf(visit.world, token, access.chainIn(visit)), token)
  },
  "/networks/*/tokens/*/ohlcv/*": tokenCandles,
  "/simple/networks/*/token_price/*": tokenPrices,
  "/search/pools": (visit) => {
    const id = visit.query.get("network")
    const on = id ? [access.networkNamed(visit, id)] : visit.world.chains
    return poolList(visit, searchPools(visit.world, "geckoterminal", visit.query.get("query") ?? "", on))
  }
})
