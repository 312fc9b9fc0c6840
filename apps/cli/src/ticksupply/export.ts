import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import type * as Download from "@tidegate/http-client/Download"
import type * as Exports from "@tidegate/ticksupply/Exports"
import * as Nanos from "@tidegate/ticksupply/Nanos"
import type { ExportJob } from "@tidegate/ticksupply/Schemas"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Handler, Input } from "../shared/declaration/command.ts"
import { type CliError, failure, usageError } from "../shared/errors.ts"
import * as Progress from "../shared/terminal/progress.ts"
import { bytes, plural } from "../shared/terminal/text.ts"
import { type Client, findDatastream, withClient } from "./client.ts"
import type { exportFlags } from "./flags.ts"
import { type Columns, printAll, printJson } from "./print.ts"

type Flags = Input<typeof exportFlags>

const columns: Columns<Download.Saved> = { path: (file) => file.path, bytes: (file) => file.bytes }

const timeOf = (flag: string, text: string | undefined): Either.Either<bigint, CliError> => {
  if (text === undefined) return Either.left(usageError(`Missing --${flag} TIME. A new export needs --from and --to.`))
  // Read as nanoseconds, these would all be in 1970.
  if (/^\d{1,17}$/.test(text)) {
    return Either.left(
      usageError(`--${flag}: ${text} is too small for nanoseconds, which have 19 digits. Or give a date.`)
    )
  }
  const zoned = /[T ]\d\d:[\d:.]+$/i.test(text) ? `${text}Z` : text
  return Either.mapLeft(Nanos.parse(zoned), (problem) => usageError(`--${flag}: ${problem}`))
}

const requestOf = Effect.fnUntraced(function* (client: Client, { args: [source = ""], ...flags }: Flags) {
  if (source.startsWith("exp_")) {
    if ((flags.from ?? flags.to ?? flags.schema ?? flags.fileFormat) === undefined) return { id: source }
    return yield* usageError(
      "An existing export cannot be changed. Leave out --from, --to, --schema and --file-format."
    )
  }
  const start_time = yield* timeOf("from", flags.from)
  const end_time = yield* timeOf("to", flags.to)
  if (end_time <= start_time) return yield* usageError("--to must be later than --from. A date is its first moment.")
  const datastream_id = yield* findDatastream(client, source)
  return { datastream_id, start_time, end_time, schema: flags.schema, format: flags.fileFormat }
})

/** A line for each change of status, and a bar from the first byte until the scope closes. */
const makeDisplay = Effect.gen(function* () {
  const runSync = Runtime.runSync(yield* Effect.runtime<Scope.Scope>())
  let job: ExportJob | undefined
  let bar: Progress.Progress | undefined
  let shown = { bytes: 0, resumedBytes: 0 }
  const onProgress = (progress: Exports.Progress): void => {
    if (progress._tag === "Status") {
      const { id, status } = progress.job
      if (status !== job?.status) runSync(Effect.logInfo(`Export ${id}: ${status}.`))
      job = progress.job
      return
    }
    bar ??= runSync(Progress.make({ unit: "saved", total: progress.totalBytes, format: bytes }))
    const resumed = progress.resumedBytes - shown.resumedBytes
    bar.advance(resumed, { free: true })
    bar.advance(progress.bytes - shown.bytes - resumed)
    shown = progress
  }
  // Running the same command again would make, and bill, a second export.
  const hints = (): ReadonlyArray<string> =>
    job === undefined
      ? []
      : [`To go on without a new export, run this with the same --dir: tidegate ticksupply export ${job.id}`]
  return { onProgress, hints }
})

const save = Effect.fnUntraced(function* (client: Client, input: Flags) {
  const request = yield* requestOf(client, input)
  const { onProgress, hints } = yield* makeDisplay
  return yield* client.exports
    .run(request, { directory: input.dir, idempotencyKey: input.idempotencyKey, onProgress })
    .pipe(
      Effect.mapError((error) =>
        error._tag === "ExportFailed" || hints().length === 0 ? error : failure(error.message, hints())
      ),
      Effect.onInterrupt(() => Effect.logInfo(["Interrupted.", ...hints()].join(" ")))
    )
}, Effect.scoped)

export const run: Handler<typeof exportFlags> = (input) =>
  withClient(input, (client) =>
    Effect.gen(function* () {
      const { job, files, gaps } = yield* save(client, input)
      const size = files.reduce((sum, file) => sum + file.bytes, 0)
      yield* Effect.logInfo(`Saved ${plural(files.length, "file")}, ${bytes(size)}.`)
      yield* input.format === "json"
        ? printJson({ job, files, gaps: gaps ?? null })
        : printAll(Stream.fromIterable(files), columns, input.format)
    })
  ).pipe(Effect.provide([NodeFileSystem.layer, NodePath.layer]))
