/**
 * The conditions of one run: limits, faults and clock jumps.
 */
import type { Algorithm, FaultKind, Provider } from "@tidegate/sandbox/SandboxOptions"
import type { Dice } from "./dice.ts"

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

export interface Terms {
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
  readonly machine: number
  readonly by: number
}

export interface Weather {
  /** Nothing fails, so every call that is left alone must succeed. */
  readonly isFair: boolean
  readonly machines: number
  /** Few, so that calls contend for the same limits. */
  readonly inUse: ReadonlyArray<Provider>
  readonly terms: Readonly<Record<Provider, Terms>>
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

const drawTerms = (dice: Dice, isFair: boolean): Terms => {
  const limit = dice.between(2, 8)
  return {
    limit,
    trueLimit: !isFair && dice.chance(0.1) ? Math.ceil(limit / 2) : limit,
    span: dice.pick([1000, 1000, 2000, 60_000]),
    algorithm: dice.pick(["fixed", "sliding", "bucket"]),
    concurrency: dice.pick([undefined, undefined, 1, 2, 3])
  }
}

// A few kinds at a time: with all of them in every run, the rare pairs would be drowned by the rest.
const drawFaults = (dice: Dice): Weather["faultRates"] => {
  const kinds = faultKinds.filter(() => dice.chance(0.4))
  const total = dice.pick([0.1, 0.2, 0.35, 0.6])
  return Object.fromEntries(kinds.map((kind) => [kind, total / kinds.length]))
}

export const drawWeather = (dice: Dice): Weather => {
  const isFair = dice.chance(0.1)
  const machines = dice.between(1, 2)
  const terms = Object.fromEntries(providers.map((provider) => [provider, drawTerms(dice, isFair)]))
  return {
    isFair,
    machines,
    inUse: [...new Set([dice.pick(providerChoices), ...(dice.chance(0.5) ? [dice.pick(providerChoices)] : [])])],
    terms: terms as Weather["terms"],
    faultRates: isFair ? {} : drawFaults(dice),
    gatewayRate: !isFair && dice.chance(0.3) ? 0.06 : 0,
    // Even latencies put answers, timers and interruptions on the same instant.
    latency: dice.pick([
      { min: 0, max: 0 },
      { min: 50, max: 50 },
      { min: 5, max: 100 }
    ]),
    storeLatency: dice.pick([0, 0, 5]),
    storeFaultRate: !isFair && dice.chance(0.2) ? 0.1 : 0,
    breakerThreshold: dice.pick([2, 8]),
    jumps: Array.from({ length: dice.pick([0, 1, 3]) }, () => ({
      at: dice.between(0, 8000),
      machine: dice.between(0, machines - 1),
      by: dice.pick([-1, 1]) * dice.pick([1500, 90_000, 3_600_000, 2 * 86_400_000])
    })),
    stepsPerTurn: dice.pick([2048, 2048, dice.between(20, 200)])
  }
}
