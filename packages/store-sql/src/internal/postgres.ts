import { Socket } from "node:net"
import * as Reactivity from "@effect/experimental/Reactivity"
import type { SqlError } from "@effect/sql/SqlError"
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { type Database, DatabaseError, type Query, type Row } from "./database.ts"
import { type Tls, tlsPlanOf } from "./postgresTls.ts"
import { hasQuotesOrComment } from "./setting.ts"
import { escapeRow, unescapeRows } from "./text.ts"

const now = "CAST(extract(epoch FROM clock_timestamp()) * 1000 AS DOUBLE PRECISION)"
const longestSilence = 10_000
// "tide" in ASCII.
const migrationLock = 0x74696465

/** Causes and remedies by SQLSTATE. The server's own words are left out where they could repeat the URL. */
const faults: ReadonlyArray<readonly [code: RegExp, message: string, isTransient: boolean]> = [
  [
    /^28.*(no encryption|SSL off)/,
    "takes no connection without TLS from here. Put sslmode=require in TIDEGATE_DATABASE_URL, or change pg_hba.conf.",
    false
  ],
  [
    /^28.*pg_hba/,
    "does not admit this user from this machine. Check its pg_hba.conf, and sslmode in TIDEGATE_DATABASE_URL.",
    false
  ],
  [/^28.*certificate/, "needs a client certificate. Put sslcert=FILE and sslkey=FILE in TIDEGATE_DATABASE_URL.", false],
  [/^28/, "refused the user or the password. Check TIDEGATE_DATABASE_URL.", false],
  [/^3D/, "has no database of that name. Create it, or check TIDEGATE_DATABASE_URL.", false],
  [/^53100/, "is out of disk space. Free some and run again.", false],
  [/^(25006|42501|3F)/, "cannot be written by this user. Grant it a schema, or check TIDEGATE_DATABASE_URL.", false],
  [/^(XX|42P01|42703)/, "is damaged, or lacks one of Tidegate's tables. Restore it, or use another database.", false],
  [/^(08|40|53|55P03|57)/, "is busy or restarting. Try again shortly.", true]
]

const withoutTls = /does not support SSL/

/** The same for what the driver or TLS reports, by its code and its words. None of these passes by itself. */
const clientFaults: ReadonlyArray<readonly [text: RegExp, message: string]> = [
  [withoutTls, "does not offer TLS. Turn it on there, or put sslmode=prefer in TIDEGATE_DATABASE_URL."],
  [/ALTNAME/, "has a certificate for another host name. Use that name in TIDEGATE_DATABASE_URL, or sslmode=verify-ca."],
  [/CERT_(HAS_EXPIRED|NOT_YET_VALID|REVOKED)/, "has a certificate that is out of date or revoked. Have it replaced."],
  [
    /SELF_SIGNED|UNABLE_TO_(GET|VERIFY)|CERT_(UNTRUSTED|SIGNATURE)/,
    "has a certificate that is not trusted. Put sslrootcert=FILE, the PEM file of its authority, in TIDEGATE_DATABASE_URL."
  ],
  [/password/i, "needs a password. Put it in TIDEGATE_DATABASE_URL."],
  [/SSL|certificate/i, "did not agree on TLS. Check the port, sslmode and sslcert in TIDEGATE_DATABASE_URL."]
]

const codeOf = ({ cause }: SqlError): string =>
  Predicate.hasProperty(cause, "code") ? String(cause.code) : "no answer"
const textOf = (error: SqlError): string =>
  `${codeOf(error)} ${error.cause instanceof Error ? error.cause.message : ""}`
const isFromServer = ({ cause }: SqlError): boolean => Predicate.hasProperty(cause, "severity")

const describe = (error: SqlError): readonly [message: string, isTransient: boolean] => {
  const [code, text] = [codeOf(error), textOf(error)]
  if (!isFromServer(error)) {
    const message = clientFaults.find(([pattern]) => pattern.test(text))?.[1]
    return [message ?? `cannot be reached (${code}). Start it, or check TIDEGATE_DATABASE_URL.`, message === undefined]
  }
  const [, message = `refused a statement (SQLSTATE ${code}).`, isTransient = false] =
    faults.find(([pattern]) => pattern.test(text)) ?? []
  return [message, isTransient]
}

const explain = (label: string, error: SqlError): DatabaseError => {
  const [message, isTransient] = describe(error)
  return new DatabaseError({ message: `${label} ${message}`, isTransient })
}

/** The handshake failed, or `pg_hba.conf` has no line for this kind of connection. */
const isAboutTls = (error: SqlError): boolean =>
  isFromServer(error) ? codeOf(error) === "28000" : /SSL|TLS|CERT|UNABLE_TO/.test(textOf(error))

const labelOf = (url: string): Effect.Effect<string, DatabaseError> => {
  if (hasQuotesOrComment(url)) {
    const message = "TIDEGATE_DATABASE_URL has quotes or a comment around it. Remove them."
    return new DatabaseError({ message, isTransient: false })
  }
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
    const { first, fallback, url: plainUrl } = yield* tlsPlanOf(url)
    const connect = (ssl: Tls) =>
      PgClient.make({
        url: plainUrl,
        ssl,
        stream,
        applicationName: "tidegate",
        connectTimeout: longestSilence / 2,
        idleTimeout: longestSilence / 2
      })
    const client = yield* connect(first).pipe(
      Effect.catchAll((error) =>
        fallback === undefined || !isAboutTls(error)
          ? Effect.fail(error)
          : Effect.mapError(connect(fallback), (next) =>
              isAboutTls(next) && !withoutTls.test(textOf(error)) ? error : next
            )
      ),
      Effect.provide(Reactivity.layer),
      toError
    )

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
