/**
 * What the stores need of a database. Every change is one statement, so no lock is held while other code runs.
 */
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"

/** The database could not be opened or used. A transient fault may pass. */
export class DatabaseError extends Data.TaggedError("DatabaseError")<{
  readonly message: string
  readonly isTransient: boolean
}> {}

export type Value = string | number | null
export type Row = ReadonlyArray<Value>

/** Statements name their values `$1`, `$2`…, and the database's time in milliseconds `{now}`. */
export type Query = <R extends Row = Row>(sql: string, values?: Row) => Effect.Effect<ReadonlyArray<R>, DatabaseError>

export interface Database {
  readonly name: "sqlite" | "postgres"
  /** For messages. It holds no password. */
  readonly label: string
  readonly read: Query
  /** May wait for the end of the event loop's turn, to share a commit with other writes. */
  readonly write: Query
  readonly writeNow: Query
  /** Runs statements as one transaction, which no other process's migration overlaps. */
  readonly migrate: (statements: ReadonlyArray<string>) => Effect.Effect<void, DatabaseError>
  /** Gives freed space back to the system. */
  readonly shrink: Effect.Effect<void, DatabaseError>
}

/** For `Effect.mapError`: a fault of the database as a store's own error. */
export const as =
  <E>(StoreError: new (fields: { message: string; isTransient: boolean }) => E) =>
  ({ message, isTransient }: DatabaseError): E =>
    new StoreError({ message, isTransient })
