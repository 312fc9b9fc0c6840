import type * as Provider from "@tidegate/http-client/Provider"
import { refuseConflict } from "./failures.ts"

export const plans = ["free", "startup", "professional"] as const

/** The name of a plan. */
export type Plan = (typeof plans)[number]

export const settings = ({ plan = "free" }: { readonly plan?: Plan | undefined }): Provider.Settings => ({
  baseUrl: "https://api.coinranking.com/v2",
  keyHeader: "x-access-token",
  plan,
  // Only the free rate is published. The headers give the real one, and the month's.
  limits: { windows: [{ limit: 5, per: "1 second" }], allowRaise: true },
  credits: { cap: plan === "free" ? 10_000 : undefined },
  refuse: (_, params) => refuseConflict(params),
  pageLimits: () => ({ size: plan === "free" ? 100 : undefined })
})
