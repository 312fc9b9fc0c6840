import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { DatabaseError } from "./database.ts"

type Transact = <A>(use: () => A) => Effect.Effect<A, DatabaseError>

interface Member {
  readonly apply: () => void
  readonly resume: (exit: Exit.Exit<void, DatabaseError>) => void
}

/** A commit costs more than the writes in it, so those of one turn of the event loop share one. */
export const makeGroupCommit = (transact: Transact): Transact => {
  const waiting: Array<Member> = []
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
      const member: Member = {
        apply: () => {
          result = use()
        },
        resume: (exit) => resume(Exit.map(exit, () => result))
      }
      if (waiting.push(member) === 1) setImmediate(commit)
    })
}
