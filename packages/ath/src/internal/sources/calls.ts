/**
 * What the built-in sources share in calling their providers.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { BadRow, CallOptions } from "@tidegate/http-client/Client"
import type * as Provider from "@tidegate/http-client/Provider"
import * as Effect from "effect/Effect"
import type { Failure } from "../../Source.ts"

/** Makes a call with the options that suit it. */
export type Caller = <A>(call: (options: CallOptions) => Effect.Effect<A, ApiError>) => Effect.Effect<A, ApiError>

const isQuickFault = (error: ApiError): boolean =>
  error._tag === "RateLimited" || (error._tag === "Unavailable" && error.resetAt === undefined)

/**
 * For where another source can stand in: two attempts at a provider that hangs, and four at one that fails fast. A
 * number of attempts that the user has set is left as it is. What is read is cached by token, so not by call as well.
 */
export const fewRetries =
  (given: Provider.Options | undefined): Caller =>
  (call) =>
    given?.retry?.attempts === undefined
      ? Effect.retry(
          Effect.suspend(() => call({ ttl: 0, retry: { attempts: 2 } })),
          { times: 1, while: isQuickFault }
        )
      : Effect.suspend(() => call({ ttl: 0 }))

export const fullRetries: Caller = (call) => Effect.suspend(() => call({ ttl: 0 }))

/** A malformed row fails the missing addresses that it names or, if it names none, all that are missing. */
export const badRowFailures = (
  badRows: ReadonlyArray<BadRow>,
  missing: ReadonlyArray<string>
): ReadonlyArray<readonly [string, Failure]> =>
  badRows.flatMap(({ row, path, message }) => {
    const text = String(JSON.stringify(row)).toLowerCase()
    const named = missing.filter((address) => text.includes(address.toLowerCase()))
    const failure = { message: `its answer is malformed at ${path}: ${message}.` }
    return (named.length > 0 ? named : missing).map((address) => [address, failure] as const)
  })
