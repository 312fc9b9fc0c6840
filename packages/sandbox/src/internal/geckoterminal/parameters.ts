/** Reads the query of an on-chain route. A value that the route does not take is a 400. */
import { integer } from "../router.ts"
import { iso } from "../world/time.ts"
import { fail } from "./access.ts"

export const oneOf = <const A extends string>(
  query: URLSearchParams,
  name: string,
  allowed: ReadonlyArray<A>
): A | undefined =>
  query.has(name)
    ? (allowed.find((value) => value === query.get(name)) ??
      fail(400, `Invalid ${name}. Allowed values: ${allowed.join(", ")}`))
    : undefined

export const numberIn = (query: URLSearchParams, name: string): number | undefined => {
  if (!query.has(name)) return undefined
  const value = Number(query.get(name)?.trim() || Number.NaN)
  return Number.isFinite(value) ? value : fail(400, `Invalid ${name}. It must be a number`)
}

export interface PageSizes {
  readonly usual: number
  readonly most: number
}

export const pageSizeIn = (query: URLSearchParams, { usual, most }: PageSizes): number => {
  const size = integer(query.get("per_page") ?? String(usual)) ?? 0
  return size >= 1 && size <= most ? size : fail(400, `Invalid per_page. Allowed values: 1 to ${most}`)
}

export const pageIn = (query: URLSearchParams): number => Math.max(1, integer(query.get("page")) ?? 1)

const timeIn = (query: URLSearchParams, name: string): number => {
  const value = query.get(name) ?? fail(400, "from and to must both be given")
  const unix = integer(value)
  if (unix !== undefined) return unix * 1_000
  const time = /^\d{4}-\d\d-\d\d(T\d\d:\d\d)?$/.test(value) ? Date.parse(`${value}Z`) : Number.NaN
  // The 30th of February would parse as a day in March.
  return !Number.isNaN(time) && iso(time).startsWith(value)
    ? time
    : fail(400, `Invalid ${name}. Use YYYY-MM-DD, YYYY-MM-DDTHH:MM or a Unix time in seconds`)
}

/** In milliseconds. A day stands for its first moment, in UTC. */
export const rangeIn = (query: URLSearchParams): { readonly from: number; readonly to: number } => {
  const [from, to] = [timeIn(query, "from"), timeIn(query, "to")]
  return from <= to ? { from, to } : fail(400, "from must not be after to")
}
