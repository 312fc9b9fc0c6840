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
import { type Stamps, stampOf, stampsOf } from "./stamps.ts"
import type { Line, Statement } from "./statement.ts"

export const keyOf = (token: Token.Token): string => (typeof token === "string" ? `=${token}` : JSON.stringify(token))

/** The currency's code, where the token is money. An id or an address is never money. */
export const moneyIn = (token: Token.Token): string | undefined =>
  Token.moneyOf(
    typeof token === "string" ? token : (token.id ?? token.address) ? "" : (token.symbol ?? token.text ?? "")
  )

export interface Wanted {
  readonly token: Token.Token
  readonly stamps: Stamps
}

/** Each token once, without money. */
export const wantedIn = ({ lines }: Statement): Effect.Effect<ReadonlyArray<Wanted>, FileError> =>
  Effect.gen(function* () {
    const all = new Map<string, { readonly token: Token.Token; readonly stamps: Array<number> }>()
    const add = ({ when, entries }: Line) => {
      for (const entry of entries) {
        const token = entry && Either.getOrUndefined(entry.token)
        if (token === undefined || Either.isLeft(when)) continue
        const key = keyOf(token)
        if (!all.has(key)) all.set(key, { token, stamps: [] })
        all.get(key)?.stamps.push(stampOf(when.right))
      }
    }
    yield* Stream.runForEachChunk(lines, (chunk) => Effect.sync(() => Chunk.forEach(chunk, add)))
    return [...all.values()]
      .filter(({ token }) => moneyIn(token) === undefined)
      .map(({ token, stamps }) => ({ token, stamps: stampsOf(stamps) }))
  })

/** Undefined where a failed call left a coin's rivals unweighed, as it may then be another coin. */
export const certainAssetOf = (resolution: Resolution): Asset | undefined =>
  "isDegraded" in resolution && resolution.isDegraded ? undefined : assetOf(resolution)

/** Without a call: the assets as far as they are known, stand-ins for the rest, and the calls that finding them takes. */
export const guess = Effect.fnUntraced(function* (
  service: Tokens.Service,
  tokens: ReadonlyArray<Token.Token>
): Effect.fn.Return<{ assets: ReadonlyArray<Asset | undefined>; lookups: Tokens.Calls }> {
  const lookups = yield* service.estimate(tokens)
  if (lookups.most > 0) return { lookups, assets: tokens.map((token) => Token.label(token).toLowerCase()) }
  const assets = (yield* service.resolve(tokens)).map((one) =>
    one.kind === "unlisted" ? { chain: one.chain ?? "unknown", address: one.address } : assetOf(one)
  )
  return { lookups, assets }
})
