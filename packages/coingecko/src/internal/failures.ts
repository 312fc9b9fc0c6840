/**
 * Reads CoinGecko's errors. The HTTP status does not tell which form the body has, and the code outranks the status:
 * spent credits come as 429, and a plan's limit as 401.
 */
import type { Answer, Failure } from "@tidegate/http-client/Provider"
import * as Predicate from "effect/Predicate"

const at = (value: unknown, ...path: ReadonlyArray<string>): unknown =>
  path.reduce((inner, step) => (Predicate.hasProperty(inner, step) ? inner[step] : undefined), value)

const codeOf = (body: unknown): string | undefined =>
  [at(body, "status", "error_code"), at(body, "error_code"), at(body, "error", "status", "error_code")]
    .find((code) => Predicate.isNumber(code) || Predicate.isString(code))
    ?.toString()

const messageOf = (body: unknown): string | undefined =>
  [
    at(body, "status", "error_message"),
    at(body, "error", "status", "error_message"),
    at(body, "error"),
    at(body, "errors", "0", "title")
  ].find(Predicate.isString)

export const paidPlans = "basic, analyst, lite or enterprise"

const largerPlan = "or use a key of a larger plan and name that plan in COINGECKO_PLAN."

const byCode: ReadonlyMap<string | undefined, Failure> = new Map<string, Failure>([
  ["429", { tag: "RateLimited" }],
  ["1020", { tag: "Blocked", remedy: "CoinGecko's firewall refuses this network. Try from another address." }],
  ["10002", { tag: "Unauthorized", remedy: "Check COINGECKO_API_KEY, and that COINGECKO_PLAN is that key's plan." }],
  ["10005", { tag: "PlanLimit", remedy: `Do without this route, ${largerPlan}` }],
  ["10006", { tag: "QuotaSpent", remedy: `Wait for next month's credits, ${largerPlan}` }],
  [
    "10010",
    {
      tag: "Unauthorized",
      remedy: `A paid key needs the paid host: set COINGECKO_PLAN to ${paidPlans}, and unset COINGECKO_BASE_URL.`
    }
  ],
  ["10011", { tag: "Unauthorized", remedy: "This is a Demo key: set COINGECKO_PLAN=demo." }],
  ["10012", { tag: "PlanLimit", remedy: `Ask for a more recent range, ${largerPlan}` }]
])

const tooMany: Failure = {
  tag: "InvalidRequest",
  remedy: "Send fewer ids or addresses at once, or use the lookup methods, which split them."
}

const meaningOf = ({ status, body }: Answer, code: string | undefined): Failure | undefined => {
  if (status === 414 || (status === 400 && code === "10012")) return tooMany
  // GeckoTerminal, which serves the on-chain routes, gives this form and status for a page or a time beyond the plan.
  if (status === 401 && Array.isArray(at(body, "errors"))) {
    return { tag: "PlanLimit", remedy: `Ask for less, ${largerPlan}` }
  }
  return byCode.get(code)
}

export const readFailure = (answer: Answer): Failure => {
  const code = codeOf(answer.body)
  return { code, message: messageOf(answer.body), ...meaningOf(answer, code) }
}

// `status` alone proves nothing: it is also the id of a coin.
export const isFailure = (body: unknown): boolean => messageOf(body) !== undefined
