/**
 * The distinct assets of a statement, the times at which each is wanted, and which coin each is.
 */
import type { Resolution } from "@tidegate/tokens/Resolution"
import type * as Tokens from "@tidegate/tokens/Tokens"
import type { FileError } from "@tidegate/tokens/unstable/Table"
import * as Token from "@tidegate/tokens/unstable/Token"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { Asset } from "../../Series.ts"
import { assetOf } from "../assets.ts"
import { type Identity, identityOf, lookupsFor, moneyIn, type Named } from "./identity.ts"
import { type Stamps, stampOf, stampsOf } from "./stamps.ts"
import { type Line, linesOf } from "./statement.ts"
import type { Statement } from "./types.ts"

export const keyOf = ({ token, meaning }: Named): string =>
  typeof token === "string" && meaning === undefined ? `=${token}` : JSON.stringify([token, meaning])

export interface Wanted extends Named {
  readonly stamps: Stamps
}

/** Each asset once, without what is plainly money. */
export const wantedIn = (statement: Statement): Effect.Effect<ReadonlyArray<Wanted>, FileError> =>
  Effect.gen(function* () {
    const all = new Map<string, Named & { readonly stamps: Array<number> }>()
    const add = ({ when, entries }: Line) => {
      for (const entry of entries) {
        const token = entry && Either.getOrUndefined(entry.token)
        if (token === undefined || Either.isLeft(when)) continue
        const named = { token, meaning: entry?.meaning }
        const key = keyOf(named)
        if (!all.has(key)) all.set(key, { ...named, stamps: [] })
        all.get(key)?.stamps.push(stampOf(when.right))
      }
    }
    yield* Stream.runForEachChunk(linesOf(statement), (chunk) => Effect.sync(() => Chunk.forEach(chunk, add)))
    return [...all.values()]
      .filter((one) => moneyIn(one) === undefined)
      .map((one) => ({ ...one, stamps: stampsOf(one.stamps) }))
  })

/** `resolutions` are those of every asset's `lookupsFor`, in order. */
export const identitiesOf = (
  all: ReadonlyArray<Named>,
  resolutions: ReadonlyArray<Resolution>
): ReadonlyArray<Identity> => {
  let end = 0
  return all.map((one) => {
    const start = end
    end += lookupsFor(one).length
    return identityOf(one, resolutions.slice(start, end))
  })
}

/** Undefined where a failed call left a coin's rivals unweighed, as it may then be another coin. */
export const certainAssetOf = (identity: Identity): Asset | undefined =>
  identity.kind === "money" || ("isDegraded" in identity && identity.isDegraded) ? undefined : assetOf(identity)

/** Without a call: the assets as far as they are known, stand-ins for the rest, and the calls that finding them takes. */
export const guess = Effect.fnUntraced(function* (
  service: Tokens.Service,
  all: ReadonlyArray<Named>
): Effect.fn.Return<{ assets: ReadonlyArray<Asset | undefined>; lookups: Tokens.Calls }> {
  const tokens = all.flatMap(lookupsFor)
  const lookups = yield* service.estimate(tokens)
  if (lookups.most > 0)
    return { lookups, assets: all.map(({ token, meaning }) => Token.label(meaning?.token ?? token).toLowerCase()) }
  const assets = identitiesOf(all, yield* service.resolve(tokens)).map((one) => {
    if (one.kind === "money") return undefined
    return one.kind === "unlisted" ? { chain: one.chain ?? "unknown", address: one.address } : assetOf(one)
  })
  return { lookups, assets }
})
