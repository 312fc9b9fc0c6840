/** A wallet's balances, and its profit and loss, across networks. Dollar figures are whole cents, so they add up. */
import { json } from "../reply.ts"
import { commaList } from "../router.ts"
import type { Reply } from "../standIn.ts"
import { type Chain, solana } from "../world/chains.ts"
import { changeIn, decimal, decimalsOn, poolsOf } from "../world/pools.ts"
import { day, floorTo, hour, isoSeconds } from "../world/time.ts"
import { addressOn, isPriced, type Token } from "../world/token.ts"
import { amountOf, type Trading, walletOn } from "../world/wallets.ts"
import type { World } from "../world/world.ts"
import { fail, type Route, type RouteContext } from "./access.ts"
import { numberIn, oneOf, type PageSizes, pageIn, pageSizeIn } from "./parameters.ts"
import { identity, totalsOf } from "./resources.ts"
import { hasAmount, type Owner, ownerIn } from "./walletHistory.ts"

const cents = (usd: number): string => (Math.round(usd * 100) / 100).toFixed(2)

const sum = <A>(rows: ReadonlyArray<A>, figure: (row: A) => string | number | null): number =>
  rows.reduce((total, row) => total + Number(figure(row)), 0)

const ownerAcross = (context: RouteContext): Owner => {
  const networks = commaList(context.query.get("networks"))
  return networks.length > 0 ? ownerIn(context, context.params[0] ?? "", networks) : fail(400, "networks is required")
}

const pageOf = <A>({ query }: RouteContext, rows: ReadonlyArray<A>, sizes: PageSizes): Array<A> => {
  const size = pageSizeIn(query, sizes)
  return rows.slice((pageIn(query) - 1) * size, pageIn(query) * size)
}

/** Networks without rows are left out. */
const perNetwork = <A extends { readonly network: string }>(
  rows: ReadonlyArray<A>,
  summary: (own: ReadonlyArray<A>) => object
): Array<unknown> =>
  [...new Set(rows.map(({ network }) => network))].map((network) => ({
    network,
    ...summary(rows.filter((row) => row.network === network))
  }))

const document = (type: string, { address }: Owner, attributes: object): Reply =>
  json({ data: { id: address, type, attributes: { wallet_address: address, ...attributes } } })

const holding = (world: World, chain: Chain, token: Token, units: bigint) => {
  const pools = poolsOf(world, token, chain)
  const [deepest] = pools
  const price = hasAmount(token) && isPriced(token) ? world.current(token).price : undefined
  return {
    network: chain.geckoterminal,
    ...identity(token, chain),
    token_type: chain === solana ? "spl" : "erc20",
    decimals: decimalsOn(chain),
    balance_raw: String(units),
    balance: hasAmount(token) ? amountOf(units, chain) : null,
    price_usd: price === undefined ? null : decimal(price),
    value_usd: price === undefined ? null : cents(price * Number(amountOf(units, chain))),
    h24_price_change_percentage: deepest ? decimal(changeIn(world, deepest, token, day)) : null,
    total_reserve_in_usd: deepest ? decimal(totalsOf(world, token, pools).reserve) : null
  }
}

const holdingsOn = (world: World, chain: Chain, address: string): Array<ReturnType<typeof holding>> => {
  const { transfers, nativeUnits } = walletOn(world, chain, address)
  const held = new Map<number, readonly [Token, bigint]>()
  for (const { token, units } of transfers) held.set(token.index, [token, (held.get(token.index)?.[1] ?? 0n) + units])
  const native = world.byId(chain.nativeCoin ?? "")
  const asNative = { token_type: "native", address: chain === solana ? "1".repeat(32) : `0x${"e".repeat(40)}` }
  return [
    ...(native ? [{ ...holding(world, chain, native, nativeUnits), ...asNative }] : []),
    ...[...held.values()].flatMap(([token, units]) => (units > 0n ? [holding(world, chain, token, units)] : []))
  ]
}

