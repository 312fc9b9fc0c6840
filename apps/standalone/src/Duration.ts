/**
 * The lengths of time in events and estimates.
 */
import * as Duration from "effect/Duration"

export type { Duration } from "effect/Duration"

/** A length of time in milliseconds. */
export const toMillis: (duration: Duration.Duration) => number = Duration.toMillis
