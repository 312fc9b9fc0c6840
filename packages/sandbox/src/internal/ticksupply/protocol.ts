/** What all of Ticksupply's routes share: errors, bodies, ids and pages. */
import * as Duration from "effect/Duration"
import type { TicksupplyOptions } from "../../SandboxOptions.ts"
import { hashText, mix, range } from "../random.ts"
import { json, refuse } from "../reply.ts"
import { integer } from "../router.ts"
import type { Call, Reply } from "../standIn.ts"

export interface Request {
  readonly call: Call
  readonly params: ReadonlyArray<string>
  readonly options: TicksupplyOptions
}

export type Route = (request: Request) => Reply

export type Fields = Readonly<Record<string, unknown>>

const codes: Readonly<Record<number, string>> = {
  400: "invalid_argument",
  401: "unauthenticated",
  402: "payment_required",
  403: "permission_denied",
  404: "not_found",
  408: "request_timeout",
  409: "already_exists",
  429: "rate_limited",
  503: "unavailable"
}

export const failure = (status: number, message: string, details?: Fields): Reply =>
  json({ error: { code: codes[status] ?? "internal", message, details } }, status)

export const invalid = (message: string, details?: Fields): never => refuse(failure(400, message, details))

export const notFound = (what: string): never => refuse(failure(404, `No such ${what}.`))

export const noContent: Reply = { status: 204, headers: {}, body: "" }

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value)

/** Times that come as bare integers are read as digit strings, so that they keep their last digits. */
export const bodyOf = ({ body, headers }: Call): Fields => {
  if (!headers["content-type"]?.startsWith("application/json")) return invalid("The body must be application/json.")
  try {
    const value: unknown = JSON.parse(body.replace(/("(?:start|end)_time"\s*:\s*)(\d+)(?=\s*[,}])/g, '$1"$2"'))
    if (isObject(value)) return value
  } catch {
    // Refused below.
  }
  return invalid("The body must be a JSON object.")
}

export const idOf = (prefix: string, ...parts: ReadonlyArray<string | number>): string => {
  const hash = hashText([prefix, ...parts].join(" "))
  const words = range(4).map((word) => mix(hash, word).toString(16).padStart(8, "0"))
  return `${prefix}_${words.join("")}`
}

export const iso = (millis: number): string => new Date(millis).toISOString().replace(".000Z", "Z")

export const nanosOf = (millis: number): bigint => BigInt(Math.floor(millis)) * 1_000_000n

export const tokenRefused: Reply = failure(400, "The page token is invalid or has expired.")

/** A list that need not be in memory. Positions count from its end, so new items at the front do not move a walk. */
export interface List {
  readonly total: number
  readonly at: (index: number) => unknown
}

export const listOf = (items: ReadonlyArray<unknown>): List => ({ total: items.length, at: (index) => items[index] })

export const page = (
  { call, options }: Request,
  { total, at }: List,
  sizes: readonly [usual: number, most: number]
) => {
  const { query, now } = call
  const limit = query.has("limit") ? (integer(query.get("limit")) ?? 0) : sizes[0]
  if (limit < 1 || limit > sizes[1]) return invalid(`limit must be from 1 to ${sizes[1]}.`)
  const filters = [...query].filter(([name]) => name !== "limit" && name !== "page_token").sort()
  const scope = hashText(`${call.path} ${filters}`)
  // The signs at both ends catch a client that does not percent-encode.
  const encodeCursor = (left: number, expiresAt: number) =>
    `+/${btoa(`${left} ${expiresAt} ${scope}`).replace(/=*$/, "=")}`
  const decodeCursor = (token: string): number => {
    const digits = /^\+\/((?:[\w+/]{4})*(?:[\w+/]{2,3})?)=$/.exec(token)?.[1]?.replaceAll("_", "/") ?? ""
    const [left = 0, expiresAt = 0] = atob(digits).split(" ").map(Number)
    return now < expiresAt && encodeCursor(left, expiresAt) === token ? left : refuse(tokenRefused)
  }
  const token = query.get("page_token")
  const left = token === null ? total : Math.min(total, decodeCursor(token))
  const size = call.isEmptied ? 0 : limit
  const items = range(Math.min(size, left), total - left).map(at)
  const expiresAt = now + Duration.toMillis(options.tokenLifetime ?? "1 hour")
  return json({ items, total, limit, next_page_token: left > size ? encodeCursor(left - size, expiresAt) : null })
}
