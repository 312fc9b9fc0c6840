import * as Data from "effect/Data"
import * as Predicate from "effect/Predicate"

const messageOf = (cause: unknown): string =>
  Predicate.hasProperty(cause, "message") && Predicate.isString(cause.message) ? cause.message : String(cause)

/** Two calls were queued under one id. */
export class DuplicateId extends Data.TaggedError("DuplicateId")<{ readonly id: string }> {
  override get message(): string {
    return `The id ${JSON.stringify(this.id)} is queued twice. Give each call an id of its own.`
  }
}

/** The job ended early, over the `cause`: an error that was classed as a stop, an outage, or a `JobStoreError`. */
export class JobStopped extends Data.TaggedError("JobStopped")<{
  readonly cause: unknown
  /** An outage outlasted `maxHold`. The cause is the last error that it gave. */
  readonly isOutage?: boolean | undefined
}> {
  override get message(): string {
    return `The job stopped early${this.isOutage ? ", as an outage went on too long" : ""}. ${messageOf(this.cause)}`
  }
}

/** A call threw, or interrupted itself. The other calls go on. */
export class CallCrashed extends Data.TaggedError("CallCrashed")<{ readonly cause: unknown }> {
  override get message(): string {
    return `The call crashed. ${messageOf(this.cause)}`
  }
}
