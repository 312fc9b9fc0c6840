/**
 * From tokens to the assets that have prices. As a part of a job, it waits out an outage.
 */
import * as CallQueue from "@tidegate/queue/CallQueue"
import type { Resolution } from "@tidegate/tokens/Resolution"
import type { Token } from "@tidegate/tokens/Token"
import type * as Tokens from "@tidegate/tokens/Tokens"
import { refusalIn } from "@tidegate/tokens/unstable/Calls"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Asset } from "../Series.ts"
import type { JobOptions } from "./contract.ts"

export interface Finder {
  readonly tokens: Tokens.Service
  /** For work without a job. */
  readonly queue: CallQueue.Service
}

export const assetOf = (resolution: Resolution): Asset | undefined => {
  if (resolution.kind === "coin") return resolution.id
  return resolution.kind === "unlisted" && resolution.chain !== undefined
    ? { chain: resolution.chain, address: resolution.address }
    : undefined
}

export const stopped = (cause: unknown): CallQueue.JobStopped =>
  cause instanceof CallQueue.JobStopped ? cause : new CallQueue.JobStopped({ cause })

export const inQueue = <A, E>(
  { queue }: Pick<Finder, "queue">,
  { job, maxHold }: JobOptions,
  work: Effect.Effect<A, E>
) => Effect.map((job?.queue ?? queue).execute({ work }, { maxHold }), (results) => results.work)

/** An error that does not stop the job concerns only its own tokens. */
export const resolveInQueue = Effect.fnUntraced(function* (
  finder: Finder,
  tokens: ReadonlyArray<Token>,
  options: JobOptions
) {
  let resolutions: ReadonlyArray<Resolution> = []
  const attempt = Effect.flatMap(finder.tokens.resolve(tokens, { onChain: true }), (found) => {
    resolutions = found
    const error =
      refusalIn(found) ??
      found.flatMap((one) => (one.kind === "error" && one.error?.provider === "coingecko" && one.error) || [])[0]
    return error === undefined ? Effect.void : Effect.fail(error)
  })
  const outcome = yield* inQueue(finder, options, attempt)
  const isStopped = Either.isLeft(outcome) && (outcome.left._tag === "JobStopped" || resolutions.length === 0)
  return isStopped ? yield* stopped(outcome.left) : resolutions
})
