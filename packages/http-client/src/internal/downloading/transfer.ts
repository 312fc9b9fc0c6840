/**
 * One request of a download. Only bytes that are known to belong to the file, at that place, are kept.
 */
import type { File as Handle } from "@effect/platform/FileSystem"
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Backoff from "@tidegate/retry/Backoff"
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"
import { withoutUrls } from "../failing/redaction.ts"
import { readTransportError } from "../failing/transportErrors.ts"
import type { File } from "./file.ts"
import type { PartialFile } from "./partialFile.ts"
import { onDisk, TransferError } from "./transferError.ts"

interface Job {
  readonly transport: HttpClient.HttpClient
  readonly partial: PartialFile
  readonly file: File
  readonly name: string
  readonly stallTimeout: Duration.Duration
  readonly onSize: (size: number) => void
}

/** The part of the file that an answer holds. `end` is exclusive. */
interface Extent {
  readonly start: number
  readonly end: number
  readonly isStated: boolean
}

const mismatch = (what: string): TransferError => new TransferError({ reason: "Mismatch", what })

const broken = (error: unknown): TransferError => {
  const { isPermanent, message, remedy } = readTransportError(error)
  const what = `a broken connection: ${withoutUrls(message).slice(0, 200)}`
  return isPermanent
    ? new TransferError({
        reason: "Refused",
        what,
        remedy: remedy ?? "A proxy may be in the way. If not, tell the provider."
      })
    : new TransferError({ reason: "Unavailable", what })
}

const unlessStalled = <A, R>({ stallTimeout: duration }: Job, effect: Effect.Effect<A, TransferError, R>) =>
  Effect.timeoutFail(effect, {
    duration,
    onTimeout: () => new TransferError({ reason: "Unavailable", what: `${Duration.format(duration)} of silence` })
  })

const request = (job: Job, url: string, from: number) => {
  if (!/^https?:/i.test(url) || !URL.canParse(url)) return Effect.fail(mismatch("an address that is not http or https"))
  const headers = { "accept-encoding": "identity", ...(from > 0 && { range: `bytes=${from}-` }) }
  const response = HttpClient.withScope(HttpClient.followRedirects(job.transport, 5)).get(url, { headers })
  // The platform's span would hold the signed URL.
  const untraced = Effect.locally(response, HttpClient.currentTracerDisabledWhen, () => true)
  return unlessStalled(job, Effect.mapError(untraced, broken))
}

/** The body of a refusal is never read: storage services quote the signature in it. */
const extentOf = (
  { file, name }: Job,
  { status, headers }: HttpClientResponse,
  now: number
): Extent | TransferError => {
  const what = `HTTP ${status}`
  if (status === 408 || status === 429 || status >= 500) {
    return new TransferError({ reason: "Unavailable", what, retryAfter: Backoff.retryAfter(headers, now) })
  }
  if (status === 416) return mismatch(what)
  if (status !== 200 && status !== 206) return new TransferError({ reason: "Refused", what })
  if (/^text\/html/i.test(headers["content-type"] ?? "") && !/\.html?$/i.test(name)) {
    return mismatch("a web page in its place")
  }
  const range = /^bytes (\d+)-(\d+)\/(\d+|\*)$/i.exec(headers["content-range"] ?? "")
  if (status === 206 && range === null) return mismatch("a part that does not say where it belongs")
  const total = status === 206 ? range?.[3] : headers["content-length"]
  if (/^\d+$/.test(total ?? "") && Number(total) !== file.bytes) {
    return mismatch(`an answer of ${total} bytes where ${file.bytes} were listed`)
  }
  return status === 206
    ? { start: Number(range?.[1]), end: Math.min(Number(range?.[2]) + 1, file.bytes), isStated: true }
    : { start: 0, end: file.bytes, isStated: total !== undefined }
}

/** `fetch` unpacks a file that is stored with a `Content-Encoding`, and cannot be told not to. */
const unpacked = (): TransferError =>
  new TransferError({
    reason: "Mismatch",
    what: "the transport decompressed it",
    remedy: "Use an HttpClient that leaves bodies alone, such as @tidegate/transport-node or NodeHttpClient.layer."
  })

