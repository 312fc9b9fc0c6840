/**
 * Where data goes: stdout, or a file that gets its name only once it is whole.
 */
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import { type CliError, failure, OutputClosed, systemReason, usageError } from "../errors.ts"
import { setStatusLine } from "../terminal/stderr.ts"
import { openPending } from "./file.ts"

export type OutputError = CliError | OutputClosed

export interface Output {
  /** Ends once the text has been taken, so a slow reader slows the writer. Pass many rows at a time. */
  readonly write: (text: string) => Effect.Effect<void, OutputError>
  readonly isTerminal: boolean
}

const writeError = (name: string, cause: unknown): OutputError =>
  (cause as NodeJS.ErrnoException).code === "EPIPE"
    ? new OutputClosed()
    : failure(`Cannot write to ${name}: ${systemReason(cause)}.`)

export const stdout: Output = {
  isTerminal: process.stdout.isTTY === true,
  write: (text) =>
    Effect.async((resume) => {
      if (stdout.isTerminal) setStatusLine("")
      process.stdout.write(text, (cause) => resume(cause ? Effect.fail(writeError("stdout", cause)) : Effect.void))
    })
}

/** An output, and the steps that give a file its name. Only the first of them that runs has an effect. */
export interface Draft extends Output {
  /** The path of the file that this one would replace, if there is one and it is not empty. */
  readonly earlier: string | undefined
  readonly commit: Effect.Effect<void, OutputError>
  /**
   * Leaves the earlier file as it is, and warns where the new results are. `reason` is a clause, such as "2 calls
   * failed". Without an earlier file, this is `commit`.
   */
  readonly commitBeside: (reason: string) => Effect.Effect<void, OutputError>
}

export interface Options {
  /** What is written is whole JSON lines, and the output is to be one JSON array of them, an item a line. */
  readonly isJsonArray?: boolean
}

export const isStdout = (path: string | undefined): path is undefined =>
  path === undefined || ["-", "/dev/stdout", "/dev/fd/1"].includes(path)

interface Sink extends Output {
  readonly earlier: string | undefined
  readonly close: (reason: string | undefined) => Effect.Effect<void, OutputError>
}

const asJsonArray = (sink: Sink): Sink => {
  let isEmpty = true
  const write = (lines: string) => {
    const opening = isEmpty ? "[\n" : ",\n"
    isEmpty = false
    return sink.write(opening + lines.trimEnd().replaceAll("\n", ",\n"))
  }
  return {
    ...sink,
    write: (lines) => Effect.suspend(() => (lines === "" ? Effect.void : write(lines))),
    close: (reason) => Effect.zipRight(sink.write(isEmpty ? "[]\n" : "\n]\n"), sink.close(reason))
  }
}

const fileSink = Effect.fnUntraced(function* (path: string) {
  const attempt = <A>(step: () => Promise<A>) =>
    Effect.tryPromise({ try: step, catch: (cause) => writeError(path, cause) })
  const file = yield* Effect.acquireRelease(
    Effect.tryPromise({
      try: () => openPending(path),
      catch: (cause) => usageError(`Cannot write to ${path}: ${systemReason(cause)}. Choose another file for --out.`)
    }),
    ({ discard }) => Effect.ignore(attempt(discard))
  )
  const close = Effect.fnUntraced(function* (reason: string | undefined) {
    const isKept = reason !== undefined && file.hasEarlier
    const name = yield* attempt(() => file.commit(isKept ? "beside" : "replace"))
    if (isKept) yield* Effect.logWarning(`${path} is left as it was, as ${reason}. The new results are in ${name}.`)
  }, Effect.uninterruptible)
  const write = (text: string) => attempt(() => file.write(text))
  return { isTerminal: false, earlier: file.hasEarlier ? path : undefined, write, close } satisfies Sink
})

/**
 * Runs `use` with the file of `--out`, or with stdout; `checkDestination` comes first. The file is opened at once, so put
 * the calls inside. Missing folders are made, and a name in `.gz` is compressed. The file is committed when `use`
 * succeeds, if not before; otherwise an older file stays as it was.
 */
export const withOutput = <A, E, R>(
  path: string | undefined,
  use: (output: Draft) => Effect.Effect<A, E, R>,
  { isJsonArray = false }: Options = {}
): Effect.Effect<A, E | OutputError, R> =>
  Effect.scopedWith(
    Effect.fnUntraced(function* (scope) {
      const plain: Sink = isStdout(path)
        ? { ...stdout, earlier: undefined, close: () => Effect.void }
        : yield* Scope.extend(fileSink(path), scope)
      const { close, ...sink } = isJsonArray ? asJsonArray(plain) : plain
      let closing: Effect.Effect<void, OutputError> | undefined
      const closeOnce = Effect.fnUntraced(function* (reason: string | undefined) {
        closing ??= yield* Effect.cached(close(reason))
        yield* closing
      })
      const commit = closeOnce(undefined)
      return yield* Effect.zipLeft(use({ ...sink, commit, commitBeside: closeOnce }), commit)
    })
  )
