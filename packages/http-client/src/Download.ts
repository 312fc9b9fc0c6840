/**
 * Saves files from addresses that a provider hands out. They are streamed, resumed after a break or in a later run,
 * and checked for size. A file gets its name only when it is whole, and never replaces another.
 */
import { FileSystem } from "@effect/platform/FileSystem"
import type { HttpClient } from "@effect/platform/HttpClient"
import { Path } from "@effect/platform/Path"
import * as Retry from "@tidegate/retry/Retry"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { digest } from "./internal/digest.ts"
import type { File } from "./internal/downloading/file.ts"
import { safeNames } from "./internal/downloading/fileNames.ts"
import { makePartialFile } from "./internal/downloading/partialFile.ts"
import { transfer } from "./internal/downloading/transfer.ts"
import { TransferError } from "./internal/downloading/transferError.ts"
import { rootCause } from "./internal/failing/transportErrors.ts"
import { withoutUndefined } from "./internal/objects.ts"
import { emit } from "./internal/telemetry.ts"

export type { File } from "./internal/downloading/file.ts"

/** A file could not be saved. What has arrived is kept for the next run. It never holds the file's URL. */
export class DownloadFailed extends Schema.TaggedError<DownloadFailed>()("DownloadFailed", {
  message: Schema.String,
  /** `Refused`: also with a new URL. `Mismatch`: the answer is not the file that was listed. */
  reason: Schema.Literal("Unavailable", "Refused", "Mismatch", "Disk"),
  /** The file's name. Absent where the folder is at fault. */
  file: Schema.optional(Schema.String)
}) {}

/** A file on disk. */
export interface Saved {
  readonly id: string
  /** Absolute. */
  readonly path: string
  readonly bytes: number
}

/** How far all the files have come together. */
export interface Progress {
  readonly bytes: number
  /** The part of `bytes` that earlier runs left, which says nothing about the speed. */
  readonly resumedBytes: number
  readonly totalBytes: number
  readonly files: number
  readonly totalFiles: number
}

/** What a provider says about a set of files. */
export interface Source<E> {
  readonly provider: string
  /** Names the set, so that a later run finds what this one left. */
  readonly id: string
  /** Must not add the API key. */
  readonly transport: HttpClient
  /** Runs at the start, and again for new URLs whenever one is refused. */
  readonly files: Effect.Effect<ReadonlyArray<File>, E>
  readonly onProgress?: ((progress: Progress) => void) | undefined
}

/** What a user says about a download. */
export interface Options {
  /** It is created if need be. */
  readonly directory: string
  /** Files fetched at once. Default: 4. */
  readonly concurrency?: number | undefined
  /** A connection that is silent for this long is replaced. Default: 30 seconds. */
  readonly stallTimeout?: Duration.DurationInput | undefined
  /** Only tries that bring no new byte count towards `attempts`. Default: 8 of those in a row. */
  readonly retry?: Retry.Policy | undefined
}

/** Creates a folder, and fails if files cannot be written to it. */
export const prepare = (directory: string): Effect.Effect<void, DownloadFailed, FileSystem> =>
  Effect.flatMap(FileSystem, (fs) =>
    Effect.zipRight(fs.makeDirectory(directory, { recursive: true }), fs.access(directory, { writable: true }))
  ).pipe(
    Effect.mapError((error) => {
      const message = `Files cannot be saved in ${JSON.stringify(directory)}: ${rootCause(error)}. Choose another folder.`
      return new DownloadFailed({ reason: "Disk", message })
    })
  )

const remedies = {
  Unavailable: "Run it again later; it goes on from where it stopped.",
  Refused: "The files may no longer be kept, or this network may not reach their host.",
  Mismatch: "A proxy may be in the way. If not, tell the provider.",
  Disk: "Check the folder's free space and permissions, and run it again."
} as const

const explain = (provider: string, file: string, { reason, what, remedy }: TransferError): DownloadFailed =>
  new DownloadFailed({
    reason,
    file,
    message: `${provider}: ${file} was not saved, after ${what}. ${remedy ?? remedies[reason]}`
  })

