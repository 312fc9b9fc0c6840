/**
 * Cleans text from outside: of the key, and of control characters.
 */
import * as Redacted from "effect/Redacted"
import type { Connection } from "../configuring/connection.ts"

const longestCause = 400

export const withoutKey = ({ apiKey }: Connection, text: string): string => {
  if (apiKey === undefined) return text
  const key = Redacted.value(apiKey)
  // A made-up key of a few letters would blot out ordinary words.
  if (key.length < 6) return text
  return text.replaceAll(key, "<redacted>").replaceAll(encodeURIComponent(key), "<redacted>")
}

export const withoutUrls = (text: string): string => text.replace(/https?:[^\s"]*/gi, "<url>")

export const clean = (connection: Connection, text: string, longest: number = longestCause): string => {
  const line = withoutKey(connection, text)
    .slice(0, longest * 4)
    .replace(/[\s\p{Cc}\p{Cf}]+/gu, " ")
    .trim()
  return line.length > longest ? `${line.slice(0, longest)}…` : line
}
