/**
 * The conditions of one run of a whole job: its size and settings, and the one thing that goes wrong.
 */
import { largestCoins } from "../calls.ts"
import type { Rng } from "../rng.ts"

export const troubles = [
  "shortOutage",
  "longOutage",
  "bare429",
  "badKey",
  "emptyAnswers",
  "brokenCalls",
  "interruption",
  "sameJobTwice",
  "overlappingJobs"
] as const

export type Trouble = (typeof troubles)[number]

export interface JobScenario {
  readonly trouble: Trouble
  readonly coins: ReadonlyArray<string>
  /** The coins of the next run, which may have one more. */
  readonly laterCoins: ReadonlyArray<string>
  /** The coins whose calls are broken or come empty. */
  readonly affected: ReadonlyArray<string>
  /** An outage or an interruption comes after this many requests. */
  readonly onset: number
  readonly outageMillis: number
  readonly outageKind: "serverError" | "resetBefore"
  readonly concurrency: number
  readonly hasCache: boolean
  readonly callsPerSecond: number
  readonly storeLatency: number
  readonly pauseBeforeRerun: number
}

/** Seeds take the troubles in turn. */
export const drawJobScenario = (seed: number, rng: Rng): JobScenario => {
  const trouble = troubles[seed % troubles.length] as Trouble
  const [added = "", ...coins] = largestCoins(rng.between(10, 13))
  const isGrown = trouble === "overlappingJobs" || rng.chance(0.5)
  const outages: Partial<Record<Trouble, number>> = {
    shortOutage: rng.pick([85_000, rng.between(1000, 295_000)]),
    longOutage: 3_600_000,
    bare429: 60_000
  }
  return {
    trouble,
    coins,
    laterCoins: isGrown ? coins.toSpliced(rng.between(0, coins.length), 0, added) : coins,
    affected: [...new Set([rng.pick(coins), rng.pick(coins), rng.pick(coins)])],
    // Enough calls are left that their failing is an outage.
    onset: rng.between(trouble === "interruption" ? 4 : 0, 4),
    outageMillis: outages[trouble] ?? 0,
    outageKind: rng.pick(["serverError", "resetBefore"]),
    concurrency: rng.pick([1, 2, 4, 20]),
    // Different jobs meet only in the cache.
    hasCache: trouble === "overlappingJobs" || rng.chance(0.5),
    callsPerSecond: rng.pick([2, 100]),
    storeLatency: rng.pick([0, 5]),
    pauseBeforeRerun: rng.pick([0, 30 * 60_000])
  }
}
