import * as Config from "effect/Config"
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import { parsed, text } from "../../unstable/Setting.ts"
import type { Options } from "../declaring/provider.ts"

export const settingName = (provider: string, setting: string): string =>
  `${provider.toUpperCase().replace(/\W/g, "_")}_${setting}`

const secret = (name: string): Config.Config<Redacted.Redacted | undefined> =>
  Config.map(text(name), (value) => (value === undefined ? undefined : Redacted.make(value)))

const unitMillis: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }

export const parseDuration = (value: string): Duration.Duration | undefined => {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h|d)$/.exec(value.toLowerCase()) ?? []
  const duration =
    amount === undefined
      ? Option.getOrUndefined(Duration.decodeUnknown(value))
      : Duration.millis(Number(amount) * (unitMillis[unit] ?? 0))
  return duration === undefined || Duration.isZero(duration) ? undefined : duration
}

const parseCount = (value: string): number | undefined =>
  /^(?:\d{1,15}|\d{1,3}(?:[_, ]\d{3}){1,4})$/.test(value) ? Number(value.replace(/\D/g, "")) : undefined

export const readConfig = <Own>(
  provider: string,
  own: Config.Config<Own> | undefined,
  hasPlans: boolean
): Config.Config<Options & Own> => {
  const common = Config.all({
    apiKey: secret(settingName(provider, "API_KEY")),
    apiSecret: secret(settingName(provider, "API_SECRET")),
    baseUrl: text(settingName(provider, "BASE_URL")),
    rateLimit: text(settingName(provider, "RATE_LIMIT")),
    account: text(settingName(provider, "ACCOUNT")),
    monthlyBudget: parsed(settingName(provider, "MONTHLY_BUDGET"), parseCount, "a whole number of credits"),
    ...(hasPlans && { plan: Config.map(text(settingName(provider, "PLAN")), (plan) => plan?.toLowerCase()) }),
    timeout: parsed("TIDEGATE_TIMEOUT", parseDuration, "a length of time, such as 30s, 500ms or 2m")
  })
  return Config.zipWith(common, own ?? Config.succeed({} as Own), ({ apiSecret, ...options }, rest) => ({
    ...options,
    ...(apiSecret && { apiSecret }),
    ...rest
  }))
}
