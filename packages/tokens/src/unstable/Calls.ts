/**
 * How look-ups call providers: with how many attempts, and sharing short batches.
 */
import { type ApiError, affectsEveryCall } from "@tidegate/http-client/ApiError"
import type { CallOptions } from "@tidegate/http-client/Client"
import * as Lookup from "@tidegate/http-client/Lookup"
import type * as Provider from "@tidegate/http-client/Provider"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Resolution } from "../Resolution.ts"

/** Makes a call with the options that suit it. */
export type Caller = <A>(call: (options: CallOptions) => Effect.Effect<A, ApiError>) => Effect.Effect<A, ApiError>

/** Only the user can mend it, as with a bad key. A spent quota or budget is left out, since that passes by itself. */
export const needsUser = (error: ApiError): boolean => affectsEveryCall(error) && error._tag !== "QuotaSpent"

/** CoinGecko's refusal, where one kept a token from being identified. */
export const refusalIn = (resolutions: ReadonlyArray<Resolution>): ApiError | undefined =>
  resolutions
    .map((one) => ("error" in one ? one.error : undefined))
    .find((error) => error?.provider === "coingecko" && needsUser(error))

const isQuickFault = (error: ApiError): boolean =>
  error._tag === "RateLimited" || (error._tag === "Unavailable" && error.resetAt === undefined)

/**
 * For where another source can stand in: two attempts at a provider that hangs, and four at one that fails fast. A
 * number of attempts that the user has set is left as it is. What is read is cached by token, so not by call as well.
 */
export const withFewAttempts =
  (given: Provider.Options | undefined): Caller =>
  (call) =>
    given?.retry?.attempts === undefined
      ? Effect.retry(
          Effect.suspend(() => call({ ttl: 0, retry: { attempts: 2, throttleWindow: "2 minutes" } })),
          { times: 1, while: isQuickFault }
        )
      : Effect.suspend(() => call({ ttl: 0 }))

/** Answers a batch of ids. */
export type Fetch<A> = (ids: ReadonlyArray<string>) => Effect.Effect<ReadonlyMap<string, A>>

const fewIds = 10

/**
 * Runs one batch. A short one shares its call with those of the same `group` that are made at the same moment, so that
 * many look-ups of one token each cost what one list would.
 */
export const makeSharing = <A>(maxCount: number): ((group: string, fetch: Fetch<A>) => Fetch<A>) => {
  const merged = Lookup.makeMerged<A, never>()
  return (group, fetch) => (ids) => {
    if (ids.length > fewIds || maxCount === 1) return fetch(ids)
    const entry = (id: string) =>
      Effect.map(merged(id, group, { provider: "tokens", maxCount, fetch }), (found) =>
        Option.toArray(found).map((a) => [id, a] as const)
      )
    return Effect.map(Effect.forEach(ids, entry, { concurrency: ids.length }), (entries) => new Map(entries.flat()))
  }
}
