/**
 * The tables, and the steps that bring a database to the current format. A released step is never edited.
 */
import * as Effect from "effect/Effect"
import { type Database, DatabaseError } from "./database.ts"

interface Dialect {
  /** Text that sorts by its bytes. */
  readonly key: string
  /** Lists the tables that could be ours. A SQLite file is ours alone; a PostgreSQL schema may hold others. */
  readonly tables: string
}

const dialects: Record<Database["name"], Dialect> = {
  sqlite: { key: "TEXT", tables: "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'" },
  postgres: {
    key: 'TEXT COLLATE "C"',
    tables:
      "SELECT tablename FROM pg_tables WHERE schemaname = current_schema() AND starts_with(tablename, 'tidegate_')"
  }
}

const number = "DOUBLE PRECISION NOT NULL"

const migrations: ReadonlyArray<(dialect: Dialect) => ReadonlyArray<string>> = [
  ({ key }) => [
    `CREATE TABLE tidegate_limits (id ${key} PRIMARY KEY, revision TEXT NOT NULL, keep_until ${number},
      state TEXT NOT NULL)`,
    `CREATE TABLE tidegate_credits (account ${key} NOT NULL, month ${key} NOT NULL, credits ${number},
      PRIMARY KEY (account, month))`,
    `CREATE TABLE tidegate_cache (id ${key} PRIMARY KEY, stored_at ${number}, keep_until ${number}, bytes ${number},
      key TEXT NOT NULL, etag TEXT, value TEXT NOT NULL)`,
    "CREATE INDEX tidegate_cache_by_expiry ON tidegate_cache (keep_until, bytes)",
    `CREATE TABLE tidegate_records (id ${key} PRIMARY KEY, key TEXT NOT NULL, value TEXT NOT NULL)`,
    `CREATE TABLE tidegate_runs (id ${key} PRIMARY KEY, job ${key} NOT NULL, is_finished INTEGER NOT NULL,
      openings INTEGER NOT NULL, used_at ${number})`,
    `CREATE TABLE tidegate_results (run ${key} NOT NULL, id ${key} NOT NULL, result TEXT NOT NULL,
      PRIMARY KEY (run, id))`
  ]
]

/** Only reads. It is 0 for an empty database, and fails on one that this version must not touch. */
export const formatOf = Effect.fnUntraced(function* ({ name, label, read }: Database) {
  const refuse = (message: string) => new DatabaseError({ message: `${label} ${message}`, isTransient: false })
  const tables = (yield* read<[string]>(dialects[name].tables)).flat()
  if (tables.length === 0) return 0
  const format = tables.includes("tidegate_format")
    ? (yield* read<[number | null]>("SELECT max(version) FROM tidegate_format"))[0]?.[0]
    : undefined
  if (typeof format !== "number") {
    return yield* refuse("holds tables that Tidegate did not make, and was left as it is. Use another database.")
  }
  if (format > migrations.length) {
    return yield* refuse(
      `is in format ${format}, and this Tidegate knows formats up to ${migrations.length}. It was left as it is. ` +
        "Upgrade Tidegate, or use another database."
    )
  }
  return format
})

/** Of several processes that take a step at once, all but one fail to record its version, and find it done. */
export const migrate = Effect.fnUntraced(function* (database: Database) {
  const format = yield* formatOf(database)
  for (const [index, statements] of migrations.entries()) {
    if (index < format) continue
    const step = database.migrate([
      "CREATE TABLE IF NOT EXISTS tidegate_format (version INTEGER PRIMARY KEY)",
      `INSERT INTO tidegate_format VALUES (${index + 1})`,
      ...statements(dialects[database.name])
    ])
    yield* Effect.catchAll(step, (error) =>
      Effect.flatMap(formatOf(database), (reached) => (reached > index ? Effect.void : error))
    )
  }
})
