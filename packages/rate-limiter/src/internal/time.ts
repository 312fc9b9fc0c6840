import type { Clock } from "effect/Clock"

/** Milliseconds on the monotonic clock, which setting the system time does not move. */
export const steadyTime = (clock: Clock): number => Number(clock.unsafeCurrentTimeNanos() / 1000n) / 1000
