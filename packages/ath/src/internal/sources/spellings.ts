/**
 * Each provider's spelling of the chains met so far, so that a source can ask for one without a call.
 */
import type * as Tokens from "@tidegate/tokens/Tokens"
import { builtIn, type Chains } from "@tidegate/tokens/unstable/Chains"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import * as Effect from "effect/Effect"

export interface Spellings extends Chains {
  /** Asks the providers about those of the names that are not known yet. */
  readonly learn: (names: Iterable<string>) => Effect.Effect<void>
}

export const makeSpellings = (tokens: Tokens.Service): Spellings => {
  const learnt = new Map<string, Chains>()
  const chainsFor = (name: string) => learnt.get(name) ?? builtIn
  return {
    of: (name) => chainsFor(name).of(name),
    isKnown: (chain) => chainsFor(chain).isKnown(chain),
    atGeckoTerminal: (chain) => chainsFor(chain).atGeckoTerminal(chain),
    atDexScreener: (chain) => chainsFor(chain).atDexScreener(chain),
    atBirdeye: (chain) => chainsFor(chain).atBirdeye(chain),
    learn: Effect.fnUntraced(function* (names) {
      const unknown = [...new Set(names)].filter((name) => !learnt.has(name))
      const chains = yield* tokens[lookups].chains(unknown)
      for (const name of unknown) {
        if (chains.isKnown(chains.of(name))) learnt.set(name, chains).set(chains.of(name), chains)
      }
    })
  }
}
