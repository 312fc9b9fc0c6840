/**
 * One provider's settings, the result of one call with them, and its credits by both counts.
 */
import type { ApiClient } from "@tidegate/http-client/ApiClient"
import type { Info } from "@tidegate/http-client/Client"
import * as Setting from "@tidegate/http-client/unstable/Setting"
import { CreditStore } from "@tidegate/rate-limiter/CreditStore"
import * as Limits from "@tidegate/rate-limiter/Limits"
import * as KeyCheck from "@tidegate/status/KeyCheck"
import * as NodeTransport from "@tidegate/transport-node/NodeTransport"
import * as Clock from "effect/Clock"
import type { ConfigError } from "effect/ConfigError"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ProviderName } from "../shared/declaration/providerNames.ts"
import { type Connected, connect } from "../shared/session/providers.ts"
import { type Check, failed, inForce, type Outcome, ok, untried } from "./check.ts"

export interface ProviderCheck {
  readonly check: Check
  /** The setting of the proxy that its call went to, and what that showed of the proxy. */
  readonly proxy?: { readonly setting: string; readonly outcome: Outcome } | undefined
}

const usualTimeout = Duration.seconds(10)
const longestWaitForLimit = Duration.seconds(5)
const withoutAccess = /^(SUSPENDED|NONE)$/

const creditsOf = ({ account, credits }: Info): Effect.Effect<Required<Check>["credits"]> =>
  Effect.gen(function* () {
    if (credits === undefined) return null
    const thisMonth = new Date(yield* Clock.currentTimeMillis).toISOString().slice(0, 7)
    const used = yield* Effect.flatten(Effect.serviceOption(CreditStore)).pipe(
      Effect.flatMap((store) => store.list),
      Effect.map((all) => all.find((usage) => usage.account === account && usage.month === thisMonth)?.credits ?? 0),
      Effect.orElseSucceed(() => null)
    )
    return { used, cap: credits.cap ?? null, budget: credits.budget ?? null }
  })

const withNulls = (reported: KeyCheck.Reported | undefined): Required<Check>["reported"] =>
  Object.values(reported ?? {}).every((value) => value === undefined)
    ? null
    : {
        plan: reported?.plan ?? null,
        access: reported?.access ?? null,
        callsPerMinute: reported?.callsPerMinute ?? null,
        creditsCap: reported?.creditsCap ?? null,
        creditsUsed: reported?.creditsUsed ?? null,
        creditsLeft: reported?.creditsLeft ?? null
      }

const outcomeOf = (prefix: string, { limits }: Info, reported: KeyCheck.Reported | undefined): Outcome => {
  if (withoutAccess.test(reported?.access ?? "")) {
    return failed(
      `The key is right, but its account's access is ${reported?.access}. Renew the plan with the provider.`
    )
  }
  // The name of a plan proves nothing: CoinGecko calls some "Other".
  const theirs = reported?.callsPerMinute
  const ours = limits.windows.length === 1 ? Limits.format(limits.windows) : undefined
  return theirs === undefined || ours === undefined || ours === `${theirs}/1m`
    ? ok
    : { ...ok, message: `The key's limit is not the one in force. To use it, set ${prefix}_RATE_LIMIT=${theirs}/1m.` }
}

const tryCall = (prefix: string, api: Connected) =>
  Effect.gen(function* () {
    const timeout = api.timeout ?? usualTimeout
    const result = yield* KeyCheck.run(api, { timeout }).pipe(
      Effect.either,
      Effect.timeoutOption(Duration.sum(timeout, longestWaitForLimit))
    )
    if (result._tag === "None") return { outcome: untried("Its rate limit has no room. Try again in a minute.") }
    if (Either.isRight(result.value)) {
      return { outcome: outcomeOf(prefix, api.info, result.value.right), reported: result.value.right, ofProxy: ok }
    }
    const error = result.value.left
    const isOfProxy = error.code?.startsWith("ERR_PROXY_") === true
    return { outcome: failed(error), ofProxy: isOfProxy ? failed(error) : error.status === undefined ? undefined : ok }
  })

export const checkProvider = (name: ProviderName): Effect.Effect<ProviderCheck, ConfigError, ApiClient> =>
  Effect.gen(function* () {
    const prefix = name.toUpperCase()
    const key = (yield* Setting.text(`${prefix}_API_KEY`)) && "set"
    const row = (outcome: Outcome, settings: Parameters<typeof inForce>[0] = {}): Check => ({
      kind: "provider",
      name,
      ...outcome,
      settings: inForce({ [`${prefix}_API_KEY`]: key, ...settings }),
      credits: null,
      reported: null
    })
    const connected = yield* Effect.either(connect[name])
    if (Either.isLeft(connected)) return { check: row(failed(connected.left)) }

    const api = connected.right
    const { baseUrl, hasKey, limits, plan, credits } = api.info
    const proxy = (yield* NodeTransport.proxyFor)(new URL(baseUrl))
    // Only a call can try a proxy, and CoinGecko answers one without a key, unless its plan is set to need one.
    const isTried = hasKey || (name === "coingecko" && (proxy !== undefined || plan !== "keyless"))
    const tried = isTried ? yield* tryCall(prefix, api) : undefined
    const noKey =
      key === undefined
        ? "No key is set, so no call was made."
        : `The key is not sent: ${plan ? `the plan is ${plan}` : "it takes none"}.`
    const check = row(tried?.outcome ?? untried(noKey), {
      [`${prefix}_PLAN`]: plan,
      [`${prefix}_BASE_URL`]: baseUrl,
      [`${prefix}_RATE_LIMIT`]: Limits.format(limits.windows) || undefined,
      [`${prefix}_ACCOUNT`]: yield* Setting.text(`${prefix}_ACCOUNT`),
      [`${prefix}_MONTHLY_BUDGET`]: credits?.budget,
      TIDEGATE_TIMEOUT: isTried ? yield* Setting.text("TIDEGATE_TIMEOUT") : undefined
    })
    return {
      check: { ...check, credits: hasKey ? yield* creditsOf(api.info) : null, reported: withNulls(tried?.reported) },
      proxy: proxy && tried?.ofProxy && { setting: proxy.setting, outcome: tried.ofProxy }
    }
  })
