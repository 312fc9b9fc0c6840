/**
 * The rule that a run never replaces data with less because something failed. It knows nothing of files.
 */
import * as Effect from "effect/Effect"

/** The data of an earlier output, by the key of the coin or call that each row belongs to. Rows of errors are not data. */
export interface Earlier<Row, E = never> {
  readonly keys: ReadonlyArray<string>
  readonly rowsOf: (key: string) => Effect.Effect<ReadonlyArray<Row>, E>
  /** False where some of it could not be read as rows, so that nobody knows what replacing it would lose. */
  readonly isUnderstood: boolean
}

export const nothingEarlier: Earlier<never> = { keys: [], rowsOf: () => Effect.succeed([]), isUnderstood: true }

export const notUnderstood: Earlier<never> = { ...nothingEarlier, isUnderstood: false }

/** For rows that are in memory. */
export const earlierOf = <Row>(rows: Iterable<Row>, keyOf: (row: Row) => string): Earlier<Row> => {
  const byKey = new Map<string, Array<Row>>()
  for (const row of rows) {
    const key = keyOf(row)
    if (byKey.get(key)?.push(row) === undefined) byKey.set(key, [row])
  }
  return { keys: [...byKey.keys()], rowsOf: (key) => Effect.succeed(byKey.get(key) ?? []), isUnderstood: true }
}

/** What the rule needs of an output. */
export interface Replacement<E> {
  readonly commit: Effect.Effect<void, E>
  readonly commitBeside: (reason: string) => Effect.Effect<void, E>
}

export interface CarryOver<Row, E> {
  /** For a key that failed, or came back empty: the earlier rows to write in its place. There may be none. */
  readonly rowsFor: (key: string) => Effect.Effect<ReadonlyArray<Row>, E>
  /** How many keys have been given earlier rows. */
  readonly carried: () => number
  /**
   * Replaces the earlier output with a notice of what was carried over, or leaves it where data could be lost. A caller
   * that does not write all the rows that it asks for gives its own `count`.
   */
  readonly commit: <E2>(output: Replacement<E2>, count?: number) => Effect.Effect<void, E2>
}

/** `load` runs at the first failure, so a run without one never reads the earlier output. `noun` is what a key names. */
export const makeCarryOver = <Row, E, R>(
  load: Effect.Effect<Earlier<Row, E>, never, R>,
  noun: string
): Effect.Effect<CarryOver<Row, E>, never, R> =>
  Effect.gen(function* () {
    const loaded = yield* Effect.cached(Effect.provide(load, yield* Effect.context<R>()))
    let carried = 0
    let isSafe = true
    return {
      rowsFor: Effect.fnUntraced(function* (key) {
        const earlier = yield* loaded
        isSafe = earlier.isUnderstood
        const rows = isSafe ? yield* earlier.rowsOf(key) : []
        carried += Number(rows.length > 0)
        return rows
      }),
      carried: () => carried,
      commit: Effect.fnUntraced(function* (output, count = carried) {
        if (!isSafe)
          return yield* output.commitBeside(`a ${noun} failed and rows cannot be carried over from that file`)
        yield* output.commit
        if (count === 0) return
        const which = `${count} ${noun}${count === 1 ? "" : "s"}`
        yield* Effect.logWarning(`For ${which} without a new result, the earlier file's rows are carried over.`)
      })
    }
  })
