/**
 * The settings that a command runs with: the environment, changed by `--sandbox` and `--budget`.
 */
import { existsSync } from "node:fs"
import * as Setting from "@tidegate/http-client/unstable/Setting"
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
    const plan = Setting.clean(settings.get(`${prefix}_PLAN`) ?? "").toLowerCase()
    if (plan !== "keyless") settings.set(`${prefix}_API_KEY`, sandboxKey)
    if (!settings.has(`${prefix}_RATE_LIMIT`)) settings.set(`${prefix}_RATE_LIMIT`, sandboxRateLimit)
  }
  return settings
}

const isOfProvider = new RegExp(`^(${providerNames.join("|").toUpperCase()})_`)
const isFolder = /^(TIDEGATE_HOME|XDG_DATA_HOME|LOCALAPPDATA)$/

/** The clients clean their own settings, and a folder that exists as it was typed is the one that is meant. */
const staysAsTyped = (name: string, value: string): boolean =>
  isOfProvider.test(name) || (isFolder.test(name) && existsSync(value.trim()))

/** The variables that have a value, without what env files and `set NAME = x` leave around names and values. */
export const environment = (): Map<string, string> => {
  const settings = new Map<string, string>()
  for (const [typed, value = ""] of Object.entries(process.env)) {
    const name = typed.trim().replace(/^export\s+/, "")
    const cleaned = Setting.clean(value, name)
    if (cleaned === "" || (name !== typed && settings.has(name))) continue
    settings.set(name, staysAsTyped(name, value) ? value : cleaned)
  }
  return settings
}

export const settingsFor = (flags: {
  readonly sandbox: boolean
  readonly budget?: number | undefined
}): ConfigProvider.ConfigProvider => {
  const settings = flags.sandbox ? simulate(environment()) : environment()
  if (flags.budget !== undefined) {
    for (const name of paidInCredits) settings.set(`${name.toUpperCase()}_MONTHLY_BUDGET`, String(flags.budget))
  }
  return ConfigProvider.fromMap(settings, { pathDelim: "_" })
}
