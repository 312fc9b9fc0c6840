import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { DatabaseError } from "./database.ts"

type Transact = <A>(use: () => A) => Effect.Effect<A, DatabaseError>

interface PendingWrite {
  readonly apply: () => void
  readonly resume: (exit: Exit.Exit<void, DatabaseError>) => void
}

/** A commit costs more than the writes in it, so those of one turn of the event loop share one. */
export const makeGroupCommit = (transact: Transact): Transact => {
  const waiting: Array<PendingWrite> = []
  const commit = (): void => {
    const group = waiting.splice(0)
    const applyAll = (): void => {
      for (const { apply } of group) apply()
    }
    Effect.runFork(transact(applyAll)).addObserver((exit) => {
      for (const { resume } of group) resume(exit)
    })
  }
  return <A>(use: () => A) =>
    Effect.async<A, DatabaseError>((resume) => {
      let result: A
      const pending: PendingWrite = {
        apply: () => {
          result = use()
        },
        resume: (exit) => resume(Exit.map(exit, () => result))
      }
      if (waiting.push(pending) === 1) setImmediate(commit)
    })
}
