import type * as Provider from "@tidegate/http-client/Provider"

export const plans = ["standard", "lite", "starter", "premium", "business"] as const

/** The name of a plan. */
export type Plan = (typeof plans)[number]

const allowances: Record<Plan, { perSecond: number; perMinute?: number; units: number }> = {
  standard: { perSecond: 1, units: 30_000 },
  lite: { perSecond: 15, units: 2_500_000 },
  starter: { perSecond: 15, units: 8_000_000 },
  premium: { perSecond: 50, perMinute: 1000, units: 20_000_000 },
  business: { perSecond: 100, perMinute: 1500, units: 60_000_000 }
}

export const settings = ({ plan = "standard" }: { readonly plan?: Plan | undefined }): Provider.Settings => {
  const { perSecond, perMinute, units } = allowances[plan]
  const minute = perMinute === undefined ? [] : [{ limit: perMinute, per: "1 minute" } as const]
  return {
    baseUrl: "https://public-api.birdeye.so",
    keyHeader: "x-api-key",
    needsKey: true,
    plan,
    limits: { windows: [{ limit: perSecond, per: "1 second" }, ...minute] },
    credits: { cap: units }
  }
}
