/**
 * The job that every quota benchmark runs, and how a run is scored.
 */
import { setTimeout as sleep } from "node:timers/promises"
import type { Counters } from "@tidegate/sandbox/Sandbox"
import type { Algorithm } from "@tidegate/sandbox/SandboxOptions"
import { median } from "../harness/report.ts"
import { sized } from "../harness/size.ts"

export const calls = sized(240, 80)
export const limit = 40
export const window = 2000
export const latency = { min: 5, max: 30 }

export interface Meter {
  readonly algorithm: Algorithm
  readonly limit: number
  readonly per: number
}

export interface Score {
  readonly lost: number
  readonly refused: number
  /** From the first to the last call that the server accepted, over the least possible. */
  readonly time: number
}

/** The least time from a first call, accepted at `firstAt`, to the last of `total`, for a client that knew everything. */
export const leastMillis = ({ algorithm, limit, per: window }: Meter, total: number, firstAt: number): number => {
  if (algorithm === "bucket") return ((total - limit) * window) / limit
  const wholeWindows = (Math.ceil(total / limit) - 1) * window
  // The first fixed window is already partly over.
  return algorithm === "fixed" ? wholeWindows - (firstAt % window) : wholeWindows
}

export const scoreOf = (meter: Meter, total: number, answered: number, stats: Counters): Score => {
  const { firstAcceptedAt = Number.NaN, lastAcceptedAt = Number.NaN } = stats
  return {
    lost: total - answered,
    refused: stats.rateLimited,
    time: (lastAcceptedAt - firstAcceptedAt) / leastMillis(meter, total, firstAcceptedAt)
  }
}

/** One bad round is not hidden: losses and 429s are the worst round's, and only the time is a median. */
export const overRounds = (scores: ReadonlyArray<Score>): Score => ({
  lost: Math.max(...scores.map(({ lost }) => lost)),
  refused: Math.max(...scores.map(({ refused }) => refused)),
  time: median(scores.map(({ time }) => time))
})

/** Runs mostly sleep, so `width` of them go at once. They start `gap` apart, so that their bursts seldom meet. */
export const overlapped = async (runs: ReadonlyArray<() => Promise<unknown>>, width: number, gap: number) => {
  const pending = runs.values()
  const lanes = Array.from({ length: width }, async (_, lane) => {
    await sleep(lane * gap)
    for (const run of pending) await run()
  })
  await Promise.all(lanes)
}
