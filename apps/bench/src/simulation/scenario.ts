/**
 * The conditions of one run: limits, faults and clock jumps.
 */

import type { Algorithm, FaultKind, Provider } from "@tidegate/sandbox/SandboxOptions"
import type { Rng } from "./rng.ts"

// A list of its own, since its order decides what each seed draws.
const providers = [
  "coingecko",
  "ticksupply",
  "coinranking",
  "pricefetch",
  "geckoterminal",
  "dexscreener",
  "birdeye"
] as const satisfies ReadonlyArray<Provider>

// Writes, secret cursors and merged look-ups belong to these two, so they are drawn more often.
const providerChoices: ReadonlyArray<Provider> = [...providers, "ticksupply", "ticksupply", "coingecko"]

export interface Limits {
  /** What the clients are told. */
  readonly limit: number
  /** What the server enforces. Where it is lower, the limit is not known and 429s are due. */
  readonly trueLimit: number
  readonly span: number
  readonly algorithm: Algorithm
  readonly concurrency: number | undefined
}

export interface Jump {
  readonly at: number
  readonly instance: number
  readonly by: number
}

export interface Scenario {
  /** Nothing fails, so every call that is left alone must succeed. */
  readonly isFaultless: boolean
  readonly instances: number
  /** Few, so that calls contend for the same limits. */
  readonly inUse: ReadonlyArray<Provider>
  readonly limits: Readonly<Record<Provider, Limits>>
  readonly faultRates: Partial<Record<FaultKind, number>>
  /** The share of calls that a gateway answers in the provider's place. */
  readonly gatewayRate: number
  readonly latency: { readonly min: number; readonly max: number }
  readonly storeLatency: number
  readonly storeFaultRate: number
  readonly breakerThreshold: number
  readonly jumps: ReadonlyArray<Jump>
  /** Fibers are preempted after this many steps. Small values reach interleavings that are otherwise rare. */
  readonly stepsPerTurn: number
}

const faultKinds: ReadonlyArray<FaultKind> = [
  "rateLimit",
  "serverError",
  "html",
  "expiredCursor",
  "resetBefore",
  "hang",
  "resetAfter",
  "cutBody",
  "stalledBody",
  "endlessBody"
]

const drawLimits = (rng: Rng, isFaultless: boolean): Limits => {
  const limit = rng.between(2, 8)
  return {
    limit,
    trueLimit: !isFaultless && rng.chance(0.1) ? Math.ceil(limit / 2) : limit,
    span: rng.pick([1000, 1000, 2000, 60_000]),
    algorithm: rng.pick(["fixed", "sliding", "bucket"]),
    concurrency: rng.pick([undefined, undefined, 1, 2, 3])
  }
}

// A few kinds at a time: with all of them in every run, the rare pairs would be drowned by the rest.
const drawFaults = (rng: Rng): Scenario["faultRates"] => {
  const kinds = faultKinds.filter(() => rng.chance(0.4))
  const total = rng.pick([0.1, 0.2, 0.35, 0.6])
  return Object.fromEntries(kinds.map((kind) => [kind, total / kinds.length]))
}

export const drawScenario = (rng: Rng): Scenario => {
  const isFaultless = rng.chance(0.1)
  const instances = rng.between(1, 2)
  const limits = Object.fromEntries(providers.map((provider) => [provider, drawLimits(rng, isFaultless)]))
  return {
    isFaultless,
    instances,
    inUse: [...new Set([rng.pick(providerChoices), ...(rng.chance(0.5) ? [rng.pick(providerChoices)] : [])])],
    limits: limits as Scenario["limits"],
    faultRates: isFaultless ? {} : drawFaults(rng),
    gatewayRate: !isFaultless && rng.chance(0.3) ? 0.06 : 0,
    // Even latencies put answers, timers and interruptions on the same instant.
    latency: rng.pick([
      { min: 0, max: 0 },
      { min: 50, max: 50 },
      { min: 5, max: 100 }
    ]),
    storeLatency: rng.pick([0, 0, 5]),
    storeFaultRate: !isFaultless && rng.chance(0.2) ? 0.1 : 0,
    breakerThreshold: rng.pick([2, 8]),
    jumps: Array.from({ length: rng.pick([0, 1, 3]) }, () => ({
      at: rng.between(0, 8000),
      instance: rng.between(0, instances - 1),
      by: rng.pick([-1, 1]) * rng.pick([1500, 90_000, 3_600_000, 2 * 86_400_000])
    })),
    stepsPerTurn: rng.pick([2048, 2048, rng.between(20, 200)])
  }
}
