/** The on-chain routes, which CoinGecko serves too, below `/onchain`. */
import { range } from "../random.ts"
import { json } from "../reply.ts"
import { type Match, router } from "../router.ts"
import type { Reply } from "../standIn.ts"
import { type Chain, chains } from "../world/chains.ts"
import { titled, word } from "../world/names.ts"
import { type Pool, poolsAmong, tradesIn, volumeIn } from "../world/pools.ts"
import { searchPools } from "../world/search.ts"
import { day } from "../world/time.ts"
import { type Token, type UnlistedKind, unlistedIndex } from "../world/token.ts"
import * as access from "./access.ts"
import { poolCandles, tokenCandles } from "./ohlcv.ts"
import { pageIn } from "./parameters.ts"
import * as resources from "./resources.ts"
import { tokenPrices } from "./tokens.ts"
import { latestPoolTrades } from "./trades.ts"

type RouteContext = access.RouteContext
type Route = access.Route

const linked = (context: RouteContext, all: ReadonlyArray<resources.Resource>): Reply => {
  const page = pageIn(context.query)
  const last = Math.ceil(all.length / 100)
  const to = (target: number): string | null =>
    target < 1 || target > last ? null : `${context.call.baseUrl}${context.call.path}?page=${target}`
  const links = { first: to(1), prev: to(page - 1), next: to(page + 1), last: to(last) }
  return json({ data: all.slice((page - 1) * 100, page * 100), links })
}

const network = (id: string, name: string, platform: string | null): resources.Resource => ({
  id,
  type: "network",
  attributes: { name, coingecko_asset_platform_id: platform }
})

/** Empty networks pad the list to the real one's three pages. */
const networks: Route = (context) =>
  linked(context, [
    ...context.world.chains.map((chain) => network(chain.geckoterminal, chain.name, chain.coingecko)),
    ...range(Math.max(0, 230 - context.world.chains.length), 50_000).map((index) =>
      network(`${word(index)}-chain`, titled(word(index)), null)
    )
  ])

const poolList = (context: RouteContext, pools: ReadonlyArray<Pool>, listedFor?: Token): Reply => {
  const page = pageIn(context.query)
  if (page > 10 && !context.isAnalyst) access.fail(401, "Pages beyond 10 are exclusive to Paid plan subscribers only.")
  const rank = new Map([
    ["h24_volume_usd_desc", (pool: Pool) => volumeIn(pool, day)],
    ["h24_tx_count_desc", (pool: Pool) => tradesIn(pool, day).buys]
  ]).get(context.query.get("sort") ?? "")
  const shown = (rank ? pools.toSorted((a, b) => rank(b) - rank(a)) : pools).slice((page - 1) * 20, page * 20)
  const data = shown.map((pool) => {
    const resource = resources.poolResource(context.world, pool, listedFor)
    return context.params.length === 0 ? resources.acrossNetworks(resource, pool.chain) : resource
  })
  return json({ data, included: resources.includedWith(context, shown) })
}

const topPools = (context: RouteContext): Array<Pool> =>
  poolsAmong(context.world, access.chainIn(context), context.world.listed().slice(0, 1_500)).sort(
    (a, b) => b.volume - a.volume
  )

const poolsOfKind =
  (kind: UnlistedKind): Route =>
  (context) => {
    const indexes = range(300).map((round) => unlistedIndex(kind, round))
    const on: ReadonlyArray<Chain> = context.params.length === 0 ? chains : [access.chainIn(context)]
    const pools = on.flatMap((chain) => poolsAmong(context.world, chain, indexes))
    return poolList(
      context,
      pools.sort((a, b) => b.createdAt - a.createdAt)
    )
  }

export const findRoute: (path: string) => Match<Route> | undefined = router<Route>({
  "/networks": networks,
  "/networks/new_pools": poolsOfKind("underOneDay"),
  "/networks/trending_pools": poolsOfKind("unlisted"),
  "/networks/*/new_pools": poolsOfKind("underOneDay"),
  "/networks/*/trending_pools": poolsOfKind("unlisted"),
  "/networks/*/dexes": (context) => linked(context, access.chainIn(context).dexes.map(resources.dexResource)),
  "/networks/*/dexes/*/pools": (context) => {
    const dex = access.chainIn(context).dexes.find((id) => id === context.params[1]) ?? access.fail(404, "Not Found")
    return poolList(
      context,
      topPools(context).filter((pool) => pool.dex === dex)
    )
  },
  "/networks/*/pools": (context) => poolList(context, topPools(context)),
  "/networks/*/pools/multi/*": (context) => {
    const pools = access.batchIn(context, 50, access.findPool)
    const data = pools.map((pool) => resources.poolResource(context.world, pool))
    return json({ data, included: resources.includedWith(context, pools) })
  },
  "/networks/*/pools/*": (context) => {
    const pool = access.poolIn(context)
    return json({
      data: resources.poolResource(context.world, pool),
      included: resources.includedWith(context, [pool])
    })
  },
  "/networks/*/pools/*/ohlcv/*": poolCandles,
  "/networks/*/pools/*/trades": latestPoolTrades,
  "/networks/*/tokens/multi/*": (context) =>
    json(resources.tokensDocument(context, access.chainIn(context), access.batchIn(context, 50, access.findToken), 1)),
  "/networks/*/tokens/*": (context) => {
    const { data, included } = resources.tokensDocument(context, access.chainIn(context), [access.tokenIn(context)], 3)
    return json({ data: data[0], included })
  },
  "/networks/*/tokens/*/pools": (context) => {
    const token = access.tokenIn(context)
    return poolList(context, access.poolsShown(context, token, access.chainIn(context)), token)
  },
  "/networks/*/tokens/*/ohlcv/*": tokenCandles,
  "/simple/networks/*/token_price/*": tokenPrices,
  "/search/pools": (context) => {
    const id = context.query.get("network")
    const on = id ? [access.networkNamed(context, id)] : context.world.chains
    return poolList(context, searchPools(context.world, "geckoterminal", context.query.get("query") ?? "", on))
  }
})
