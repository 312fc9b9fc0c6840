/**
 * The settings that a command runs with: the environment, changed by `--sandbox` and `--budget`.
 */
import * as ConfigProvider from "effect/ConfigProvider"
import { type ProviderName, providerNames } from "../declaration/providerNames.ts"

const paidInCredits: ReadonlyArray<ProviderName> = ["coingecko", "coinranking", "pricefetch", "birdeye"]

// A list of what passes, so that no key, address or shared store can reach a simulated run.
const keptInSandbox = /^(TIDEGATE_(HOME|TIMEOUT)|XDG_DATA_HOME|LOCALAPPDATA|[A-Z]+_(RATE_LIMIT|PLAN))$/

/** The stand-ins accept any key. */
export const sandboxKey = "sandbox-key"

/** High enough that a demonstration takes seconds. */
export const sandboxRateLimit = "1000/1s"

const simulate = (live: ReadonlyMap<string, string>): Map<string, string> => {
  const settings = new Map([...live].filter(([name]) => keptInSandbox.test(name)))
  for (const prefix of providerNames.map((name) => name.toUpperCase())) {
    if (settings.get(`${prefix}_PLAN`) !== "keyless") settings.set(`${prefix}_API_KEY`, sandboxKey)
    if (!settings.has(`${prefix}_RATE_LIMIT`)) settings.set(`${prefix}_RATE_LIMIT`, sandboxRateLimit)
  }
  return settings
}

export const settingsFor = (flags: {
  readonly sandbox: boolean
  readonly budget?: number | undefined
}): ConfigProvider.ConfigProvider => {
  const live = new Map(
    Object.entries(process.env).flatMap(([name, value]) => (value?.trim() ? [[name, value] as const] : []))
  )
  const settings = flags.sandbox ? simulate(live) : live
  if (flags.budget !== undefined) {
    for (const name of paidInCredits) settings.set(`${name.toUpperCase()}_MONTHLY_BUDGET`, String(flags.budget))
  }
  return ConfigProvider.fromMap(settings, { pathDelim: "_" })
}
