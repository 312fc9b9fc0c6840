/**
 * Makes any JavaScript string fit both databases, as a value and as a key.
 */
import { createHash } from "node:crypto"
import type { Row, Value } from "./database.ts"

/** Sorts after every character of stored text, which never holds it. */
const lastCharacter = "\u{10FFFF}"

// biome-ignore lint/suspicious/noControlCharactersInRegex: neither database can hold NUL or half a surrogate pair
const unfit = /[\0\x01\p{Cs}\u{10FFFF}]/gu
// biome-ignore lint/suspicious/noControlCharactersInRegex: the escape character is one that text seldom has
const escaped = /\x01([0-9a-f]{4})/g

const escapeUnit = (unit: string): string => `\x01${unit.charCodeAt(0).toString(16).padStart(4, "0")}`
const escapeValue = (value: Value): Value =>
  typeof value === "string" ? value.replace(unfit, (found) => found.split("").map(escapeUnit).join("")) : value
const unescapeValue = (value: Value): Value =>
  typeof value === "string" && value.includes("\x01")
    ? value.replace(escaped, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    : value

export const escapeRow = (row: Row): Array<Value> => row.map(escapeValue)
export const unescapeRows = <R extends Row>(rows: ReadonlyArray<Row>): ReadonlyArray<R> =>
  rows.map((row) => row.map(unescapeValue) as Row as R)

const headLength = 400

/** PostgreSQL indexes at most 2,700 bytes, so a long key is filed under its start and a hash. */
export const idOf = (key: string): string =>
  key.length <= headLength ? key : key.slice(0, headLength) + createHash("sha256").update(key, "utf16le").digest("hex")

/** For tables with a `key` and its `id`. Takes {@link prefixValues}. */
export const hasPrefix = `id >= $1 AND id < $1 || '${lastCharacter}' AND substr(key, 1, length(CAST($2 AS TEXT))) = $2`

export const prefixValues = (prefix: string): Row => [prefix.slice(0, headLength), prefix]
