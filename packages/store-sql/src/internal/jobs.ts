/**
 * Results belong to a run, not to a job's name. So a process that finishes a job takes nothing from another that is
 * still in the same run, and that one's results do not leak into the next.
 */
import { randomBytes } from "node:crypto"
import { JobStoreError, keepFor, type Run, type Service } from "@tidegate/queue/JobStore"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { as, type Database, type DatabaseError } from "./database.ts"
import { idOf } from "./text.ts"

const join = `UPDATE tidegate_runs SET openings = openings + 1, used_at = $2 WHERE is_finished = 0 AND id = (
  SELECT id FROM tidegate_runs WHERE job = $1 AND is_finished = 0 AND used_at >= $3 ORDER BY used_at DESC LIMIT 1
) RETURNING id`

const touch = `INSERT INTO tidegate_runs (id, job, is_finished, openings, used_at) VALUES ($1, $2, 0, 1, $3)
  ON CONFLICT (id) DO UPDATE SET is_finished = 0, used_at = excluded.used_at`

const save = `INSERT INTO tidegate_results (run, id, result) VALUES ($1, $2, $3)
  ON CONFLICT (run, id) DO UPDATE SET result = excluded.result`

const finish = "UPDATE tidegate_runs SET is_finished = 1 WHERE job = $1 RETURNING id, openings"

const removeSome = `DELETE FROM tidegate_results WHERE run = $1
  AND id IN (SELECT id FROM tidegate_results WHERE run = $1 LIMIT 128) RETURNING 1`

const touchEvery = 1000

// A run that was opened more than once may still have a holder, who would have used it within this time.
const keptAfterFinish = 3_600_000

const toError = Effect.mapError(as(JobStoreError))

const removeRun = Effect.fnUntraced(function* ({ write }: Database, run: string) {
  while ((yield* write(removeSome, [run])).length > 0);
  yield* write("DELETE FROM tidegate_runs WHERE id = $1 AND is_finished = 1", [run])
})

export const pruneJobs = (database: Database): Effect.Effect<void, DatabaseError> =>
  Effect.gen(function* () {
    const now = yield* Clock.currentTimeMillis
    const runs = yield* database.write<[string]>(
      "UPDATE tidegate_runs SET is_finished = 1 WHERE used_at < $1 OR (is_finished = 1 AND used_at < $2) RETURNING id",
      [now - keepFor, now - keptAfterFinish]
    )
    for (const [run] of runs) yield* removeRun(database, run)
  })

export const makeJobs = (database: Database): Service => ({
  open: (name) =>
    Effect.gen(function* () {
      const { read, write } = database
      const job = idOf(name)
      const openedAt = yield* Clock.currentTimeMillis
      const [joined] = yield* write<[string]>(join, [job, openedAt, openedAt - keepFor])
      const run = joined?.[0] ?? randomBytes(9).toString("base64url")
      if (joined === undefined) yield* write(touch, [run, job, openedAt])

      let usedAt = openedAt
      const markUsed = Effect.flatMap(Clock.currentTimeMillis, (now) => {
        if (Math.abs(now - usedAt) < touchEvery) return Effect.void
        usedAt = now
        return write(touch, [run, job, now])
      })
      return {
        get: (id) =>
          markUsed.pipe(
            Effect.zipRight(
              read<[string]>("SELECT result FROM tidegate_results WHERE run = $1 AND id = $2", [run, idOf(id)])
            ),
            Effect.map((rows) => rows[0]?.[0]),
            toError
          ),
        save: (id, result) => toError(Effect.asVoid(Effect.zipRight(write(save, [run, idOf(id), result]), markUsed))),
        finish: Effect.gen(function* () {
          const finished = yield* write<[string, number]>(finish, [job])
          if (!finished.some(([id, openings]) => id === run && openings === 1)) return
          // What cannot be removed now is pruned later.
          yield* Effect.ignore(Effect.zipRight(removeRun(database, run), database.shrink))
        }).pipe(toError)
      } satisfies Run
    }).pipe(toError)
})
