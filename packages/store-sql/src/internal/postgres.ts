import { Socket } from "node:net"
import * as Reactivity from "@effect/experimental/Reactivity"
import type { SqlError } from "@effect/sql/SqlError"
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { type Database, DatabaseError, type Query, type Row } from "./database.ts"
import { escapeRow, unescapeRows } from "./text.ts"

const now = "CAST(extract(epoch FROM clock_timestamp()) * 1000 AS DOUBLE PRECISION)"
const longestSilence = 10_000
// "tide" in ASCII.
const migrationLock = 0x74696465

/** Causes and remedies by SQLSTATE. The server's own words are left out where they could repeat the URL. */
const faults: ReadonlyArray<readonly [code: RegExp, message: string, isTransient: boolean]> = [
  [/^28/, "refused the user or the password. Check TIDEGATE_DATABASE_URL.", false],
  [/^3D/, "has no database of that name. Create it, or check TIDEGATE_DATABASE_URL.", false],
  [/^53100/, "is out of disk space. Free some and run again.", false],
  [/^(25006|42501|3F)/, "cannot be written by this user. Grant it a schema, or check TIDEGATE_DATABASE_URL.", false],
  [/^(XX|42P01|42703)/, "is damaged, or lacks one of Tidegate's tables. Restore it, or use another database.", false],
  [/^(08|40|53|55P03|57)/, "is busy or restarting. Try again shortly.", true]
]

const explain = (label: string, { cause }: SqlError): DatabaseError => {
  const code = Predicate.hasProperty(cause, "code") ? String(cause.code) : "no answer"
  const [, message, isTransient] = Predicate.hasProperty(cause, "severity")
    ? (faults.find(([pattern]) => pattern.test(code)) ?? [code, `refused a statement (SQLSTATE ${code}).`, false])
    : cause instanceof Error && /password|SSL|certificate/i.test(cause.message)
      ? [code, "needs another password or SSL setting. Check TIDEGATE_DATABASE_URL.", false]
      : [code, `cannot be reached (${code}). Start it, or check TIDEGATE_DATABASE_URL.`, true]
  return new DatabaseError({ message: `${label} ${message}`, isTransient })
}

const labelOf = (url: string): Effect.Effect<string, DatabaseError> => {
  // A URL with a user but no host names a Unix socket, and is not one that the standard parser takes.
  const address = url.replace("@/", "@localhost/")
  const parsed = /^postgres(ql)?:\/\//.test(address) && URL.canParse(address) ? new URL(address) : undefined
  // An `@` after the host means that a password was cut in two, and that a part of it would pass for the host.
  if (parsed !== undefined && !`${parsed.pathname}${parsed.hash}`.includes("@") && !/^[^=]*@/.test(parsed.search)) {
    return Effect.succeed(`PostgreSQL at ${parsed.host || "localhost"}`)
  }
  return new DatabaseError({
    message:
      "TIDEGATE_DATABASE_URL is not a PostgreSQL URL. Write it as postgres://user:password@host:5432/database, " +
      "with special characters percent-encoded.",
    isTransient: false
  })
}

export const openPostgres = (url: Redacted.Redacted): Effect.Effect<Database, DatabaseError, Scope.Scope> =>
  Effect.gen(function* () {
    const label = yield* labelOf(Redacted.value(url))
    const toError = Effect.mapError((error: SqlError) => explain(label, error))

    // Owning the sockets lets a silent server fail its statements, and never keep the process alive.
    const sockets = new Set<Socket>()
    yield* Effect.addFinalizer(() => Effect.forEach([...sockets], (socket) => Effect.sync(() => socket.destroy())))
    const stream = (): Socket => {
      const socket = new Socket()
      sockets.add(socket)
      socket.once("close", () => sockets.delete(socket))
      return socket.setTimeout(longestSilence, () => socket.destroy(new Error("no answer")))
    }
    const client = yield* PgClient.make({
      url,
      stream,
      applicationName: "tidegate",
      connectTimeout: longestSilence / 2,
      idleTimeout: longestSilence / 2
    }).pipe(Effect.provide(Reactivity.layer), toError)

    const query: Query = <R extends Row>(sql: string, values: Row = []) =>
      client.unsafe(sql.replaceAll("{now}", now), escapeRow(values)).values.pipe(
        Effect.map((rows) => unescapeRows<R>(rows as ReadonlyArray<Row>)),
        Effect.withTracerEnabled(false),
        toError
      )
    return {
      name: "postgres",
      label,
      read: query,
      write: query,
      writeNow: query,
      // Statements that are sent together form one transaction.
      migrate: (steps) =>
        toError(
          Effect.asVoid(client.unsafe([`SELECT pg_advisory_xact_lock(${migrationLock})`, ...steps].join(";")).raw)
        ),
      shrink: Effect.void
    }
  })
