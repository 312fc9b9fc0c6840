import type { Clock } from "effect/Clock"
import { makeExpiringMap } from "../expiringMap.ts"
import { steadyTime } from "../time.ts"

export type Step<A> = (state: unknown, now: number) => { result: A; state: unknown; keepFor: number }

/** A store's `modify`, which in memory needs no effect. */
export type ModifyNow = <A>(key: string, step: Step<A>) => A

export const makeMemoryStates = (clock: Clock): ModifyNow => {
  const states = makeExpiringMap<unknown>()
  return (key, step) => {
    const now = steadyTime(clock)
    const change = step(states.get(key, now), now)
    states.set(key, change.state, now, change.keepFor)
    return change.result
  }
}
