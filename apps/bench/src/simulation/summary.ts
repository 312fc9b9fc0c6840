/**
 * Sums up many runs, and says what is wrong with them.
 */
import type { Run } from "./simulate.ts"

/** What is kept of a run. */
export type Result = Pick<Run, "seed" | "violations" | "endings" | "faults">

/** Of the calls that were not interrupted. A client that fails everything breaks no other rule. */
export const leastSuccessShare = 0.75

export const countsOf = (names: ReadonlyArray<string>): ReadonlyMap<string, number> => {
  const counts = new Map<string, number>()
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  return new Map([...counts].sort(([, a], [, b]) => b - a))
}

export const successShare = (results: ReadonlyArray<Result>): number => {
  const ended = results.flatMap(({ endings }) => endings).filter((ending) => ending !== "interrupted")
  return ended.filter((ending) => ending === "ok").length / ended.length
}

export const describeFailure = ({ seed, violations }: Pick<Result, "seed" | "violations">): string =>
  [
    `Seed ${seed} failed. Replay it with: pnpm simulate --seed ${seed}`,
    ...new Set(violations.map(({ rule, detail }) => `  ${rule}: ${detail}`))
  ].join("\n")
