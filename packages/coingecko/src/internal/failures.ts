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
  [
    "1020",
    {
      tag: "Blocked",
      affectsEveryCall: true,
      remedy: "CoinGecko's firewall refuses this network. Try from another address."
    }
  ],
  [
    "10002",
    {
      tag: "Unauthorized",
      remedy: `Check COINGECKO_API_KEY, and set COINGECKO_PLAN to that key's plan: demo for a free key, else ${paidPlans}.`
    }
  ],
  ["10005", { tag: "PlanLimit", remedy: `Do without this route, ${largerPlan}` }],
  ["10006", { tag: "QuotaSpent", remedy: `Wait for next month's credits, ${largerPlan}` }],
  [
    "10010",
    {
      tag: "Unauthorized",
      remedy: `A paid key needs the paid host: set COINGECKO_PLAN to ${paidPlans}, and unset COINGECKO_BASE_URL.`
    }
  ],
  [
    "10011",
    {
      tag: "Unauthorized",
      remedy: "This is a Demo key: set COINGECKO_PLAN=demo, and unset COINGECKO_BASE_URL if it names the paid host."
    }
  ],
  ["10012", { tag: "PlanLimit", remedy: `Ask for a more recent range, ${largerPlan}` }]
])

const tooMany: Failure = {
  tag: "InvalidRequest",
  remedy: "Send fewer ids or addresses at once, or use the lookup methods, which split them."
}

/** Errors without a code. */
const remediesByMessage: ReadonlyArray<readonly [RegExp, string]> = [
  [/invalid vs_currency/i, "Use a code that /simple/supported_vs_currencies lists, such as usd, eur or btc."],
  [/coin not found/i, "A symbol is not an id: /search?query= finds a coin's id."]
]

const meaningOf = ({ status, body }: Answer, code: string | undefined): Failure | undefined => {
  if (status === 414 || (status === 400 && code === "10012")) return tooMany
  // GeckoTerminal, which serves the on-chain routes, gives this form and status for a page or a time beyond the plan.
  if (status === 401 && Array.isArray(at(body, "errors"))) {
    return { tag: "PlanLimit", remedy: `Ask for less, ${largerPlan}` }
  }
  return byCode.get(code) ?? { remedy: remediesByMessage.find(([words]) => words.test(messageOf(body) ?? ""))?.[1] }
}

export const readFailure = (answer: Answer): Failure => {
  const code = codeOf(answer.body)
  const said = messageOf(answer.body)
  // Its text calls a wrong key missing, too.
  const message = code === "10002" ? `the key was refused, or none was sent (CoinGecko says: ${said})` : said
  return { code, message, ...meaningOf(answer, code) }
}

// `status` alone proves nothing: it is also the id of a coin.
export const isFailure = (body: unknown): boolean => messageOf(body) !== undefined
