/**
 * CoinGecko's plans, and how much history each one serves.
 */
import { type Plan, plans } from "./internal/plans.ts"

/** Every plan, from the smallest. */
export const names: ReadonlyArray<Plan> = plans

/** Whether a value names a plan, such as `client.api.info.plan`. */
export const isPlan = (value: unknown): value is Plan => names.some((name) => name === value)

/** What a plan's market charts cover. An older range is refused, not shortened. */
export interface History {
  /** How many days back from now. Undefined where the plan has all that there is. */
  readonly days: number | undefined
  /** There are no hourly points before this time, on any plan. */
  readonly hourlySince: Date
  /** The longest range that comes in hourly points without `interval`. The last 24 hours alone come in 5 minutes. */
  readonly hourlyWindowDays: number
  /** Whether `coins.marketChartRange` takes `interval`. */
  readonly hasRangeInterval: boolean
}

const historyDays: Partial<Record<Plan, number>> = { keyless: 365, demo: 365, basic: 730 }

/** The history that a plan serves. */
export const history = (plan: Plan): History => ({
  days: historyDays[plan],
  hourlySince: new Date("2018-01-30T00:00:00Z"),
  hourlyWindowDays: 90,
  hasRangeInterval: plan !== "keyless" && plan !== "demo"
})
