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
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import type { ApiError } from "../../ApiError.ts"
import type { Info } from "../../Client.ts"
import type * as Route from "../../Route.ts"
import * as Setting from "../../unstable/Setting.ts"
import { mistakeIn } from "../declaring/mistakes.ts"
import type { LimitGroup, Options, Provider, Settings } from "../declaring/provider.ts"
import { digest } from "../digest.ts"
import { spellingsOf, withoutKey } from "../failing/redaction.ts"
import { withoutUndefined } from "../objects.ts"
import { checkOptions, invalidSetting, tidy } from "./clientOptions.ts"
import { settingName } from "./config.ts"
import { type Credentials, cacheIdentity, credentialsOf, otherSecrets } from "./credentials.ts"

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
  /** Unlike the one in `info`, it may hold the key. */
  readonly baseUrl: string
  readonly credentials: Credentials
  readonly secrets: Redacted.Redacted<ReadonlyArray<string>>
  /** The key is among the settings, but the client was made from options without it. */
  readonly isKeySettingUnread: boolean
  /** Where the user sets the budget. */
  readonly budgetLabel: string
  readonly headers: Readonly<Record<string, string>>
  readonly limitGroups: ReadonlyMap<string | undefined, LimitGroup>
  readonly timeout: Duration.Duration
  readonly retryPolicy: Retry.Policy<ApiError>
  readonly maxResponseBytes: number
  /** Each key has a cache of its own, even inside one account. */
  readonly cachePrefix: string
}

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
  given: Options & Own
): Effect.Effect<Connection, ConfigError.ConfigError> =>
  Effect.gen(function* () {
    const { name } = provider
    const { options, settings } = yield* checkOptions(provider, given)
    const mistake = mistakeIn(provider.routes as Route.Group, settings)
    if (mistake !== undefined) return yield* Effect.fail(ConfigError.InvalidData([], `${name}: ${mistake}`))

    const address = yield* tidy(name, "BASE_URL", options.baseUrl ?? settings.baseUrl)
    const credentials = credentialsOf(options, settings, address)
    const secrets = spellingsOf(
      [options.apiKey === undefined ? "" : Redacted.value(options.apiKey), ...otherSecrets(options)],
      settings.keyHeader === undefined || (options.transformClient ?? settings.auth) !== undefined
    )
    const baseUrl = yield* Either.fromNullable(parseBaseUrl(address), () => {
      const example = withoutKey({ secrets }, parseBaseUrl(settings.baseUrl) ?? "https://api.example.com/v1")
      const problem = `give an http or https address without a login, a query or a space, such as ${example}.`
      return invalidSetting(name, "BASE_URL", problem)
    })
    const ownWindows =
      typeof options.rateLimit === "string"
        ? yield* Either.mapLeft(Limits.parse(options.rateLimit), (problem) =>
            invalidSetting(name, "RATE_LIMIT", problem)
          )
        : options.rateLimit
    const retry = { ...settings.retry, ...withoutUndefined(options.retry) }
    const usersLimits = withoutUndefined({ concurrency: options.concurrency, maxWait: retry.maxWait })
    const limits: Limits.Policy = {
      ...settings.limits,
      ...(ownWindows && { windows: ownWindows, allowRaise: false }),
      ...usersLimits
    }
    const limitGroups = Object.entries(settings.limitGroups ?? {}).map(
      ([group, policy]) => [group, { ...policy, ...usersLimits, holdUntilAnswer: policy.isAdditional }] as const
    )
    const spans = spansOf(limits.windows)
    const { key } = credentials
    const keyName = key === undefined ? "keyless" : `key-${digest(Redacted.value(key)).slice(0, 16)}`
    const shownUrl = withoutKey({ secrets }, baseUrl)
    const countsCredits = settings.credits !== undefined || options.monthlyBudget !== undefined
    const keySetting = Effect.orElseSucceed(Setting.text(settingName(name, "API_KEY")), () => undefined)
    return {
      ...services,
      http: options.transformClient?.(services.http) ?? services.http,
      provider: provider as Connection["provider"],
      settings,
      info: {
        provider: name,
        baseUrl: shownUrl,
        hasKey: key !== undefined,
        account: `${name}:${options.account ?? keyName}@${shownUrl}`,
        plan: settings.plan,
        limits,
        credits: countsCredits ? { cap: settings.credits?.cap, budget: options.monthlyBudget } : undefined
      },
      baseUrl,
      credentials,
      secrets,
      isKeySettingUnread: given.apiKey === undefined && (yield* keySetting) !== undefined,
      budgetLabel: (yield* Setting.BudgetLabel)(settingName(name, "MONTHLY_BUDGET")),
      headers: { accept: "application/json", ...(isBrowser() ? {} : ownHeaders), ...settings.headers },
      limitGroups: new Map(limitGroups),
      timeout: Duration.decode(options.timeout ?? "30 seconds"),
      // Two windows without a success mean that the job is no longer getting through.
      retryPolicy: spans.length === 0 ? retry : { patience: Math.min(...spans) * 2 + 5000, ...retry },
      maxResponseBytes: options.maxResponseBytes ?? 32_000_000,
      cachePrefix: `${name}/${cacheIdentity(services.cache, baseUrl, options, settings, credentials)}/`
    }
  })
