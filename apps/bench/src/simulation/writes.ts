/**
 * Writes, and the check that none happened twice. Each asks Ticksupply for an export of a range of its own, so the
 * server's list of exports shows how often it acted on each.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Effect from "effect/Effect"
import type { Instance } from "./instance.ts"
import type { Monitor } from "./monitor.ts"
import { read, type Servers } from "./oracle.ts"

export interface Writes {
  /** A new write, which its caller means to happen once. */
  readonly next: (instance: Instance) => Effect.Effect<string, ApiError>
  readonly audit: (servers: Servers, key: string) => Effect.Effect<void>
}

interface Write {
  readonly start: number
  /** The export that the caller was told of. */
  id?: string
  /** The error by which the caller was told that nothing was sent. */
  denial?: string
}

const firstStart = Date.UTC(2024, 1, 1)

export const makeWrites = ({ report }: Monitor): Writes => {
  const writes: Array<Write> = []
  return {
    next: ({ ticksupply }) => {
      const write: Write = { start: firstStart + writes.length * 60_000 }
      writes.push(write)
      const range = { start_time: new Date(write.start), end_time: new Date(write.start + 1000) }
      // A queue runs a write again after it was denied, and then only the last run's word counts.
      const begin = Effect.sync(() => delete write.denial)
      return Effect.zipRight(begin, ticksupply.exports.create({ datastream_id: 1, ...range })).pipe(
        Effect.tapError(({ _tag }) =>
          Effect.sync(() => {
            if (_tag === "CircuitOpen" || _tag === "RateLimited") write.denial = _tag
          })
        ),
        Effect.map(({ id }) => {
          write.id = id
          return id
        })
      )
    },
    audit: Effect.fnUntraced(function* (servers, key) {
      if (writes.length === 0) return
      type List = { items: ReadonlyArray<{ id: string; start_time: number }> }
      const { items } = yield* read<List>(servers, "ticksupply/v1/exports?limit=100", key)
      for (const [index, { start, id, denial }] of writes.entries()) {
        const made = items.filter(({ start_time }) => Math.round(start_time / 1e6) === start)
        if (made.length > 1) report("write", `write ${index} happened ${made.length} times`)
        else if (id !== undefined && made[0]?.id !== id) report("write", `write ${index} succeeded, and is not there`)
        else if (denial !== undefined && made.length > 0) report("write", `write ${index} happened, and gave ${denial}`)
      }
    })
  }
}
