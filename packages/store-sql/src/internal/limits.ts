import { randomUUID } from "node:crypto"
import { setImmediate } from "node:timers/promises"
import { LimitStoreError, type Service } from "@tidegate/rate-limiter/LimitStore"
import * as Effect from "effect/Effect"
import { as, type Database, DatabaseError } from "./database.ts"
import { idOf } from "./text.ts"

const select = `SELECT {now}, revision, keep_until, state
  FROM (SELECT 1) AS one LEFT JOIN tidegate_limits ON id = $1`

const swap = `INSERT INTO tidegate_limits (id, revision, keep_until, state) SELECT $1, $2, $3, $4 WHERE {now} <= $6
  ON CONFLICT (id) DO UPDATE SET revision = excluded.revision, keep_until = excluded.keep_until, state = excluded.state
  WHERE tidegate_limits.revision = $5 RETURNING 1`

type Found = [now: number, revision: string | null, keepUntil: number | null, state: string | null]

// A step that reaches the database late is taken again, or its calls would be filed earlier than they are sent. The
// allowance grows with each try, so that a distant database still works.
const delayAllowedPerTry = 50

export const makeLimits = ({ label, read, writeNow }: Database): Service => {
  const parse = (state: string): Effect.Effect<unknown, DatabaseError> =>
    Effect.try({
      try: () => JSON.parse(state),
      catch: () =>
        new DatabaseError({ message: `${label} holds a damaged limit. Use another database.`, isTransient: false })
    })
  return {
    modify: (key, step) =>
      Effect.gen(function* () {
        // SQLite answers at once, so each call would take a step of its own. This lets a turn's calls share one.
        yield* Effect.promise(() => setImmediate())
        const id = idOf(key)
        for (let tries = 1; ; tries++) {
          const [[now, revision, keepUntil, state]] = (yield* read<Found>(select, [id])) as [Found]
          const change = step(state === null || (keepUntil ?? 0) <= now ? undefined : yield* parse(state), now)
          const next = [id, randomUUID(), now + change.keepFor, JSON.stringify(change.state)]
          const written = yield* writeNow(swap, [...next, revision, now + delayAllowedPerTry * tries])
          if (written.length > 0) return change.result
        }
      }).pipe(Effect.mapError(as(LimitStoreError)))
  }
}

export const pruneLimits = ({ write }: Database): Effect.Effect<unknown, DatabaseError> =>
  write("DELETE FROM tidegate_limits WHERE keep_until < {now}")
