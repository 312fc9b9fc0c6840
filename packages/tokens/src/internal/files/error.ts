import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import { Unreadable } from "./cells.ts"

/** A file cannot be read, or could mean two things. The message gives the place, the cause and a remedy. */
export class FileError extends Data.TaggedError("FileError")<{ readonly message: string }> {}

/** Any other exception is a defect. */
export const toFileError = (cause: unknown): Effect.Effect<never, FileError> =>
  cause instanceof Unreadable ? new FileError({ message: cause.message }) : Effect.die(cause)

export const attempt = <A>(read: () => Promise<A>): Effect.Effect<A, FileError> =>
  Effect.catchAllDefect(Effect.promise(read), toFileError)
