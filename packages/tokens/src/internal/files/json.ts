/**
 * Watchlists in JSON: an array of strings, objects or rows; the same inside an object; or one value a line.
 */
import * as Predicate from "effect/Predicate"
import { mostRows, some, tooManyRows, Unreadable } from "./cells.ts"
import { namesToken, roleOf } from "./titles.ts"

export interface Item {
  readonly place: string
  readonly value: unknown
}

const blankComments = (text: string): string => text.replace(/^[ \t]*(?:#|\/\/).*/gm, "")

/** A title in brackets, such as `[My coins]`, is not JSON. */
export const isJson = (text: string): boolean =>
  /^\s*(?:\{|\[\s*(?:["'“{[\]]|null|\d+\s*[,.\]]|$))/.test(blankComments(text.slice(0, 10_000)))

const mostValues = 2_000_000
const mostLevels = 64

/** Counts before anything is parsed, since a parsed value takes many times the memory of its text. */
export const demandModest = (pieces: Iterable<string>): void => {
  const sizes = [0]
  let [values, isInString, isEscaped] = [0, false, false]
  for (const piece of pieces) {
    for (const sign of piece) {
      if (isEscaped) isEscaped = false
      else if (isInString) [isInString, isEscaped] = [sign !== '"' && sign !== "\n", sign === "\\"]
      else if (sign === '"') isInString = true
      else if (sign === "]" || sign === "}") sizes.length = Math.max(1, sizes.length - 1)
      else if (sign === "," || sign === "[" || sign === "{") {
        const size = sign === "," ? (sizes.pop() ?? 0) + 1 : 0
        if (size > mostRows) throw tooManyRows()
        if (sizes.push(size) > mostLevels + 1)
          throw new Unreadable(undefined, "its JSON is nested more than 64 levels deep. Keep only the list of tokens.")
        if (++values > mostValues)
          throw new Unreadable(undefined, "its JSON has more than 2,000,000 values. Split it into smaller lists.")
      }
    }
  }
}

const attempt = (text: string): { readonly value: unknown } | Error => {
  try {
    return { value: JSON.parse(text) }
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error))
  }
}

/** Where parsing stops. V8 states no position for some faults, so the longest start that is merely unfinished is sought. */
const faultLine = (text: string, error: Error): number => {
  const isUnfinished = (length: number) => {
    const result = attempt(text.slice(0, length))
    if (!(result instanceof Error)) return true
    return /end of JSON/.test(result.message) || Number(/position (\d+)/.exec(result.message)?.[1]) >= length
  }
  let bad = text.trimEnd().length
  const stated = /end of JSON/.test(error.message) ? bad : Number(/position (\d+)/.exec(error.message)?.[1] ?? 0)
  let good = Math.min(stated, bad - 1)
  if (stated > 0) bad = good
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
  Object.entries(value).some(([key, part]) => isScalar(part) && namesToken(key))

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
  const named = lists.filter(
    ([key]) => namesToken(key) || roleOf(key) === "chain" || /^(?:watch_?list|data|items|rows)$/i.test(key)
  )
  if (named.length === 0 && Predicate.isRecord(value) && isToken(value)) return [value]
  const [only, ...others] = named.length > 0 ? named : lists
  if (only !== undefined && others.length === 0) return only[1]
  const keys = lists.map(([key]) => key)
  throw new Unreadable(
    undefined,
    only === undefined
      ? 'its JSON holds no list of tokens. Write one such as ["bitcoin", {"symbol": "ETH"}].'
      : `its JSON holds several lists (${some(keys, 5)}). Keep one of them.`
  )
}

export const itemsOf = (source: string): ReadonlyArray<Item> => {
  const text = blankComments(source)
  const firstLine = /\S.*/.exec(text)?.[0] ?? ""
  if (firstLine.trim().length === text.trim().length || attempt(firstLine) instanceof Error) {
    const whole = attempt(text)
    if (whole instanceof Error) throw notJson(faultLine(text, whole), text)
    const values = unwrap(whole.value)
    return values.map((value, index) => ({ place: `item ${index + 1}`, value }))
  }
  const lines = text.split("\n")
  if (lines.filter(Boolean).length > mostRows) throw tooManyRows()
  return lines.flatMap((line, index) => {
    if (line.trim() === "") return []
    const parsed = attempt(line.replace(/,\s*$/, ""))
    if (parsed instanceof Error) throw notJson(index + 1, line)
    return [{ place: `line ${index + 1}`, value: parsed.value }]
  })
}

export const cellOf = (value: unknown): string => (isScalar(value) ? String(value) : "")
