/**
 * Which call each line of an output answered. A line holds only an id, and ids are renumbered and reused, so the store
 * keeps a record for each output: a hash of every call, a hash of its data, and its id.
 */
import { JobStore, type JobStoreError } from "@tidegate/queue/JobStore"
import * as Effect from "effect/Effect"
import type { Call } from "../Calls.ts"
import { quickHash } from "./hash.ts"
import { dataOfLine, keyOfId } from "./lines.ts"

/** The output that a batch replaces. Its data stands in for calls that fail. */
export interface Earlier<E = never> {
  /** The same for every run that writes this output, such as the file's full path. */
  readonly name: string
  /** Its line with this key of `keyOfLine`. */
  readonly line: (key: string) => Effect.Effect<string | undefined, E>
}

export interface Found {
  readonly data: string
  /** It stood under the call's id, and no record says whose it is, as in an output that was made elsewhere. */
  readonly isAssumed: boolean
}

export interface Origins<E> {
  readonly find: (call: Call) => Effect.Effect<Found | undefined, E | JobStoreError>
  /** Notes a line of the new output. */
  readonly add: (call: Call, data: string) => void
  /** Records the new output, so that the record holds whether or not the process outlives `commit`. */
  readonly around: <E2>(commit: Effect.Effect<void, E2>) => Effect.Effect<void, E2 | JobStoreError>
}

export const noOrigins: Origins<never> = {
  find: () => Effect.succeed(undefined),
  add: () => {},
  around: (commit) => commit
}

const hashOf = ({ provider, path }: Call): string => quickHash(`${provider} ${path}`)

export const openOrigins = <E>(earlier: Earlier<E>): Effect.Effect<Origins<E>, JobStoreError, JobStore> =>
  Effect.gen(function* () {
    const stored = yield* (yield* JobStore).open(JSON.stringify(["batch output", 1, earlier.name]))
    // Read at the first failure, so a run without one never holds them.
    const recorded = yield* Effect.cached(
      Effect.map(Effect.all([stored.get("committed"), stored.get("committing")]), (records) => {
        const byCall = new Map<string, Set<string>>()
        const all = new Set<string>()
        for (const record of records) {
          for (const [, call = "", line = ""] of (record ?? "").matchAll(/(\w+) ([^\n]+)/g)) {
            byCall.set(call, (byCall.get(call) ?? new Set<string>()).add(line))
            all.add(line)
          }
        }
        return { byCall, all }
      })
    )
    const added: Array<string> = []
    const entryOf = (id: string, data: string): string => `${quickHash(data)} ${id}`
    const dataUnder = (id: string) => Effect.map(earlier.line(id), (line) => line && dataOfLine(line))
    return {
      find: Effect.fnUntraced(function* (call) {
        const { byCall, all } = yield* recorded
        for (const entry of byCall.get(hashOf(call)) ?? []) {
          const id = entry.slice(entry.indexOf(" ") + 1)
          const data = yield* dataUnder(id)
          if (data !== undefined && entryOf(id, data) === entry) return { data, isAssumed: false }
        }
        const id = keyOfId(call.id)
        const data = yield* dataUnder(id)
        return data === undefined || all.has(entryOf(id, data)) ? undefined : { data, isAssumed: true }
      }),
      add: (call, data) => void added.push([hashOf(call), entryOf(keyOfId(call.id), data)].join(" ")),
      around: Effect.fnUntraced(function* (commit) {
        const record = added.join("\n")
        yield* stored.save("committing", record)
        yield* commit
        // Without this one, the other still holds.
        yield* Effect.ignore(stored.save("committed", record))
      })
    }
  })