/** Writes what the answer holds past the `kept` bytes that are on disk. */
const receive = Effect.fnUntraced(function* (
  job: Job,
  response: HttpClientResponse,
  extent: Extent,
  handle: Handle,
  kept: number
) {
  const isPacked = extent.isStated && /gzip/i.test(response.headers["content-encoding"] ?? "")
  const pull = Effect.catchAll(
    yield* Stream.toPull(response.stream),
    Option.match({ onNone: () => Effect.succeed(undefined), onSome: (error) => Effect.fail(broken(error)) })
  )
  let position = extent.start
  yield* handle.seek(kept, "start")
  for (let chunks = yield* unlessStalled(job, pull); chunks !== undefined; chunks = yield* unlessStalled(job, pull)) {
    for (const chunk of chunks) {
      if (isPacked && position === 0 && chunk.length > 0 && chunk[0] !== 0x1f) return yield* unpacked()
      const fresh = chunk.subarray(Math.max(0, kept - position))
      position += chunk.length
      if (position > extent.end) return yield* mismatch(`more than the ${job.file.bytes} bytes that were listed`)
      if (fresh.length === 0) continue
      yield* handle.writeAll(fresh)
      job.onSize(position)
    }
  }
  if (position === extent.end) return
  // With no stated length, a tidy end in the wrong place means that this was some other content.
  return yield* extent.isStated
    ? broken("the answer ended early")
    : mismatch(`an answer of ${position} bytes where ${job.file.bytes} were listed`)
})

/** A function that sends one request. It fails unless the file grew, and says whether the file is whole. */
export const transfer = (job: Job): ((url: Redacted.Redacted) => Effect.Effect<boolean, TransferError>) => {
  const { file, partial } = job
  let asksForRange = true

  const extend = Effect.fnUntraced(function* (url: Redacted.Redacted, handle: Handle, size: number) {
    const response = yield* request(job, Redacted.value(url), asksForRange ? size : 0)
    const extent = extentOf(job, response, yield* Clock.currentTimeMillis)
    if (response.status === 416 || (response.status === 206 && extent instanceof TransferError)) asksForRange = false
    if (extent instanceof TransferError) return yield* extent
    const { etag } = response.headers
    const known = yield* partial.etag
    const kept = etag !== undefined && known !== undefined && etag !== known ? 0 : size
    if (kept < size) yield* handle.truncate(0)
    if (etag !== undefined && etag !== known) yield* partial.setEtag(etag)
    if (extent.start > kept || extent.end <= kept) {
      asksForRange = kept < size
      return yield* mismatch(kept < size ? "a change to the file" : "another part than was asked for")
    }
    yield* Effect.tapError(receive(job, response, extent, handle, kept), (error) =>
      error instanceof TransferError && error.reason === "Mismatch" ? handle.truncate(kept) : Effect.void
    )
  })

  return (url) =>
    Effect.gen(function* () {
      const handle = yield* partial.open
      const measure = Effect.map(handle.stat, (info) => Number(info.size))
      if ((yield* measure) > file.bytes) yield* handle.truncate(0)
      const before = yield* measure
      job.onSize(before)
      if (before < file.bytes) {
        const outcome = yield* Effect.either(Effect.mapError(Effect.scoped(extend(url, handle, before)), onDisk))
        if (outcome._tag === "Left") {
          const failure = outcome.left
          if (failure.reason !== "Unavailable" || (yield* measure) <= before) return yield* failure
          yield* Effect.logDebug(`${job.name}: resuming after ${failure.what}.`)
        }
      }
      if ((yield* measure) !== file.bytes) return false
      yield* handle.sync
      return true
    }).pipe(
      Effect.scoped,
      Effect.mapError(onDisk),
      // Streams may run in fibers, whose errors Effect logs. A transport's own error holds the signed URL.
      Effect.withUnhandledErrorLogLevel(Option.none())
    )
}
