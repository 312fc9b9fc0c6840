/**
 * Saved results. Each is filed under its call, not its id, so it serves a batch whose lines were added to or renumbered.
 */

import type { JobStoreError, Run } from "@tidegate/queue/JobStore"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Call, Client } from "../Calls.ts"
import { sha256Hex } from "./hash.ts"
import { isData } from "./lines.ts"
import { isShared } from "./sharing.ts"
import type { Version } from "./versions.ts"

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

const keyOf = (account: string, path: string): string => `call:${sha256Hex(`${account} ${path}`).slice(0, 32)}`

/** With the account, so that one key is not given what another fetched. Hashed, as a path may hold a page token. */
export const savedAs = ({ provider, path }: Call, client: Client | undefined): string =>
  keyOf(client?.info.account ?? provider, path)

/** A changed batch may be meant as a new one, so it takes only results from the same working day. */
const longestBorrowed = 12 * 3_600_000

/** A result that is not under `savedAs` in the job's own run: one that the first release saved, or an earlier version. */
export const findElsewhere = Effect.fnUntraced(function* (
  call: Call,
  client: Client | undefined,
  own: Run,
  earlierVersions: ReadonlyArray<Version>,
  now: number
): Effect.fn.Return<Result | undefined, JobStoreError> {
  const released = yield* own.get(call.id)
  if (released !== undefined) return decode(released)
  const recent = (stored: string | undefined): Result | undefined => {
    const result = stored === undefined ? undefined : decode(stored)
    return result !== undefined && Math.abs(now - result.fetchedAt) <= longestBorrowed ? result : undefined
  }
  for (const { run, accounts } of earlierVersions) {
    const result = recent(yield* run.get(savedAs(call, client)))
    if (result !== undefined) return result
    for (const account of accounts) {
      if (client === undefined || !(yield* isShared(client, account, call.path))) continue
      const shared = recent(yield* run.get(keyOf(account, call.path)))
      // A refusal may be due to the other key's plan.
      if (shared !== undefined && isData(shared.text)) return shared
    }
  }
  return undefined
})
