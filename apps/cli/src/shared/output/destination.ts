/**
 * The checks on `--out` that come before any call: it is no input of the run, and its ending names its format.
 */
import * as Fs from "node:fs"
import { basename, dirname, join, resolve } from "node:path"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import * as Effect from "effect/Effect"
import { type CliError, usageError } from "../errors.ts"
import { formatOfName, usualEnding } from "./endings.ts"
import { isStdout } from "./output.ts"

export interface Destination<Format extends string> {
  /** The value of `--out`. */
  readonly out: string | undefined
  /** The value of `--format`, which outranks the ending. */
  readonly format?: NoInfer<Format> | undefined
  /** What the command can write. The first is its default. */
  readonly formats: readonly [Format, ...Array<Format>]
  /** The files that the command reads; `-` is standard input. */
  readonly inputs?: ReadonlyArray<string>
}

const realPath = (path: string): string => {
  try {
    return Fs.realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
  }
}

/** Equal for all names of one file, made yet or not. Undefined for a terminal or pipe, which a write cannot destroy. */
const identityOf = (file: string | number): string | undefined => {
  try {
    const stats = typeof file === "number" ? Fs.fstatSync(file, { bigint: true }) : Fs.statSync(file, { bigint: true })
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined
  } catch {
    return typeof file === "number" ? undefined : realPath(resolve(file))
  }
}

const storeFiles = (home: string): ReadonlyArray<string> =>
  ["tidegate.db", "sandbox.db"].flatMap((name) => ["", "-wal", "-shm", "-journal"].map((end) => join(home, name + end)))

/** Fails where writing to `out`, or to stdout without one, would change an input or the store. */
export const refuseInputs = (out: string | undefined, inputs: ReadonlyArray<string>): Effect.Effect<void, CliError> =>
  Effect.gen(function* () {
    const written = identityOf(isStdout(out) ? 1 : out)
    if (written === undefined) return
    const refuse = (what: string) =>
      usageError(`${isStdout(out) ? "Standard output" : "--out"} would overwrite ${what}. Choose another file.`)
    const input = inputs.find((path) => identityOf(path === "-" ? 0 : path) === written)
    if (input !== undefined) return yield* refuse(input === "-" ? "the file on standard input" : `the input ${input}`)
    const store = storeFiles(yield* Effect.orDie(SqlStore.home)).find((path) => identityOf(path) === written)
    if (store !== undefined) return yield* refuse(`Tidegate's own store ${store}`)
  })

/** Gives the format to write, or refuses the run. */
export const checkDestination = <const Format extends string>({
  out,
  format,
  formats,
  inputs = []
}: Destination<Format>): Effect.Effect<Format, CliError> =>
  Effect.gen(function* () {
    yield* refuseInputs(out, inputs)
    const promised = isStdout(out) ? undefined : formatOfName(out)
    if (promised === undefined) return format ?? formats[0]
    if (format !== undefined) {
      if (format !== promised)
        yield* Effect.logWarning(`${out} is written as ${format}, although its name says ${promised}.`)
      return format
    }
    return (
      formats.find((known) => known === promised) ??
      (yield* usageError(
        `This command cannot write ${promised}, which the name ${out} promises. ` +
          `End the name in ${formats.map(usualEnding).join(" or ")}; add .gz to compress it.`
      ))
    )
  })
