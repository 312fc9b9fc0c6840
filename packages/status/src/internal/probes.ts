/**
 * For each provider that takes a key: the cheapest call that tries it, and what the answer says of the account.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { Info, Reply } from "@tidegate/http-client/Client"
import * as Predicate from "effect/Predicate"

/** What a provider says of an account. What it does not say is undefined. */
export interface Reported {
  readonly plan?: string | undefined
  /** Such as Ticksupply's `ACTIVE` or `SUSPENDED`. */
  readonly access?: string | undefined
  readonly callsPerMinute?: number | undefined
  /** The month's allowance. */
  readonly creditsCap?: number | undefined
  readonly creditsUsed?: number | undefined
  readonly creditsLeft?: number | undefined
}

export interface Probe {
  readonly path: string
  readonly read?: (reply: Reply<unknown>) => Reported
  /** A refusal that comes only after the key was accepted. */
  readonly isExpected?: (error: ApiError) => boolean
}

const field = (body: unknown, name: string): unknown => (Predicate.hasProperty(body, name) ? body[name] : undefined)
const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined)
const count = (value: unknown): number | undefined => (/^-?\d+$/.test(String(value)) ? Number(value) : undefined)

const fromHeaders = ({ headers }: Reply<unknown>): Reported => {
  const creditsCap = count(headers["x-ratelimit-limit-month"])
  const creditsLeft = count(headers["x-ratelimit-remaining-month"])
  return {
    callsPerMinute: count(headers["x-ratelimit-limit-minute"]),
    creditsCap,
    creditsUsed: creditsCap === undefined || creditsLeft === undefined ? undefined : creditsCap - creditsLeft,
    creditsLeft
  }
}

const coinGeckoKey: Probe = {
  path: "/key",
  read: ({ body }) => ({
    plan: text(field(body, "plan")),
    callsPerMinute: count(field(body, "rate_limit_request_per_minute")),
    creditsCap: count(field(body, "monthly_call_credit")),
    creditsUsed: count(field(body, "current_total_monthly_calls")),
    creditsLeft: count(field(body, "current_remaining_monthly_calls"))
  })
}

const wrappedSol = "So11111111111111111111111111111111111111112"

export const probeFor = ({ provider, plan }: Info): Probe | undefined => {
  switch (provider) {
    case "coingecko":
      return plan === "keyless" || plan === "demo" ? { path: "/ping" } : coinGeckoKey
    case "ticksupply":
      return {
        path: "/billing/summary",
        read: (reply) => ({
          ...fromHeaders(reply),
          plan: text(field(reply.body, "plan_code")),
          access: text(field(reply.body, "access_status"))
        })
      }
    case "coinranking":
      return { path: "/stats", read: fromHeaders }
    case "birdeye":
      return { path: `/defi/price?address=${wrappedSol}` }
    case "pricefetch":
      // Its one route reads a shop's page. That it checks the key before the shop is inferred.
      return {
        path: `/price?url=${encodeURIComponent("https://example.com/")}`,
        isExpected: ({ code }) => code === "UNSUPPORTED_RETAILER"
      }
    default:
      return undefined
  }
}
