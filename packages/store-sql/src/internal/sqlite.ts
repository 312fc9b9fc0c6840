/**
 * SQLite through libSQL's own synchronous driver: a write takes the lock and gives it back within one turn of the event
 * loop, and statements are prepared once.
 */
import { accessSync, closeSync, constants, mkdirSync, openSync } from "node:fs"
import { dirname, resolve } from "node:path"
import { setTimeout } from "node:timers/promises"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import Libsql from "libsql"
import { type Database, DatabaseError, type Query, type Row } from "./database.ts"
import { makeGroupCommit } from "./groupCommit.ts"
import { formatOf } from "./migrations.ts"
import { escapeRow, unescapeRows } from "./text.ts"

const triesWhileLocked = 500
const longestPause = 10

const codeOf = (cause: unknown): string => (Predicate.hasProperty(cause, "code") ? String(cause.code) : "")

const explain = (label: string, cause: unknown): DatabaseError => {
  const code = codeOf(cause)
  const detail = cause instanceof Error ? cause.message : String(cause)
  const fault = (message: string, isTransient = false) =>
    new DatabaseError({ message: `${label} ${message}`, isTransient })
  if (/BUSY|LOCKED|PROTOCOL/.test(code)) return fault("is locked by another process. Let that one end.", true)
  if (/CORRUPT|NOTADB/.test(code) || /no such (table|column)/.test(detail)) {
    return fault("is damaged, or is not a database. It was left as it is. Move it away to start a new one.")
  }
  if (/FULL|ENOSPC|EDQUOT|IOERR_(WRITE|SHMSIZE)/.test(code)) {
    return fault("cannot grow: the disk is full, or refuses the write. Free some space and run again.")
  }
  if (/READONLY|EACCES|EPERM|EROFS/.test(code)) {
    return fault("cannot be written. Make it and its folder writable, or set TIDEGATE_HOME to another folder.")
  }
  return fault(`cannot be used (${detail}). Check the path, or set TIDEGATE_HOME to another folder.`)
}

const createPrivately = (path: string): void => {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
  try {
    // Only a new file is opened here: closing one that this process already uses would drop SQLite's locks on it.
    closeSync(openSync(path, "wx", 0o600))
  } catch (cause) {
    if (codeOf(cause) !== "EEXIST") throw cause
    accessSync(path, constants.R_OK | constants.W_OK)
  }
}

export const openSqlite = (file: string): Effect.Effect<Database, DatabaseError, Scope.Scope> =>
  Effect.gen(function* () {
    const path = resolve(file)
    const label = `The database ${path}`
    const clock = yield* Effect.clock

    // Another process's lock is waited for in real time, whatever the Clock, and without blocking the event loop.
    const attempt = <A>(use: () => A, tries = 1): Effect.Effect<A, DatabaseError> =>
      Effect.suspend(() => {
        try {
          return Effect.succeed(use())
        } catch (cause) {
          const error = explain(label, cause)
          if (!error.isTransient || tries >= triesWhileLocked) return Effect.fail(error)
          const pause = Effect.promise(() => setTimeout(Math.min(tries, longestPause)))
          return Effect.zipRight(pause, attempt(use, tries + 1))
        }
      })

    const statements = new Map<string, { readonly prepared: Libsql.Statement; readonly takesTime: boolean }>()
    let isOpen = true
    const connection = yield* Effect.acquireRelease(
      attempt(() => {
        createPrivately(path)
        return new Libsql(path)
      }),
      (opened) =>
        Effect.sync(() => {
          isOpen = false
          statements.clear()
          opened.close()
        })
    )
    // The driver aborts the process when a closed connection is used.
    const live = (): Libsql.Database => {
      if (!isOpen) throw new Error("it has been closed")
      return connection
    }

    const run = <R extends Row>(sql: string, values: Row): ReadonlyArray<R> => {
      let statement = statements.get(sql)
      if (statement === undefined) {
        const prepared = live().prepare(sql.replaceAll("$", "?").replaceAll("{now}", `?${values.length + 1}`))
        statement = { prepared: prepared.reader ? prepared.raw() : prepared, takesTime: sql.includes("{now}") }
        statements.set(sql, statement)
      }
      const bound = escapeRow(values)
      if (statement.takesTime) bound.push(clock.unsafeCurrentTimeMillis())
      return unescapeRows(statement.prepared.all(bound) as Array<Row>)
    }

    // The lock is taken first: a prepared statement that meets it stays active, and keeps later writes from committing.
    const transact = <A>(use: () => A): Effect.Effect<A, DatabaseError> =>
      attempt(() => {
        live().exec("BEGIN IMMEDIATE")
        try {
          const result = use()
          connection.exec("COMMIT")
          return result
        } finally {
          if (connection.inTransaction) connection.exec("ROLLBACK")
        }
      })

    const read: Query = (sql, values = []) => attempt(() => run(sql, values))
    const writeNow: Query = (sql, values = []) => transact(() => run(sql, values))
    const inNextCommit = makeGroupCommit(transact)
    const write: Query = (sql, values = []) => inNextCommit(() => run(sql, values))
    const pragma = (setting: string) => attempt(() => live().exec(`PRAGMA ${setting}`))
    const database: Database = {
      name: "sqlite",
      label,
      read,
      write,
      writeNow,
      migrate: (steps) => transact(() => void connection.exec(steps.join(";"))),
      shrink: Effect.gen(function* () {
        // A little free space is kept for the next writes. The rest goes in steps, each a short hold on the lock.
        const [free] = yield* read<[number]>("SELECT freelist_count FROM pragma_freelist_count")
        for (let pages = free?.[0] ?? 0; pages > 256; pages -= 256) {
          yield* transact(() => live().prepare("PRAGMA incremental_vacuum(256)").all())
        }
      })
    }

    yield* pragma("busy_timeout = 2")
    // Before any setting that writes, so that a file which is not ours stays as it is.
    if ((yield* formatOf(database)) === 0) yield* pragma("auto_vacuum = INCREMENTAL")
    yield* Effect.forEach(["journal_mode = WAL", "synchronous = NORMAL", "journal_size_limit = 8000000"], pragma)
    // The driver's close leaves the log as it is, and a copy of the file alone would lack the latest writes.
    yield* Effect.addFinalizer(() =>
      Effect.ignore(Effect.try(() => connection.exec("PRAGMA wal_checkpoint(TRUNCATE)")))
    )
    return database
  })
