/**
 * How CoinGecko's lists are paged. Where an answer says nothing of its place, a walk ends at the first empty page.
 */
import type { Headers, Paging } from "@tidegate/http-client/Route"
import type { Balance, BalancesResponse, Candle, PnlResponse, TokenPnl } from "../OnchainSchemas.ts"
import type {
  Article,
  DerivativeTicker,
  Insight,
  Ticker,
  TreasuryHolder,
  TreasuryTransaction,
  Underlying
} from "../Schemas.ts"

interface Identified {
  readonly id: string
}

const countIn = (header: string | undefined): number | undefined =>
  /^\d+$/.test(header ?? "") ? Number(header) : undefined

const fromHeaders = (_: unknown, { total, link, "per-page": size }: Headers) => ({
  total: countIn(total),
  pageSize: countIn(size) || undefined,
  isLast: link !== undefined && /rel="?(first|prev)/.test(link) && !/rel="?next/.test(link) ? true : undefined
})

const sizeUpTo = (max: number | undefined) => (max === undefined ? undefined : { param: "per_page", max })

const numbered = (largestPage?: number, maxPage?: number): Paging<unknown, unknown> => ({
  by: "page",
  param: "page",
  size: sizeUpTo(largestPage),
  position: fromHeaders,
  maxPage
})

/** For rows that `key` identifies. As their loose key too, it finds out a server that ignores `page`. */
const keyed = <Item>(key: (item: Item) => string) => ({ key, looseKey: key })

export const byId = (largestPage?: number): Paging<unknown, Identified> => ({
  ...numbered(largestPage),
  ...keyed<Identified>(({ id }) => id)
})

// Nothing identifies the rows of these four: one exchange can have several pools of the same pair.
export const tickers: Paging<unknown, Ticker> = {
  ...numbered(),
  looseKey: ({ market, base, target, coin_id }) => `${market?.identifier} ${base} ${target} ${coin_id}`
}

export const articles: Paging<unknown, Article | Insight> = {
  ...numbered(20, 20),
  looseKey: ({ title, posted_at }) => `${title} ${posted_at}`
}

export const holders: Paging<unknown, TreasuryHolder> = { ...numbered(250), looseKey: ({ name }) => name }

export const transactions: Paging<unknown, TreasuryTransaction> = {
  ...numbered(250),
  looseKey: ({ date, coin_id, source_url }) => `${date} ${coin_id} ${source_url}`
}

export const contracts: Paging<unknown, DerivativeTicker> = {
  ...numbered(),
  ...keyed<DerivativeTicker>(({ market, symbol, expired_at }) => `${market} ${symbol} ${expired_at}`)
}

// A coin and a real-world asset may share an id.
export const underlyings: Paging<unknown, Underlying> = {
  ...numbered(),
  ...keyed<Underlying>(({ underlying_type, id }) => `${underlying_type} ${id}`)
}

const counted = { by: "page", param: "page", isTotalExact: true } as const

export const balances: Paging<BalancesResponse, Balance> = {
  ...counted,
  size: sizeUpTo(100),
  position: ({ data }) => ({ total: data.attributes.total_holdings ?? undefined }),
  // A chain's own coin may be listed under the address of its wrapped form.
  ...keyed<Balance>(({ network, token_type, address }) => `${network} ${token_type} ${address}`)
}

export const pnl: Paging<PnlResponse, TokenPnl> = {
  ...counted,
  size: sizeUpTo(300),
  position: ({ data }) => ({ total: data.attributes.total_tokens ?? undefined }),
  ...keyed<TokenPnl>(({ network, address }) => `${network} ${address}`)
}

interface WithCursor {
  readonly meta?: { readonly next_cursor?: string | null | undefined } | null | undefined
}

export const byCursor = (largestPage?: number): Paging<WithCursor, Identified> => ({
  by: "cursor",
  param: "cursor",
  size: sizeUpTo(largestPage),
  position: ({ meta }) => ({ next: meta?.next_cursor }),
  endsWithNull: true,
  // Nothing says that two events of one transaction differ in their ids, so only an exact copy is a repeat.
  key: (row) => JSON.stringify(row),
  looseKey: ({ id }) => id
})

interface Linked {
  readonly data: unknown
  readonly links?: { readonly next?: string | null | undefined } | null | undefined
}

export const resources: Paging<Linked, Identified> = {
  by: "page",
  param: "page",
  ...keyed<Identified>(({ id }) => id),
  position: ({ links }) => (links?.next === null ? { isLast: true } : {})
}

export const candles: Paging<unknown, Candle> = {
  by: "time",
  param: "before_timestamp",
  direction: "backward",
  timeOf: ([start]) => start,
  size: { param: "limit", max: 1000 },
  endsOn: ({ _tag }) => _tag === "PlanLimit"
}