export const walletBalances: Route = (context) => {
  const { world, query } = context
  const owner = ownerAcross(context)
  const type = oneOf(query, "token_type", ["native", "non_native"])
  const sign = oneOf(query, "sort", ["value_usd_desc", "value_usd_asc"]) === "value_usd_asc" ? 1 : -1
  const [leastValue = 0, leastReserve = 0] = ["value_usd_min", "reserve_in_usd_min"].map((name) =>
    numberIn(query, name)
  )
  const rows = owner.chains
    .flatMap((chain) => holdingsOn(world, chain, owner.address))
    .filter((row) => type === undefined || (type === "native") === (row.token_type === "native"))
    .filter((row) => Number(row.value_usd) >= leastValue && Number(row.total_reserve_in_usd) >= leastReserve)
    .sort((a, b) => sign * (Number(a.value_usd) - Number(b.value_usd)))
  return document("wallet_balances", owner, {
    total_value_usd: cents(sum(rows, (row) => row.value_usd)),
    total_holdings: rows.length,
    networks: perNetwork(rows, (own) => ({
      holdings: own.length,
      value_usd: cents(sum(own, (row) => row.value_usd)),
      last_updated_at: `${isoSeconds(floorTo(world.origin, hour))}Z`
    })),
    balances: pageOf(context, rows, { usual: 50, most: 100 })
  })
}

/** By average cost. A token that was sold in full has no unrealized figure. */
const statsOf = (world: World, { pool: { chain, base: token }, swaps }: Trading) => {
  const side = (isBuy: boolean) => {
    const own = swaps.filter(({ isInflow }) => isInflow === isBuy)
    const units = own.reduce((total, swap) => total + swap.units, 0n)
    const [amount, usd] = [Number(amountOf(units, chain)), sum(own, (swap) => swap.usd)]
    return { count: own.length, units, amount, usd, price: amount > 0 ? usd / amount : 0 }
  }
  const [buys, sells] = [side(true), side(false)]
  const unrealized = (world.current(token).price - buys.price) * (buys.amount - sells.amount)
  return {
    network: chain.geckoterminal,
    address: addressOn(token, chain),
    name: token.name,
    symbol: token.symbol.toUpperCase(),
    decimals: decimalsOn(chain),
    total_buy_count: buys.count,
    total_sell_count: sells.count,
    average_buy_price_usd: decimal(buys.price, 15),
    average_sell_price_usd: decimal(sells.price, 15),
    total_buy_token_amount: amountOf(buys.units, chain),
    total_sell_token_amount: amountOf(sells.units, chain),
    total_buy_usd: cents(buys.usd),
    total_sell_usd: cents(sells.usd),
    realized_pnl_usd: cents(sells.usd - buys.price * sells.amount),
    unrealized_pnl_usd: buys.units === sells.units ? null : cents(unrealized)
  }
}

const pnlOrders = ["realized_pnl_usd", "unrealized_pnl_usd", "total_buy_usd", "total_sell_usd"] as const

export const walletPnl: Route = (context) => {
  const { world, query } = context
  const owner = ownerAcross(context)
  const sort = oneOf(
    query,
    "sort",
    pnlOrders.map((field) => `${field}_desc`)
  )
  const by = pnlOrders.find((field) => sort === `${field}_desc`) ?? "realized_pnl_usd"
  const rows = owner.chains
    .flatMap((chain) => walletOn(world, chain, owner.address).tradings)
    .map((trading) => statsOf(world, trading))
    .sort((a, b) => Number(b[by]) - Number(a[by]))
  return document("wallet_pnl", owner, {
    total_tokens: rows.length,
    total_realized_pnl_usd: cents(sum(rows, (row) => row.realized_pnl_usd)),
    total_unrealized_pnl_usd: cents(sum(rows, (row) => row.unrealized_pnl_usd)),
    networks: perNetwork(rows, (own) => ({
      tokens: own.length,
      realized_pnl_usd: cents(sum(own, (row) => row.realized_pnl_usd)),
      unrealized_pnl_usd: cents(sum(own, (row) => row.unrealized_pnl_usd))
    })),
    token_stats: pageOf(context, rows, { usual: 100, most: 300 })
  })
}
