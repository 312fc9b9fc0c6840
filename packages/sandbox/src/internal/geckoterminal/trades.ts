/** The trades of a pool or a token, and a pool's liquidity events. */
import { json } from "../reply.ts"
import * as activity from "../world/activity.ts"
import type { Chain } from "../world/chains.ts"
import { priceAt } from "../world/curve.ts"
import { decimal, type Pool, poolsOf } from "../world/pools.ts"
import { day, isoSeconds, seconds } from "../world/time.ts"
import { addressOn, type Token } from "../world/token.ts"
import type { World } from "../world/world.ts"
import { chainIn, poolIn, type Route, type RouteContext, sideIn, tokenIn } from "./access.ts"
import { cursorPage } from "./cursor.ts"
import { numberIn, oneOf, rangeIn } from "./parameters.ts"
import type { Resource } from "./resources.ts"

/** A row that stands for part of a transaction. */
export const eventResource = (
  type: string,
  chain: Chain,
  { time, serial, seed }: activity.Position & { readonly seed: number },
  attributes: Readonly<Record<string, unknown>>
): Resource => {
  const [block, hash] = [activity.blockAt(time), activity.transactionHash(chain, seed, time)]
  return {
    id: [chain.geckoterminal, block, hash, Math.abs(serial % 500), seconds(time)].join("_"),
    type,
    attributes: { block_number: block, block_timestamp: `${isoSeconds(time)}Z`, tx_hash: hash, ...attributes }
  }
}

interface TradeView {
  /** `kind` says what the sender did with this token. */
  readonly token: Token
  readonly namesPool: boolean
  /** GeckoTerminal's own host is not known to send `is_anomalous`. */
  readonly lacksAnomalyMark?: boolean
}

export const tradeResource = (world: World, swap: activity.PoolEvent, view: TradeView): Resource => {
  const { pool, usd } = swap
  const base = { token: pool.base, price: swap.basePrice }
  const quote = { token: pool.quote, price: swap.quotePrice }
  const [from, to] = swap.isInflow ? [quote, base] : [base, quote]
  const native = world.byId(pool.chain.nativeCoin ?? "")
  const nativeSide = [base, quote].find(({ token }) => token.index === native?.index)
  const nativePrice = nativeSide?.price ?? ((native && priceAt(native.curve, swap.time)) || 1)
  return eventResource("trade", pool.chain, swap, {
    ...(view.namesPool && { pool_address: pool.address, pool_dex: pool.dex }),
    tx_from_address: swap.sender,
    kind: to.token.index === view.token.index ? "buy" : "sell",
    from_token_address: addressOn(from.token, pool.chain),
    to_token_address: addressOn(to.token, pool.chain),
    from_token_amount: decimal(usd / from.price, 15),
    to_token_amount: decimal(usd / to.price, 15),
    price_from_in_usd: decimal(from.price, 15),
    price_to_in_usd: decimal(to.price, 15),
    price_from_in_currency_token: decimal(from.price / nativePrice, 15),
    price_to_in_currency_token: decimal(to.price / nativePrice, 15),
    volume_in_usd: decimal(usd, 15),
    ...(!view.lacksAnomalyMark && { is_anomalous: swap.isAnomalous })
  })
}

export const isShown = (query: URLSearchParams, swap: activity.PoolEvent): boolean =>
  !swap.isAnomalous || query.get("include_anomalous") === "true"

interface Subject extends TradeView {
  readonly pools: ReadonlyArray<Pool>
}

export const ofPool = (context: RouteContext): Subject => {
  const pool = poolIn(context)
  return { token: sideIn(context, pool), pools: [pool], namesPool: false }
}

export const ofToken = (context: RouteContext): Subject => {
  const token = tokenIn(context)
  const pools = poolsOf(context.world, token, chainIn(context)).filter(({ third }) => third?.index !== token.index)
  return { token, pools, namesPool: true }
}

const tradePage = (context: RouteContext, subject: Subject, from: number, to: number, usual: number) => {
  const { world, query } = context
  const aboveUsd = numberIn(query, "trade_volume_in_usd_greater_than") ?? 0
  return cursorPage(context, {
    sizes: { usual, most: 300 },
    rows: (latest) =>
      activity.merged(
        subject.pools.map((pool) => activity.swapsIn(world, pool, { from, to: Math.min(to, latest), aboveUsd }))
      ),
    isWanted: (swap) => isShown(query, swap),
    resource: (swap) => tradeResource(world, swap, subject),
    mayLackMeta: true
  })
}

export const recentTrades =
  (subjectIn: (context: RouteContext) => Subject): Route =>
  (context) => {
    const days = Number.parseInt(oneOf(context.query, "trading_period", ["1d", "7d", "30d"]) ?? "1d", 10)
    return json(tradePage(context, subjectIn(context), context.call.now - days * day, context.call.now, 300))
  }

export const tradesInRange =
  (subjectIn: (context: RouteContext) => Subject): Route =>
  (context) => {
    const { from, to } = rangeIn(context.query)
    return json(tradePage(context, subjectIn(context), from, to, 100))
  }

/** GeckoTerminal's own host has no further pages. */
export const latestPoolTrades: Route = (context) => {
  const subject = { ...ofPool(context), lacksAnomalyMark: true }
  return json({ data: tradePage(context, subject, context.call.now - day, context.call.now, 300).data })
}

/** The page sizes are not on record, and are taken to be those of the trades in a range. */
export const liquidityEvents: Route = (context) => {
  const { world, query } = context
  const pool = poolIn(context)
  const wanted = oneOf(query, "kind", ["add", "remove"])
  const aboveUsd = numberIn(query, "volume_in_usd_greater_than") ?? 0
  const kindOf = ({ isInflow }: activity.PoolEvent): string => (isInflow ? "add" : "remove")
  return json(
    cursorPage(context, {
      sizes: { usual: 100, most: 300 },
      rows: (to) => activity.liquidityChangesIn(world, pool, { to, aboveUsd }),
      isWanted: (event) => wanted === undefined || kindOf(event) === wanted,
      resource: (event) =>
        eventResource("liquidity_event", pool.chain, event, {
          tx_from_address: event.sender,
          kind: kindOf(event),
          base_token_address: addressOn(pool.base, pool.chain),
          quote_token_address: addressOn(pool.quote, pool.chain),
          base_token_amount: decimal(event.usd / 2 / event.basePrice, 15),
          quote_token_amount: decimal(event.usd / 2 / event.quotePrice, 15),
          base_token_price_in_usd: decimal(event.basePrice, 15),
          quote_token_price_in_usd: decimal(event.quotePrice, 15),
          volume_in_usd: decimal(event.usd, 15)
        })
    })
  )
}
