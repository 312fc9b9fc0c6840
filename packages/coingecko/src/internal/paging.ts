/**
 * How CoinGecko's lists are paged. Where an answer says nothing of its place, a walk ends at the first empty page.
 */
import type { Headers, Paging } from "@tidegate/http-client/Route"
import type { Candle } from "../OnchainSchemas.ts"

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

/** For rows that nothing identifies: one exchange can have several pools of the same pair. */
export const numbered = (largestPage?: number, maxPage?: number): Paging<unknown, unknown> => ({
  by: "page",
  param: "page",
  size: largestPage === undefined ? undefined : { param: "per_page", max: largestPage },
  position: fromHeaders,
  maxPage
})

export const byId = (largestPage?: number): Paging<unknown, Identified> => ({
  ...numbered(largestPage),
  key: ({ id }) => id
})

interface Linked {
  readonly data: unknown
  readonly links?: { readonly next?: string | null | undefined } | null | undefined
}

export const resources: Paging<Linked, Identified> = {
  by: "page",
  param: "page",
  key: ({ id }) => id,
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
