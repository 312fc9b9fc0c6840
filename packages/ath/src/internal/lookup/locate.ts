/**
 * Finds the chain of a bare address.
 */
import type * as Cache from "@tidegate/cache/Cache"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Lead } from "../identity/resolve.ts"
import type { Member } from "../sources/sourceClient.ts"
import { day, listed, plain } from "../values.ts"
import { type Finding, withNotes } from "./result.ts"

export interface Locator {
  /** The chains that have been found before, by address. */
  readonly known: (addresses: ReadonlyArray<string>) => Effect.Effect<ReadonlyMap<string, string>>
  /** The lead with its chain, or the finding where there is no single one. */
  readonly locate: (lead: Lead) => Effect.Effect<Lead | Finding>
}

export const makeLocator = (panel: ReadonlyArray<Member>, cache: Cache.Service, prefix: string): Locator => {
  // GeckoTerminal's calls are the scarcest, so it is asked only when the others find nothing.
  const finders = panel.toSorted((a, b) => Number(a.name === "geckoterminal") - Number(b.name === "geckoterminal"))
  const known: Locator["known"] = (addresses) =>
    Effect.map(
      cache.getMany(
        addresses.map((address) => prefix + address),
        day
      ),
      (entries) => new Map([...entries].map(([key, { value }]) => [key.slice(prefix.length), value]))
    )

  const locate = Effect.fnUntraced(function* (lead: Lead) {
    const { address } = lead
    let { fallback } = lead
    for (const finder of finders) {
      const outcome = yield* finder.locate?.(address) ?? Effect.succeed(Either.right([]))
      if (Either.isLeft(outcome)) fallback = { ...withNotes(fallback, outcome.left), status: "error", isDegraded: true }
      const [chain, ...others] = Either.getOrElse(outcome, () => []).toSorted()
      if (chain === undefined) continue
      if (others.length > 0) {
        const places = listed([chain, ...others].map((one) => `${plain(one)}:${address}`))
        const finding: Finding = { ...fallback, status: "ambiguous", subject: undefined }
        return withNotes(finding, `Several chains have a token at this address: ${places}. Give the chain.`)
      }
      if (!fallback.isDegraded) yield* cache.setMany([[prefix + address, chain]], day)
      return { ...lead, chain, fallback }
    }
    return fallback.isDegraded
      ? fallback
      : withNotes(fallback, "No source finds this address. Try it as chain:address.")
  })

  return { known, locate }
}
