/**
 * Watchlists in JSON: an array of strings, objects or rows; the same inside an object; or one value a line.
 */
import type { Token } from "@tidegate/ath/Token"
import * as Predicate from "effect/Predicate"
import { quoted } from "../../../../../apps/cli/src/shared/terminal/text.ts"
import { demandIntact, type Line, mostRows, tidy, tooManyRows, Unreadable, type Watchlist } from "./cells.ts"
import { readColumns } from "./columns.ts"
import { roleOf } from "./header.ts"

interface Item {
  readonly place: string
  readonly value: unknown
}

const blankComments = (text: string): string => text.replace(/^[ \t]*(?:#|\/\/).*/gm, "")

/** A title in brackets, such as `[My coins]`, is not JSON. */
export const isJson = (text: string): boolean =>
  /^\s*(?:\{|\[\s*(?:["'“{[\]]|null|\d+\s*[,.\]]|$))/.test(blankComments(text.slice(0, 10_000)))

const attempt = (text: string): { readonly value: unknown } | Error => {
  try {
    return { value: JSON.parse(text) }
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error))
  }
}

/** Where parsing stops. V8 states no position for some faults, so the longest start that is merely unfinished is sought. */
const faultLine = (text: string): number => {
  const isUnfinished = (length: number) => {
    const result = attempt(text.slice(0, length))
    if (!(result instanceof Error)) return true
    return /end of JSON/.test(result.message) || Number(/position (\d+)/.exec(result.message)?.[1]) >= length
  }
  let [good, bad] = [0, text.trimEnd().length]
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1
    if (isUnfinished(middle)) good = middle
    else bad = middle
  }
  return text.slice(0, good).split("\n").length
}

const notJson = (line: number, text: string) => {
  const remedy = text.includes("\ufffd")
    ? "Save it as UTF-8, or name its code page with --encoding"
    : "Look for a missing or extra comma, quote or bracket"
  return new Unreadable(`line ${line}`, `this is not valid JSON. ${remedy}.`)
}

const isScalar = (value: unknown): value is string | number => typeof value === "string" || typeof value === "number"

const isToken = (value: Record<string, unknown>): boolean =>
  Object.entries(value).some(([key, part]) => isScalar(part) && (roleOf(key) ?? "chain") !== "chain")

const deepest = 5

const listsIn = (value: unknown, depth: number): ReadonlyArray<readonly [string, ReadonlyArray<unknown>]> =>
  Predicate.isRecord(value) && depth < deepest
    ? Object.entries(value).flatMap(([key, part]) =>
        Array.isArray(part) ? [[key, part] as const] : listsIn(part, depth + 1)
      )
    : []

const unwrap = (value: unknown): ReadonlyArray<unknown> => {
  if (Array.isArray(value)) return value
  const lists = listsIn(value, 0)
  const named = lists.filter(([key]) => roleOf(key) !== undefined || /^(?:watch_?list|data|items|rows)$/i.test(key))
  if (named.length === 0 && Predicate.isRecord(value) && isToken(value)) return [value]
  const [only, ...others] = named.length > 0 ? named : lists
  if (only !== undefined && others.length === 0) return only[1]
  const keys = lists.slice(0, 5).map(([key]) => quoted(key))
  throw new Unreadable(
    undefined,
    only === undefined
      ? 'its JSON holds no list of tokens. Write one such as ["bitcoin", {"symbol": "ETH"}].'
      : `its JSON holds several lists (${keys.join(", ")}). Keep one of them.`
  )
}

const itemsOf = (text: string): ReadonlyArray<Item> => {
  const firstLine = /\S.*/.exec(text)?.[0] ?? ""
  if (firstLine.trim().length === text.trim().length || attempt(firstLine) instanceof Error) {
    const whole = attempt(text)
    if (whole instanceof Error) throw notJson(faultLine(text), text)
    const values = unwrap(whole.value)
    if (values.length > mostRows + 1) throw new Unreadable(undefined, tooManyRows)
    return values.map((value, index) => ({ place: `item ${index + 1}`, value }))
  }
  const lines = text.split("\n")
  if (lines.filter(Boolean).length > mostRows) throw new Unreadable(undefined, tooManyRows)
  return lines.flatMap((line, index) => {
    if (line.trim() === "") return []
    const parsed = attempt(line.replace(/,\s*$/, ""))
    if (parsed instanceof Error) throw notJson(index + 1, line)
    return [{ place: `line ${index + 1}`, value: parsed.value }]
  })
}

const cellOf = (value: unknown): string => (isScalar(value) ? tidy(String(value)) : "")

const readItems = (items: ReadonlyArray<Item>): Watchlist => {
  const objects = items.flatMap(({ place, value }) => {
    if (!Predicate.isRecord(value)) return []
    if (!isToken(value)) throw new Unreadable(place, 'it has no "id", "symbol" or "address". Add one.')
    return [{ place, value }]
  })
  const keys = [...new Set(objects.flatMap(({ value }) => Object.keys(value)))].filter(roleOf)
  const { tokens: found, notices } = readColumns(
    { place: objects[0]?.place ?? "", cells: keys },
    objects.map(({ place, value }) => ({ place, cells: keys.map((key) => cellOf(value[key])) })),
    "refuse"
  )
  let next = 0
  const tokens = items.flatMap(({ place, value }): ReadonlyArray<Token> => {
    if (Predicate.isRecord(value)) return found.slice(next, ++next)
    const cell = cellOf(value)
    demandIntact(cell, place)
    if (value !== null && typeof value !== "string") {
      throw new Unreadable(place, 'it is not a token. Write text such as "bitcoin", or an object with an "id".')
    }
    return cell === "" ? [] : [cell]
  })
  return { tokens, notices }
}

/** An array of arrays is a table, and goes to `readRows`. */
export const readJson = (text: string, readRows: (lines: ReadonlyArray<Line>) => Watchlist): Watchlist => {
  const items = itemsOf(blankComments(text))
  const rows = items.flatMap(({ place, value }) => (Array.isArray(value) ? [{ place, cells: value.map(cellOf) }] : []))
  return rows.length > 0 && rows.length === items.length ? readRows(rows) : readItems(items)
}
