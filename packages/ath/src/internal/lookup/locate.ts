/**
 * Finds the chain of a bare address.
 */
import type * as Cache from "@tidegate/cache/Cache"
import { listed, plain } from "@tidegate/tokens/unstable/Notes"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { SourceClient } from "../sources/sourceClient.ts"
import { day } from "../values.ts"
import { type OnChain, type Result, withNotes } from "./result.ts"

export interface Locator {
  /** The chains that have been found before, by address. */
  readonly known: (addresses: ReadonlyArray<string>) => Effect.Effect<ReadonlyMap<string, string>>
  /** The query with its chain, or the result where there is no single one. */
  readonly locate: (onChain: OnChain) => Effect.Effect<OnChain | Result>
}

export const makeLocator = (sources: ReadonlyArray<SourceClient>, cache: Cache.Service, prefix: string): Locator => {
  // GeckoTerminal's calls are the scarcest, so it is asked only when the others find nothing.
  const finders = sources.toSorted((a, b) => Number(a.name === "geckoterminal") - Number(b.name === "geckoterminal"))
  const known: Locator["known"] = (addresses) =>
    Effect.map(
      cache.getMany(
        addresses.map((address) => prefix + address),
        day
      ),
      (entries) => new Map([...entries].map(([key, { value }]) => [key.slice(prefix.length), value]))
    )

  const locate = Effect.fnUntraced(function* (onChain: OnChain) {
    const { address } = onChain
    let { fallback } = onChain
    for (const finder of finders) {
      const outcome = yield* finder.locate?.(address) ?? Effect.succeed(Either.right([]))
      if (Either.isLeft(outcome)) fallback = { ...withNotes(fallback, outcome.left), status: "error", isDegraded: true }
      const [chain, ...others] = Either.getOrElse(outcome, () => []).toSorted()
      if (chain === undefined) continue
      if (others.length > 0) {
        const places = listed([chain, ...others].map((one) => `${plain(one)}:${address}`))
        const result: Result = { ...fallback, status: "ambiguous", recordId: undefined }
        return withNotes(result, `Several chains have a token at this address: ${places}. Give the chain.`)
      }
      if (!fallback.isDegraded) yield* cache.setMany([[prefix + address, chain]], day)
      return { ...onChain, chain, fallback }
    }
    return fallback.isDegraded
      ? fallback
      : withNotes(fallback, "No source finds this address. Try it as chain:address.")
  })

  return { known, locate }
}
