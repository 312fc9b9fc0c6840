/**
 * Text for people: safe for a terminal, and numbers and lengths of time that read well.
 */
import { editDistance } from "@tidegate/http-client/unstable/Spelling"

// Control codes, line separators, and the marks that reorder what a terminal shows.
const unsafe = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu

/** One line that cannot steer a terminal: white space becomes a space, any other control code `�`. */
export const safe = (text: string): string => text.replace(unsafe, (code) => (/\s/.test(code) ? " " : "\ufffd"))

/** The same JSON value, with the codes that JSON allows in a string, but a terminal acts on, escaped. */
export const safeJson = (json: string): string =>
  json.replace(unsafe, (code) => (code < " " ? code : `\\u${code.charCodeAt(0).toString(16).padStart(4, "0")}`))

/** What a user typed, quoted for a message, and cut if it is long. */
export const quoted = (text: string): string => JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text)

/** `12,345`. */
export const count = (value: number): string => String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ",")

/** `1 call`, `2,000 calls`. */
export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? "" : "s"}`

/** `250 ms`, `4.5 s`, `3 min 20 s`, `2 h 5 min`, `3 d 4 h`. */
export const duration = (millis: number): string => {
  if (millis < 999.5) return `${Math.round(millis)} ms`
  if (millis < 9950) return `${Number((millis / 1000).toFixed(1))} s`
  const seconds = Math.round(millis / 1000)
  const pair = (amount: number, per: number, large: string, small: string) =>
    `${Math.floor(amount / per)} ${large}${amount % per === 0 ? "" : ` ${amount % per} ${small}`}`
  if (seconds < 60) return `${seconds} s`
  if (seconds < 3600) return pair(seconds, 60, "min", "s")
  return seconds < 86_400
    ? pair(Math.round(seconds / 60), 60, "h", "min")
    : pair(Math.round(seconds / 3600), 24, "d", "h")
}

/** `512 B`, `1.5 MB`. */
export const bytes = (size: number): string => {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, size)) / 3))
  return power === 0 ? `${size} B` : `${(size / 1000 ** power).toFixed(1)} ${"kMGT"[power - 1]}B`
}

/** ` Did you mean X?` where one of `known` is close to `typed`, and otherwise nothing. */
export const suggestion = (typed: string, known: ReadonlyArray<string>): string => {
  const word = typed.slice(0, 40).toLowerCase()
  const [best] = known.map((name) => ({ name, gap: editDistance(word, name) })).sort((a, b) => a.gap - b.gap)
  return best !== undefined && best.gap <= 2 && best.gap < word.length ? ` Did you mean ${best.name}?` : ""
}