/** The files with their latest URLs. Many that expire together cause one new listing. */
const makeListing = Effect.fnUntraced(function* <E>(list: Source<E>["files"]) {
  const lock = yield* Effect.makeSemaphore(1)
  const files = yield* list
  const urls = new Map(files.map(({ id, url }) => [id, url]))
  const refused = new WeakSet<Redacted.Redacted>()
  const urlOf = (file: File): Redacted.Redacted => urls.get(file.id) ?? file.url
  const renew = Effect.map(list, (fresh) => {
    for (const { id, url } of fresh) urls.set(id, Redacted.make(Redacted.value(url)))
  })
  return {
    files,
    refuse: (url: Redacted.Redacted) => refused.add(url),
    url: (file: File) =>
      lock.withPermits(1)(Effect.when(renew, () => refused.has(urlOf(file))).pipe(Effect.map(() => urlOf(file))))
  }
})

const trackProgress = (files: ReadonlyArray<File>, report: Source<unknown>["onProgress"]) => {
  const sizes = new Map<File, number>()
  const totals = { totalBytes: files.reduce((sum, file) => sum + file.bytes, 0), totalFiles: files.length }
  let bytes = 0
  let resumedBytes = 0
  let finished = 0
  return (file: File, size: number, isSaved = false): void => {
    bytes += size - (sizes.get(file) ?? 0)
    if (!sizes.has(file)) resumedBytes += size
    finished += Number(isSaved)
    sizes.set(file, size)
    report?.({ ...totals, bytes, resumedBytes, files: finished })
  }
}

/** Saves every file of a source in one folder, and gives them in the source's order. */
export const all = <E>(
  source: Source<E>,
  options: Options
): Effect.Effect<ReadonlyArray<Saved>, E | DownloadFailed, FileSystem | Path> =>
  Effect.gen(function* () {
    const { provider, transport } = source
    const fs = yield* FileSystem
    const path = yield* Path
    const directory = path.resolve(options.directory)
    const workFolder = path.join(directory, `.tidegate-${digest(`${provider} ${source.id}`).slice(0, 16)}`)
    const stallTimeout = Duration.decode(options.stallTimeout ?? "30 seconds")
    const retry = yield* Retry.make({
      attempts: 8,
      breaker: { threshold: Number.POSITIVE_INFINITY },
      ...withoutUndefined(options.retry)
    })
    const listing = yield* makeListing(source.files)
    if (new Set(listing.files.map(({ id }) => id)).size < listing.files.length) {
      const message = `${provider}: two files are listed under one id, so they cannot be told apart. Tell the provider.`
      return yield* new DownloadFailed({ reason: "Mismatch", message })
    }
    const reportSize = trackProgress(listing.files, source.onProgress)
    yield* prepare(workFolder)

    const save = Effect.fnUntraced(function* (file: File, name: string) {
      const partial = yield* makePartialFile({ directory, workFolder, file, name })
      const step = transfer({ transport, partial, file, name, stallTimeout, onSize: (size) => reportSize(file, size) })
      const attempt = Effect.flatMap(listing.url(file), (url) =>
        Effect.tapError(step(url), ({ reason }) => Effect.sync(() => reason === "Refused" && listing.refuse(url)))
      )
      const advance = retry.run<boolean, E | TransferError, never>(
        {
          key: file.id,
          diagnose: (error) =>
            error instanceof TransferError && error.reason !== "Disk" && error.remedy === undefined
              ? { kind: "fault", cause: error.what, retryAfter: error.retryAfter }
              : { kind: "final", cause: "" },
          onWait: ({ cause, duration }) => emit({ _tag: "Wait", provider, route: name, kind: "retry", cause, duration })
        },
        attempt
      )
      const download = Effect.repeat(advance, { until: (isWhole) => isWhole }).pipe(
        Effect.catchAll((error) => {
          if (error instanceof Retry.BreakerOpen) {
            return Effect.fail(new TransferError({ reason: "Unavailable", what: "too many failures in a row" }))
          }
          return Effect.fail(error instanceof Retry.WaitTooLong ? (error.error as E | TransferError) : error)
        })
      )
      const savedAt = (yield* partial.savedAt) ?? (yield* Effect.zipRight(download, partial.publish))
      reportSize(file, file.bytes, true)
      return { id: file.id, path: savedAt, bytes: file.bytes }
    })

    const saved = yield* Effect.forEach(
      safeNames(listing.files),
      ({ file, name }) =>
        Effect.mapError(save(file, name), (error) =>
          error instanceof TransferError ? explain(provider, name, error) : error
        ),
      { concurrency: Math.max(1, Math.floor(options.concurrency ?? 4) || 1) }
    )
    yield* Effect.ignore(fs.remove(workFolder, { recursive: true }))
    return saved
  })
