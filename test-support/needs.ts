import { describe } from "vitest"

/**
 * A suite that needs something from outside the repository. Where that is missing, the suite is skipped with a
 * message, except in CI, where it fails.
 */
export const describeIf = (available: unknown, need: string, title: string, suite: () => void) => {
  if (available) return describe(title, suite)
  if (process.env.CI) throw new Error(`"${title}" needs ${need}, and CI may not skip it.`)
  process.stderr.write(`Skipped "${title}": it needs ${need}.\n`)
  return describe.skip(title, () => {})
}
