/**
 * The distinct assets of a statement, the times at which each is wanted, and which coin each is.
 */
import type * as CallQueue from "@tidegate/queue/CallQueue"
import * as Query from "@tidegate/tokens/Query"
import type { Resolution } from "@tidegate/tokens/Resolution"
import type { FileError } from "@tidegate/tokens/Table"
import * as Token from "@tidegate/tokens/Token"
import type * as Tokens from "@tidegate/tokens/Tokens"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { Asset } from "../../Series.ts"
import type { When } from "../../When.ts"
import type { Statement } from "./statement.ts"

export const keyOf = (token: Token.Token): string => (typeof token === "string" ? `=${token}` : JSON.stringify(token))

/** The currency's code, where the token is money. An id or an address is never money. */
export const moneyIn = (token: Token.Token): string | undefined =>
  Token.moneyOf(
    typeof token === "string" ? token : (token.id ?? token.address) ? "" : (token.symbol ?? token.text ?? "")
  )

/** One number for a day or an instant, as a large statement has a great many. */
export const stampOf = ({ time, isDay }: When): number => (isDay ? -1 - time : time)

export const whenOf = (stamp: number): When => ({ time: stamp < 0 ? -1 - stamp : stamp, isDay: stamp < 0 })

export interface Wanted {
  readonly token: Token.Token
  readonly stamps: Set<number>
}

/** By `keyOf`, without money. */
export const wantedIn = ({ lines }: Statement): Effect.Effect<ReadonlyMap<string, Wanted>, FileError> =>
  Effect.suspend(() =>
    Stream.runFold(lines, new Map<string, Wanted>(), (all, { when, entries }) => {
      for (const entry of entries) {
        const token = entry && Either.getOrUndefined(entry.token)
        if (token === undefined || Either.isLeft(when) || moneyIn(token) !== undefined) continue
        const wanted = all.get(keyOf(token)) ?? { token, stamps: new Set<number>() }
        all.set(keyOf(token), wanted)
        wanted.stamps.add(stampOf(when.right))
      }
      return all
    })
  )

/** Undefined where it is not certain, as when a failed call left a coin's rivals unweighed. */
export const assetOf = (resolution: Resolution): Asset | undefined => {
  if ((resolution.kind !== "coin" && resolution.kind !== "unlisted") || resolution.isDegraded) return undefined
  if (resolution.kind === "coin") return resolution.id
  return resolution.chain === undefined ? undefined : { chain: resolution.chain, address: resolution.address }
}

/** In the queue, which waits out an outage of CoinGecko and stops at an error that every call would meet. */
export const identify = Effect.fnUntraced(function* (
  service: Tokens.Service,
  tokens: ReadonlyArray<Token.Token>,
  queue: CallQueue.Service
): Effect.fn.Return<ReadonlyArray<Resolution>, CallQueue.JobStopped> {
  let resolutions: ReadonlyArray<Resolution> = []
  const attempt = Effect.flatMap(service.resolve(tokens, { onChain: true }), (found) => {
    resolutions = found
    const errors = found.flatMap((one) =>
      one.kind === "error" && one.error?.provider === "coingecko" ? one.error : []
    )
    return errors[0] === undefined ? Effect.void : Effect.fail(errors[0])
  })
  const { lookUp } = yield* queue.execute({ lookUp: attempt })
  if (Either.isRight(lookUp)) return resolutions
  if (lookUp.left._tag === "CallCrashed") return yield* Effect.die(lookUp.left)
  return lookUp.left._tag === "JobStopped" ? yield* lookUp.left : resolutions
})

/** Without a call: the assets as far as they are known, stand-ins for the rest, and the calls that finding them takes. */
export const guess = Effect.fnUntraced(function* (
  service: Tokens.Service,
  tokens: ReadonlyArray<Token.Token>
): Effect.fn.Return<{ assets: ReadonlyArray<Asset | undefined>; lookups: Tokens.Calls }> {
  const lookups = yield* service.estimate(Query.requestsOf(tokens))
  if (lookups.most > 0) return { lookups, assets: tokens.map((token) => Token.label(token).toLowerCase()) }
  const assets = (yield* service.resolve(tokens)).map((one) =>
    one.kind === "unlisted" ? { chain: one.chain ?? "unknown", address: one.address } : assetOf(one)
  )
  return { lookups, assets }
})
