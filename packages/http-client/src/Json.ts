/**
 * JSON that keeps every digit of an integer. Those beyond 2^53, such as times in nanoseconds, are `bigint`.
 */
import * as Lossless from "lossless-json"

const mayHoldUnsafeInteger = /(?:^|[:,[])\s*-?\d{16,}\s*(?:$|[,\]}])/

const parseNumber = (text: string): number | bigint => {
  const number = Number(text)
  // Converting a run of millions of digits would take minutes.
  return Number.isSafeInteger(number) || !/^-?\d{1,400}$/.test(text) ? number : BigInt(text)
}

/** Like `JSON.parse`, and throws as it does. */
export const parse = (text: string): unknown =>
  mayHoldUnsafeInteger.test(text)
    ? Lossless.parse(text, null, { parseNumber, onDuplicateKey: ({ newValue }) => newValue })
    : JSON.parse(text)

/** Like `JSON.stringify`, with a `bigint` written as a bare integer. */
export const stringify = (value: unknown, indent?: number): string => {
  try {
    return JSON.stringify(value, null, indent) ?? "null"
  } catch {
    return Lossless.stringify(value, undefined, indent) ?? "null"
  }
}
