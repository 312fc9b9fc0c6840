import type { PlatformError } from "@effect/platform/Error"
import * as Data from "effect/Data"
import type * as Duration from "effect/Duration"
import { rootCause } from "../failing/transportErrors.ts"

/** Why a request brought nothing. One with a `remedy` of its own is not worth repeating. */
export class TransferError extends Data.TaggedError("TransferError")<{
  readonly reason: "Unavailable" | "Refused" | "Mismatch" | "Disk"
  /** Completes "after …". */
  readonly what: string
  readonly retryAfter?: Duration.Duration | undefined
  readonly remedy?: string
}> {}

export const onDisk = (error: PlatformError | TransferError): TransferError =>
  error instanceof TransferError
    ? error
    : new TransferError({ reason: "Disk", what: `a disk error: ${rootCause(error)}` })
