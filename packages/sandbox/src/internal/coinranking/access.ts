/** What Coinranking's routes are given, how they read their parameters, and how they fail. */
import { currencies } from "../coingecko/figures.ts"
import { hashText } from "../random.ts"
import { json, refuse } from "../reply.ts"
import type { Reply } from "../standIn.ts"
import { day, hour } from "../world/time.ts"
import type { Token } from "../world/token.ts"
import type { World } from "../world/world.ts"

export interface RouteContext {
  readonly query: URLSearchParams
  readonly params: ReadonlyArray<string>
  readonly world: World
  readonly isEmptied: boolean | undefined
  /** By id, in order of rank. */
  readonly coins: ReadonlyMap<string, Token>
  readonly isFree: boolean
  /** Units of the reference currency to a dollar. */
  readonly rate: number
}

export type Route = (context: RouteContext) => Reply

export const success = (data: unknown, pagination?: unknown): Reply => json({ status: "success", data, pagination })

export const failure = (status: number, type: string, message: string): Reply =>
  json({ status: "fail", type, message }, status)

/** Errors about the key or the rate have `code` in place of `type`. */
export const gateFailure = (status: number, code: string, message: string): Reply =>
  json({ status: "fail", code, message }, status)

export const invalid = (message: string): never => refuse(failure(422, "VALIDATION_ERROR", message))

export const notFound = (thing: string): never =>
  refuse(failure(404, `${thing.toUpperCase()}_NOT_FOUND`, `${thing} not found`))

const realIds = new Map([
  ["coin 0", "Qwsogvtv82FCd"],
  ["exchange 0", "-zdvbieRdZ"],
  ["currency usd", "yhjMzLPhuIDl"]
])

export const uuidOf = (kind: string, key: string | number): string =>
  realIds.get(`${kind} ${key}`) ?? `${hashText(`${kind} ${key}`).toString(36)}X${key}`

/** The first of `values` is the default. */
export const choice = (query: URLSearchParams, name: string, values: ReadonlyArray<string>): string => {
  const value = query.get(name) ?? values[0] ?? ""
  return values.includes(value) ? value : invalid(`${name} must be one of ${values.join(", ")}`)
}

/** True for everything when the filter was not sent. */
export const filter = (query: URLSearchParams, name: string): ((...values: Array<unknown>) => boolean) => {
  const wanted = new Set(query.getAll(`${name}[]`).map((value) => (name === "uuids" ? value : value.toLowerCase())))
  const spell = (value: unknown): string => (name === "uuids" ? String(value) : String(value).toLowerCase())
  return (...values) => wanted.size === 0 || values.some((value) => wanted.has(spell(value)))
}

export const searcher = (query: URLSearchParams, name = "search"): ((...texts: Array<string>) => boolean) => {
  const words = query.get(name)?.toLowerCase() ?? ""
  return (...texts) => words === "" || texts.some((text) => text.toLowerCase().includes(words))
}

export const rateIn = (query: URLSearchParams): number => {
  const uuid = query.get("referenceCurrencyUuid")
  if (uuid === null) return 1
  const found = [...currencies].find(([code]) => uuidOf("currency", code) === uuid)
  return found?.[1].perUsd ?? refuse(failure(422, "REFERENCE_UNAVAILABLE", "Reference currency not available"))
}

const periods = new Map([
  ["24h", day],
  ["1h", hour],
  ["3h", 3 * hour],
  ["12h", 12 * hour],
  ["7d", 7 * day],
  ["30d", 30 * day],
  ["3m", 90 * day],
  ["1y", 365 * day],
  ["3y", 1_095 * day],
  ["5y", 1_825 * day]
])

export const periodIn = ({ query, isFree }: RouteContext, takesAll = false): number => {
  const names = [...periods.keys(), ...(takesAll ? ["all"] : [])]
  const period = periods.get(choice(query, "timePeriod", names)) ?? Number.POSITIVE_INFINITY
  return isFree && period > 365 * day ? invalid("timePeriod is 1y at most on this plan") : period
}

export const amount = ({ rate }: RouteContext, usd: number): string => String(usd * rate)
