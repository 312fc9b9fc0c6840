/**
 * Tries a client's key and address with one call, which is never retried and never answered from the cache.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { Api } from "@tidegate/http-client/Client"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { probeFor, type Reported } from "./internal/probes.ts"

export type { Reported }

export interface Options {
  /** For the answer. Default: the client's. */
  readonly timeout?: Duration.DurationInput | undefined
}

/**
 * Gives what the provider says of the account, or fails as any call would. It sends nothing, and gives undefined, for
 * a provider that takes no key or is not one of Tidegate's.
 */
export const run = (api: Api, options: Options = {}): Effect.Effect<Reported | undefined, ApiError> => {
  const probe = probeFor(api.info)
  if (probe === undefined) return Effect.succeed(undefined)
  return api.get(probe.path, { ttl: 0, retry: { attempts: 1 }, timeout: options.timeout }).pipe(
    Effect.map((reply) => probe.read?.(reply) ?? {}),
    Effect.catchIf(
      (error) => probe.isExpected?.(error) === true,
      () => Effect.succeed({})
    )
  )
}
