/**
 * Where data goes: stdout, or a file that gets its name only once it is whole.
 */
import * as Fs from "node:fs/promises"
import { basename, dirname, join, resolve } from "node:path"
import * as Effect from "effect/Effect"
import { type CliError, failure, OutputClosed, systemReason, usageError } from "../errors.ts"
import { setStatusLine } from "../terminal/stderr.ts"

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

interface Target {
  readonly handle: Fs.FileHandle
  readonly commit: () => Promise<void>
  readonly discard: () => Promise<void>
}

const isRunning = (pid: number): boolean => {
  try {
    return process.kill(pid, 0)
  } catch (cause) {
    return (cause as NodeJS.ErrnoException).code !== "ESRCH"
  }
}

/** A process that was killed could not remove its own. */
const removeAbandoned = async (folder: string, prefix: string): Promise<void> => {
  for (const name of await Fs.readdir(folder)) {
    const pid = name.startsWith(prefix) ? /^(\d+)\.partial$/.exec(name.slice(prefix.length))?.[1] : undefined
    if (pid !== undefined && (Number(pid) === process.pid || !isRunning(Number(pid)))) await Fs.rm(join(folder, name))
  }
}

const openTarget = async (path: string): Promise<Target> => {
  if (/[/\\]$/.test(path)) throw new Error("it names a folder")
  const existing = await Fs.stat(path).catch(() => undefined)
  // A rename would replace the device, pipe or descriptor itself.
  if (existing !== undefined && (!existing.isFile() || /^\/(dev\/(fd\/|stderr$)|proc\/)/.test(path))) {
    const handle = await Fs.open(path, "a")
    return { handle, commit: () => handle.close(), discard: () => handle.close() }
  }
  if (existing !== undefined) await Fs.access(path, Fs.constants.W_OK)
  const final = existing === undefined ? resolve(path) : await Fs.realpath(path)
  const folder = dirname(final)
  await Fs.mkdir(folder, { recursive: true })
  await Fs.lstat(final).catch((cause) => cause.code === "ENOENT" || Promise.reject(cause))
  const prefix = `.${basename(final).slice(0, 50)}.`
  await removeAbandoned(folder, prefix).catch(() => {})
  const partial = join(folder, `${prefix}${process.pid}.partial`)
  const handle = await Fs.open(partial, "wx", existing?.mode)
  return {
    handle,
    commit: async () => {
      await handle.sync()
      await handle.close()
      await Fs.rename(partial, final)
    },
    discard: () => handle.close().finally(() => Fs.rm(partial, { force: true }))
  }
}

/** An output, and the step that gives a file its name. */
export interface Draft extends Output {
  readonly commit: Effect.Effect<void, OutputError>
}

/**
 * Runs `use` with the file of `--out`, or with stdout. The file is checked first, so put the calls inside. Missing
 * folders are made. It is committed when `use` succeeds, if not before; otherwise an older file stays as it was.
 */
export const withOutput = <A, E, R>(
  path: string | undefined,
  use: (output: Draft) => Effect.Effect<A, E, R>
): Effect.Effect<A, E | OutputError, R> => {
  if (path === undefined || ["-", "/dev/stdout", "/dev/fd/1"].includes(path)) {
    return use({ ...stdout, commit: Effect.void })
  }
  const attempt = (step: () => Promise<void>) =>
    Effect.tryPromise({ try: step, catch: (cause) => writeError(path, cause) })
  return Effect.acquireUseRelease(
    Effect.tryPromise({
      try: () => openTarget(path),
      catch: (cause) => usageError(`Cannot write to ${path}: ${systemReason(cause)}. Choose another file for --out.`)
    }),
    (target) =>
      Effect.flatMap(Effect.once(Effect.uninterruptible(attempt(target.commit))), (commit) =>
        Effect.zipLeft(
          use({ isTerminal: false, commit, write: (text) => attempt(() => target.handle.writeFile(text)) }),
          commit
        )
      ),
    (target) => Effect.ignore(attempt(target.discard))
  )
}
