/**
 * JSON that keeps every digit of an integer. Those beyond 2^53, such as times in nanoseconds, are `bigint`.
 */
import * as Lossless from "lossless-json"
import { endOfString } from "./internal/validating/jsonText.ts"

const mayHoldUnsafeInteger = /(?:^|[:,[])\s*-?\d{16,}\s*(?:$|[,\]}])/

// Converting a run of millions of digits would take minutes.
const longIntegerOrString = /"|(?<=^|[:,[\s])-?[1-9]\d{15,399}(?=\s*(?:$|[,\]}]))/g

const partsPerPiece = 4096

/** Turns each unsafe integer into a string that starts with `mark`. */
const quoteIntegers = (text: string, mark: string): string => {
  const tokens = new RegExp(longIntegerOrString)
  const pieces: Array<string> = []
  let parts: Array<string> = []
  let copied = 0
  for (let match = tokens.exec(text); match !== null; match = tokens.exec(text)) {
    const [token] = match
    if (token === '"') tokens.lastIndex = endOfString(text, match.index) + 1
    else if (!Number.isSafeInteger(Number(token))) {
      parts.push(`${text.slice(copied, match.index)}"${mark}${token}"`)
      copied = tokens.lastIndex
    }
    // Joined as they come, since a million small strings take many times the memory of one large one.
    if (parts.length < partsPerPiece) continue
    pieces.push(parts.join(""))
    parts = []
  }
  return [...pieces, ...parts, text.slice(copied)].join("")
}

/** Like `JSON.parse`, and throws as it does. */
export const parse = (text: string): unknown => {
  if (!mayHoldUnsafeInteger.test(text)) return JSON.parse(text)
  // The engine's own parser does the work: one written in JavaScript builds a long string letter by letter, and fills the heap.
  const mark = `#${crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36)}#`
  return JSON.parse(quoteIntegers(text, mark), (_, value: unknown) =>
    typeof value === "string" && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value
  )
}

/** Like `JSON.stringify`, with a `bigint` written as a bare integer. */
export const stringify = (value: unknown, indent?: number): string => {
  try {
    return JSON.stringify(value, null, indent) ?? "null"
  } catch {
    return Lossless.stringify(value, undefined, indent) ?? "null"
  }
}
