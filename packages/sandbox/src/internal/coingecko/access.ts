/** CoinGecko's plans, hosts and error bodies. */
import { json, refuse } from "../reply.ts"
import type { Call, Caller, Reply, Usage } from "../standIn.ts"
import { iso } from "../world/time.ts"
import type { World } from "../world/world.ts"

export interface Plan {
  readonly name: string
  readonly perMinute: number
  readonly credits: number | undefined
  readonly historyDays: number
  /** 0 keyless, 1 Demo, 2 Basic, 3 Analyst and Lite, 4 Enterprise. */
  readonly tier: number
}

/** What every route is given. */
export interface RouteContext {
  readonly call: Call
  readonly query: URLSearchParams
  readonly params: ReadonlyArray<string>
  readonly plan: Plan
  readonly usage: Usage
  readonly world: World
}

export type Route = (context: RouteContext) => Reply

export const tiers = { keyless: 0, demo: 1, basic: 2, analyst: 3, enterprise: 4 } as const

const unlimited = Number.POSITIVE_INFINITY
const keyless: Plan = { name: "Keyless", perMinute: 5, credits: undefined, historyDays: 365, tier: 0 }
const demo: Plan = { name: "Demo", perMinute: 100, credits: 10_000, historyDays: 365, tier: 1 }
const analyst: Plan = { name: "Analyst", perMinute: 500, credits: 500_000, historyDays: unlimited, tier: 3 }
const plans: ReadonlyArray<Plan> = [
  demo,
  { name: "Basic", perMinute: 300, credits: 100_000, historyDays: 730, tier: 2 },
  analyst,
  { ...analyst, name: "Lite", credits: 2_000_000 },
  // Enterprise limits are by contract, so these are made up.
  { name: "Enterprise", perMinute: 1_000, credits: undefined, historyDays: unlimited, tier: 4 }
]

export const planNames: ReadonlyArray<string> = [keyless, ...plans].map(({ name }) => name.toLowerCase())

export const publicHost = "api.coingecko.com"
export const paidHost = "pro-api.coingecko.com"

const keyOf = (call: Call, kind: string): string | undefined =>
  call.headers[`x-cg-${kind}-api-key`] ?? call.query.get(`x_cg_${kind}_api_key`) ?? undefined

export const key = (call: Call): string | undefined => keyOf(call, "pro") ?? keyOf(call, "demo")

export const planOf = (call: Call, caller: Caller): Plan => {
  if (caller.key === undefined) return keyless
  if (keyOf(call, "pro") === undefined) return demo
  if (caller.plan === undefined && caller.key.includes("demo")) return demo
  return plans.find(({ name }) => name.toLowerCase() === caller.plan) ?? analyst
}

export const statusError = (status: number, code: number, message: string): Reply =>
  json({ status: { error_code: code, error_message: message } }, status)

export const topLevelError = (call: Call, code: number, message: string): Reply =>
  json({ timestamp: iso(call.now), error_code: code, status: { error_message: message } }, 400)

export const plainError = (status: number, message: string): never => refuse(json({ error: message }, status))

export const required = (query: URLSearchParams, name: string): string =>
  query.get(name) || plainError(422, `Missing parameter ${name}`)

export const choice = <const A extends string>(
  query: URLSearchParams,
  name: string,
  allowed: ReadonlyArray<A>
): A | undefined =>
  query.get(name)
    ? (allowed.find((value) => value === query.get(name)) ?? plainError(400, `invalid ${name} parameter`))
    : undefined

export const needTier = (plan: Plan, tier: number): void => {
  if (plan.tier < tier) refuse(statusError(401, 10005, `This request is not part of the ${plan.name} plan.`))
}

export const tooOld = (call: Call, plan: Plan): never => {
  const error_message = `Your request exceeds the allowed time range of the past ${plan.historyDays} days.`
  return refuse(json({ error: { status: { timestamp: iso(call.now), error_code: 10012, error_message } } }, 401))
}

/** Checks that host, header and key belong together. Under the `/coingecko` prefix either host is implied. */
export const authenticate = (call: Call, caller: Caller): Plan => {
  const isPro = keyOf(call, "pro") !== undefined
  const plan = planOf(call, caller)
  if (isPro && call.host === publicHost) refuse(topLevelError(call, 10010, `A Pro key belongs on ${paidHost}.`))
  if ((!isPro && call.host === paidHost) || (caller.key !== undefined && !caller.isValid)) {
    refuse(statusError(401, 10002, "API Key Missing"))
  }
  if (isPro && plan === demo) refuse(topLevelError(call, 10011, `A Demo key belongs on ${publicHost}.`))
  return plan
}
