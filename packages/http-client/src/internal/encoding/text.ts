/**
 * Values as the text of a path, a header, a query or a form.
 */
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import * as Json from "../../Json.ts"
import type { ListStyle } from "../../Route.ts"

export const isHeaderSafe = (text: string): boolean => /^[\x20-\x7e]+$/.test(text)

const loneSurrogate = /\p{Surrogate}/u

/** Undefined for a value that has no text of its own, such as an object or NaN. */
export const textOf = (value: unknown): string | undefined => {
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : undefined
  if (typeof value !== "object") return /^(string|boolean|bigint)$/.test(typeof value) ? String(value) : undefined
  if (value instanceof Date) return value.toJSON() ?? undefined
  if (value === null || Array.isArray(value) || Redacted.isRedacted(value)) return undefined
  return value.toString === undefined || value.toString === Object.prototype.toString ? undefined : String(value)
}

/** A value, or the items of a list, for joining by commas or one by one. */
export const textsOf = (
  name: string,
  value: unknown,
  isJoined: boolean
): Either.Either<ReadonlyArray<string>, string> => {
  const items: ReadonlyArray<unknown> = Array.isArray(value) ? value : [value]
  if (items.length === 0) return Either.left(`${name} is an empty list. Give at least one value, or leave it out`)
  const texts: Array<string> = []
  for (const item of items) {
    const text = textOf(item)
    if (text === undefined) {
      return Either.left(
        isNested(item)
          ? `${name} holds an object, which has no form as text. Encode it in its schema, or give the route the listStyle brackets or json`
          : `${name} holds ${String(item)}, which cannot be sent`
      )
    }
    if (loneSurrogate.test(text)) return Either.left(`${name} is not valid Unicode`)
    if (isJoined && items === value && text.includes(",")) {
      return Either.left(`an item of ${name} has a comma, which would make two of it. Give each item separately`)
    }
    texts.push(text)
  }
  return Either.right(texts)
}

const isNested = (value: unknown): value is object =>
  Array.isArray(value) ||
  (Object.prototype.toString.call(value) === "[object Object]" &&
    textOf(value) === undefined &&
    !Redacted.isRedacted(value))

// What a query may hold is left as it is, since stored answers are named by it.
const encodeName = (name: string): string =>
  name.replace(/[^\w.~\-[\]$:,@/]+/gu, (run) => encodeURIComponent(run.replace(/\p{Surrogate}/gu, "\ufffd")))

const pairsAt = (
  name: string,
  key: string,
  value: unknown,
  style: ListStyle
): Either.Either<ReadonlyArray<string>, string> => {
  if (value === undefined || value === null) return Either.right([])
  if (style === "json" && isNested(value)) return pairsAt(name, key, Json.stringify(value), style)
  const isList = Array.isArray(value)
  if (style === "brackets" && (isList ? value.some(isNested) : isNested(value))) {
    const parts = Object.entries(value).map(([part, inner]) =>
      pairsAt(name, `${key}%5B${encodeName(part)}%5D`, inner, style)
    )
    return Either.map(Either.all(parts), (lists) => lists.flat())
  }
  return Either.map(textsOf(name, value, style === "comma"), (texts) => {
    const encoded = texts.map(encodeURIComponent)
    if (style === "comma") return [`${key}=${encoded.join(",")}`]
    return encoded.map((item) => `${key}${isList && style === "brackets" ? "%5B%5D" : ""}=${item}`)
  })
}

/** The `name=value` pairs of one parameter, encoded. */
export const pairsOf = (name: string, value: unknown, style: ListStyle): Either.Either<ReadonlyArray<string>, string> =>
  pairsAt(name, encodeName(name), value, style)

export const nameOf = (pair: string): string => new URLSearchParams(pair).keys().next().value ?? ""

/** An address without the query parameters in `names`, and with the others as they were written. */
export const withoutParams = (address: string, names: ReadonlySet<string>): string =>
  address.replace(/\?([^#]*)/, (_, query: string) => {
    const kept = query.split("&").filter((pair) => !names.has(nameOf(pair)))
    return kept.length === 0 ? "" : `?${kept.join("&")}`
  })
