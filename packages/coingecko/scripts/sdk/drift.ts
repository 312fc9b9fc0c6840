/**
 * The differences between the client and an SDK that nobody has explained yet.
 */
import { compare } from "./compare.ts"
import { knownDifferences } from "./knownDifferences.ts"
import type { RouteOutline } from "./outline.ts"
import { readClient } from "./readClient.ts"

export const driftFrom = (sdk: ReadonlyArray<RouteOutline>): ReadonlyArray<string> => {
  const found = compare(sdk, readClient())
  const known = Object.values(knownDifferences).flat()
  return [
    ...found.filter((difference) => !known.includes(difference)),
    ...known.filter((difference) => !found.includes(difference)).map((gone) => `Listed as known, but gone: ${gone}`)
  ]
}
