/**
 * Saved results. Each is filed under its call, not its id, so it serves a batch whose lines were added to or renumbered.
 */
import type { JobStoreError, Run } from "@tidegate/queue/JobStore"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Call, Client } from "../Calls.ts"
import { sha256Hex } from "./hash.ts"

export interface Result {
  /** The line after its id. */
  readonly text: string
  /** 0 where it is not known. */
  readonly fetchedAt: number
  readonly isCached?: boolean
  readonly isUnsaved?: boolean
}

/** The first release saved the text alone. */
const decode = (stored: string): Result => {
  const time = /^\d+ /.exec(stored)?.[0] ?? ""
  return { text: stored.slice(time.length), fetchedAt: Number(time) }
}

export const Result: Schema.Schema<Result, string> = Schema.transform(
  Schema.String,
  Schema.Struct({ text: Schema.String, fetchedAt: Schema.Number }),
  { decode, encode: ({ text, fetchedAt }) => `${Math.floor(fetchedAt)} ${text}` }
)

/** With the account, so that one key is never given what another fetched. Hashed, as a path may hold a page token. */
export const savedAs = ({ provider, path }: Call, client: Client | undefined): string =>
  `call:${sha256Hex(`${client?.info.account ?? provider} ${path}`).slice(0, 32)}`

/** A changed batch may be meant as a new one, so it takes only results from the same working day. */
const longestBorrowed = 12 * 3_600_000

/** A result that is not under `key` in the job's own run: one that the first release saved, or an earlier version. */
export const findElsewhere = Effect.fnUntraced(function* (
  { id }: Call,
  key: string,
  own: Run,
  earlierVersions: ReadonlyArray<Run>,
  now: number
): Effect.fn.Return<Result | undefined, JobStoreError> {
  const released = yield* own.get(id)
  if (released !== undefined) return decode(released)
  for (const run of earlierVersions) {
    const stored = yield* run.get(key)
    const result = stored === undefined ? undefined : decode(stored)
    if (result !== undefined && Math.abs(now - result.fetchedAt) <= longestBorrowed) return result
  }
  return undefined
})
