/**
 * Every random choice of a run comes from its seed, through here.
 */
import { PCGRandom } from "effect/Utils"

export interface Rng {
  /** From `min` to `max`, both included. */
  readonly between: (min: number, max: number) => number
  readonly chance: (share: number) => boolean
  readonly pick: <A>(choices: ReadonlyArray<A>) => A
  /** A generator of its own, so that one part's draws do not move another's. */
  readonly split: () => Rng
}

export const makeRng = (seed: number): Rng => {
  const source = new PCGRandom(seed)
  const between = (min: number, max: number): number => min + Math.floor(source.number() * (max - min + 1))
  return {
    between,
    chance: (share) => source.number() < share,
    pick: <A>(choices: ReadonlyArray<A>) => choices[between(0, choices.length - 1)] as A,
    split: () => makeRng(between(0, 2 ** 31 - 1))
  }
}
