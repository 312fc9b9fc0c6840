/**
 * What follows from a plan: host, header, limits, and the routes that it lacks.
 */
import type * as Provider from "@tidegate/http-client/Provider"
import { paidPlans } from "./failures.ts"

export const plans = ["keyless", "demo", "basic", "analyst", "lite", "enterprise"] as const

/** The name of a plan. */
export type Plan = (typeof plans)[number]

interface Terms {
  readonly perMinute: number
  readonly credits?: number
  readonly lastPoolPage?: number
}

const terms: Readonly<Record<Plan, Terms>> = {
  keyless: { perMinute: 5, lastPoolPage: 10 },
  demo: { perMinute: 100, credits: 10_000, lastPoolPage: 10 },
  basic: { perMinute: 300, credits: 100_000, lastPoolPage: 10 },
  analyst: { perMinute: 500, credits: 500_000 },
  lite: { perMinute: 500, credits: 2_000_000 },
  // Its limits are set by contract. Those of the plan below it are safe.
  enterprise: { perMinute: 500 }
}

export const settings = (options: Provider.Options & { readonly plan?: Plan | undefined }): Provider.Settings => {
  const { plan = options.apiKey === undefined ? "keyless" : "demo" } = options
  const { perMinute, credits, lastPoolPage } = terms[plan]
  const isFree = plan === "keyless" || plan === "demo"
  return {
    plan,
    baseUrl: `https://${isFree ? "api" : "pro-api"}.coingecko.com/api/v3`,
    ...(plan !== "keyless" && {
      keyHeader: isFree ? "x-cg-demo-api-key" : "x-cg-pro-api-key",
      needsKey: true,
      credits: { cap: credits }
    }),
    limits: {
      windows: [{ limit: perMinute, per: "1 minute" }],
      // The bare 429 names no wait, and a refused call uses up the minute's allowance too.
      defaultPause: options.rateLimit === undefined ? "20 seconds" : undefined
    },
    // Which paid plan has which route is not specified, so there the server decides. Its refusal costs no credit.
    refuse: ({ tags }) => {
      if (isFree && tags?.includes("paid")) {
        return {
          message: `this route needs a paid plan, and the plan is ${plan}`,
          remedy: `With a paid key, set COINGECKO_PLAN to ${paidPlans}.`
        }
      }
      return plan === "keyless" && tags?.includes("key")
        ? { message: "this route needs a key", remedy: "Set COINGECKO_API_KEY, and COINGECKO_PLAN to that key's plan." }
        : undefined
    },
    pageLimits: ({ tags }) => ({ maxPage: tags?.includes("pools") ? lastPoolPage : undefined })
  }
}
