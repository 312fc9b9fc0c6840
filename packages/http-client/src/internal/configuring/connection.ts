/**
 * A provider's declaration and a user's options, checked, with every default filled in.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as Cache from "@tidegate/cache/Cache"
import type * as Paginator from "@tidegate/paginator/Paginator"
import type * as Credits from "@tidegate/rate-limiter/Credits"
import * as Limits from "@tidegate/rate-limiter/Limits"
import type * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import type * as Retry from "@tidegate/retry/Retry"
import type * as Clock from "effect/Clock"
import * as ConfigError from "effect/ConfigError"
import * as Duration from "effect/Duration"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import type { Info } from "../../Client.ts"
import type * as Route from "../../Route.ts"
import type { Options, Provider, Settings } from "../declaring/provider.ts"
import { digest } from "../digest.ts"
import { withoutUndefined } from "../objects.ts"
import { settingName } from "./config.ts"
import { placeholderProblem, tidySetting } from "./settingText.ts"

export interface Services {
  readonly http: HttpClient.HttpClient
  readonly clock: Clock.Clock
  readonly limiter: RateLimiter.Service
  readonly credits: Credits.Service
  readonly retry: Retry.Service
  readonly cache: Cache.Service
  readonly paginator: Paginator.Service
}

export interface Connection extends Services {
  readonly provider: Omit<Provider<Route.Group>, "settings" | "config" | "extend">
  readonly settings: Settings
  readonly info: Info
  readonly apiKey: Redacted.Redacted | undefined
  /** The key is among the settings, but the client was made from options without it. */
  readonly isKeySettingUnread: boolean
  readonly headers: Readonly<Record<string, string>>
  readonly timeout: Duration.Duration
  readonly retryPolicy: Retry.Policy
  readonly maxResponseBytes: number
  /** Each key has a cache of its own, even inside one account. */
  readonly cachePrefix: string
}

export const isHeaderSafe = (text: string): boolean => /^[\x20-\x7e]+$/.test(text)

// Browsers set these themselves, and some ask the server's leave before they let a page do it.
const isBrowser = (): boolean => "document" in globalThis || "importScripts" in globalThis
const ownHeaders = { "user-agent": "tidegate (Effect market-data client)", "accept-encoding": "gzip" }

const parseBaseUrl = (text: string): string | undefined => {
  const url = URL.canParse(text) && !/\s/.test(text) ? new URL(text) : undefined
  if (url === undefined || !/^https?:$/.test(url.protocol)) return undefined
  return url.username + url.password + url.search + url.hash === ""
    ? url.origin + url.pathname.replace(/\/+$/, "")
    : undefined
}

const spansOf = (windows: ReadonlyArray<Limits.Window>): ReadonlyArray<number> =>
  windows.flatMap(({ per }) => (per === "month" ? [] : [Duration.toMillis(per)]))

export const connect = <Routes, Own, Extras>(
  services: Services,
  provider: Provider<Routes, Own, Extras>,
  given: Options & Own,
  hasKeySetting: boolean
): Either.Either<Connection, ConfigError.ConfigError> =>
  Either.gen(function* () {
    const invalid = (setting: string, problem: string) => {
      const name = settingName(provider.name, setting)
      return ConfigError.InvalidData([name], `${name}: ${problem}`)
    }
    // Programs pass `process.env.X` as an option, so options are tidied as settings are.
    const tidy = (setting: string, value: string) => {
      const text = tidySetting(settingName(provider.name, setting), value)
      const problem = placeholderProblem(text)
      return problem === undefined ? Either.right(text) : Either.left(invalid(setting, problem))
    }
    const key = given.apiKey === undefined ? "" : yield* tidy("API_KEY", Redacted.value(given.apiKey))
    if (key !== "" && !isHeaderSafe(key)) {
      return yield* Either.left(invalid("API_KEY", "the key has a character that no key has. Copy it again."))
    }
    const { plan } = given as { readonly plan?: string }
    if (plan !== undefined && provider.plans?.includes(plan) === false) {
      const problem = `${JSON.stringify(plan)} is not a plan. Use one of ${provider.plans.join(", ")}.`
      return yield* Either.left(invalid("PLAN", problem))
    }
    const options = { ...given, apiKey: key === "" ? undefined : Redacted.make(key) }
    const settings = provider.settings(options)
    const address = yield* tidy("BASE_URL", String(options.baseUrl ?? settings.baseUrl))
    const baseUrl = yield* Either.fromNullable(parseBaseUrl(address), () =>
      invalid(
        "BASE_URL",
        `give an http or https address without a login, a query or a space, such as ${settings.baseUrl}.`
      )
    )
    const ownWindows =
      typeof options.rateLimit === "string"
        ? yield* Either.mapLeft(Limits.parse(options.rateLimit), (problem) => invalid("RATE_LIMIT", problem))
        : options.rateLimit
    const retry = { ...settings.retry, ...withoutUndefined(options.retry) }
    const limits: Limits.Policy = {
      ...settings.limits,
      ...(ownWindows && { windows: ownWindows, allowRaise: false }),
      ...withoutUndefined({ concurrency: options.concurrency, maxWait: retry.maxWait })
    }
    const spans = spansOf(limits.windows)
    const apiKey = settings.keyHeader === undefined ? undefined : options.apiKey
    const keyName = apiKey === undefined ? "keyless" : `key-${digest(key).slice(0, 16)}`
    const countsCredits = settings.credits !== undefined || options.monthlyBudget !== undefined
    return {
      ...services,
      http: options.transformClient?.(services.http) ?? services.http,
      provider: provider as Connection["provider"],
      settings,
      info: {
        provider: provider.name,
        baseUrl,
        hasKey: apiKey !== undefined,
        account: `${provider.name}:${options.account ?? keyName}@${baseUrl}`,
        plan: settings.plan,
        limits,
        credits: countsCredits ? { cap: settings.credits?.cap, budget: options.monthlyBudget } : undefined
      },
      apiKey,
      isKeySettingUnread: hasKeySetting && given.apiKey === undefined,
      headers: { accept: "application/json", ...(isBrowser() ? {} : ownHeaders), ...settings.headers },
      timeout: Duration.decode(options.timeout ?? "30 seconds"),
      // Two windows without a success mean that the job is no longer getting through.
      retryPolicy: spans.length === 0 ? retry : { patience: Math.min(...spans) * 2 + 5000, ...retry },
      maxResponseBytes: options.maxResponseBytes ?? 32_000_000,
      cachePrefix: `${provider.name}/${digest(`${baseUrl} ${key}`).slice(0, 16)}/`
    }
  })
