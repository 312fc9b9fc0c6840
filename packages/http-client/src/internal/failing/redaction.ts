/**
 * Cleans text from outside: of the key, and of control characters.
 */
import * as Encoding from "effect/Encoding"
import * as Redacted from "effect/Redacted"

interface Secrets {
  /** Every spelling of every secret, the longest first. */
  readonly secrets: Redacted.Redacted<ReadonlyArray<string>>
}

const longestCause = 400

// A made-up key of a few letters would blot out ordinary words.
const shortestSecret = 6

/** Inside longer Base64, as after `user:`, a secret has one of three spellings, with uncertain ends. */
const inBase64 = (secret: string): ReadonlyArray<string> =>
  [0, 1, 2].flatMap((offset) => {
    const bytes = new TextEncoder().encode(" ".repeat(offset) + secret)
    const certain = (text: string): string =>
      text.slice(Math.ceil((offset * 4) / 3), Math.floor((bytes.length * 4) / 3))
    return [certain(Encoding.encodeBase64(bytes)), certain(Encoding.encodeBase64Url(bytes))]
  })

const escaped = (secret: string): ReadonlyArray<string> => {
  const inForm = new URLSearchParams({ "": secret }).toString().slice(1)
  const inUrl = encodeURIComponent(secret.replace(/\p{Surrogate}/gu, ""))
  const inJson = JSON.stringify(secret).slice(1, -1)
  const inLowerCase = (text: string): string => text.replace(/%../g, (code) => code.toLowerCase())
  return [secret, inUrl, inLowerCase(inUrl), encodeURIComponent(inUrl), inForm, inJson, inJson.replaceAll("/", "\\/")]
}

/** Each spelling costs a pass over every stored answer, so Base64 is looked for only where something may send it. */
export const spellingsOf = (secrets: ReadonlyArray<string>, mayBeBase64: boolean): Secrets["secrets"] => {
  const spellings = secrets
    .flatMap((secret) => [secret, secret.replace(/^\w+ /, "")])
    .filter(({ length }) => length >= shortestSecret)
    .flatMap((secret) => [...escaped(secret), ...(mayBeBase64 ? inBase64(secret) : [])])
  return Redacted.make([...new Set(spellings)].sort((a, b) => b.length - a.length))
}

export const holdsKey = ({ secrets }: Secrets, text: string): boolean =>
  Redacted.value(secrets).some((secret) => text.includes(secret))

export const withoutKey = ({ secrets }: Secrets, text: string): string =>
  Redacted.value(secrets).reduce((rest, secret) => rest.replaceAll(secret, "<redacted>"), text)

export const withoutUrls = (text: string): string => text.replace(/https?:[^\s"]*/gi, "<url>")

export const clean = (secrets: Secrets, text: string, longest: number = longestCause): string => {
  const line = withoutKey(secrets, text)
    .slice(0, longest * 4)
    .replace(/[\s\p{Cc}\p{Cf}]+/gu, " ")
    .trim()
  return line.length > longest ? `${line.slice(0, longest)}…` : line
}
