/**
 * Checks of the environment as a whole: names that look like ours but are not read, and keys in the wrong place.
 */
import * as Setting from "@tidegate/http-client/unstable/Setting"
import { providerNames } from "../shared/declaration/providerNames.ts"
import { suggestion } from "../shared/terminal/text.ts"
import { type Check, untried } from "./check.ts"

const known = [
  ...["HOME", "TIMEOUT", "DATABASE_URL", "REDIS_URL", "GATEWAY_TOKEN"].map((name) => `TIDEGATE_${name}`),
  ...providerNames.flatMap((provider) =>
    ["API_KEY", "BASE_URL", "RATE_LIMIT", "ACCOUNT", "MONTHLY_BUDGET", "PLAN"].map(
      (name) => `${provider.toUpperCase()}_${name}`
    )
  )
]

const ourPrefix = new RegExp(`^(tidegate|${providerNames.join("|")})_`, "i")

const meant = (name: string): string => {
  const [prefix = ""] = ourPrefix.exec(name) ?? []
  if (/key|token/i.test(name) && known.includes(`${prefix.toUpperCase()}API_KEY`)) {
    return ` Did you mean ${prefix.toUpperCase()}API_KEY?`
  }
  const lower = known.map((other) => other.toLowerCase())
  return suggestion(name, lower).replace(/\w+(?=\?)/, (match) => match.toUpperCase())
}

export const checkNames = (environment: ReadonlyMap<string, string>): ReadonlyArray<Check> =>
  [...environment.keys()]
    .filter((name) => ourPrefix.test(name) && !known.includes(name))
    .map((name) => ({ kind: "setting", name, ...untried(`Tidegate does not read it.${meant(name)}`), settings: {} }))

// A made-up key of a few letters would blot out ordinary words.
const shortestKey = 8

/** A key may have been pasted into another setting too, whose value is shown. */
export const withoutKeys = (environment: ReadonlyMap<string, string>, text: string): string =>
  [...environment]
    .filter(([name]) => /_(API_KEY|GATEWAY_TOKEN)$/.test(name))
    .map(([name, value]) => Setting.clean(value, name))
    .filter((key) => key.length >= shortestKey)
    .reduce((rest, key) => rest.replaceAll(key, "<redacted>").replaceAll(key.toLowerCase(), "<redacted>"), text)
