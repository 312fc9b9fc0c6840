import * as Data from "effect/Data"

/** The server demands a longer wait than the policy's `maxWait`. */
export class PauseTooLong extends Data.TaggedError("PauseTooLong")<{ readonly resetAt: Date }> {
  override get message(): string {
    return `The server takes no more calls until ${this.resetAt.toISOString()}. Try again then, or raise maxWait.`
  }
}

/** The month's calls are used up, by our count or by the server's. */
export class MonthSpent extends Data.TaggedError("MonthSpent")<{ readonly resetAt: Date }> {
  override get message(): string {
    return `The month's calls are spent. The next month starts at ${this.resetAt.toISOString()}.`
  }
}
