/**
 * Runs calls by path as one job, and writes a line of JSON for each, in their order. A run that was stopped goes on
 * without paying again, also after its calls have been added to, and a failure never replaces an earlier answer.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as CallQueue from "@tidegate/queue/CallQueue"
import type { JobStore, JobStoreError } from "@tidegate/queue/JobStore"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { Call, Client } from "./Calls.ts"
import { carriedText, dataText, errorText, type Failure, holdsData, isData, lineOf } from "./internal/lines.ts"
import { type Earlier, noOrigins, openOrigins } from "./internal/origins.ts"
import { findElsewhere, Result, savedAs } from "./internal/saved.ts"
import { findVersions, type Input } from "./internal/versions.ts"

export { type Bounds, type Forecast, forecast } from "./internal/forecast.ts"
export { keyOfLine } from "./internal/lines.ts"
export { type Input, jobName } from "./internal/versions.ts"
export type { Earlier }

/** Where the lines go. */
export interface Output<E = never> {
  /** Takes whole lines. */
  readonly write: (lines: string) => Effect.Effect<void, E>
  /** Makes them the output, after the last. The job is finished only once this has succeeded. Default: nothing. */
  readonly commit?: Effect.Effect<void, E> | undefined
  /** Default: none, and a call that fails has only its error. */
  readonly earlier?: Earlier<E> | undefined
}

/** What a batch runs, and where it writes. */
export interface Options<E, E2> extends Input<E> {
  readonly output: Output<E2>
  /** Told of each line. */
  readonly onLine?: ((line: { readonly isResumed: boolean; readonly isCarried: boolean }) => void) | undefined
  /** The message for a provider that has no client. */
  readonly unknownProvider?: ((provider: string) => string) | undefined
}

/** How a batch ended. */
export interface Summary {
  readonly ok: number
  /** Includes the calls whose earlier line was carried over. */
  readonly failed: number
  /** Of those, the ones whose cause may pass. A run within 45 minutes repeats only these. */
  readonly retryable: number
  /** Results that an earlier run fetched. */
  readonly resumed: number
  /** When the oldest of those was fetched, in Unix milliseconds, where that is known. */
  readonly oldest: number | undefined
}

/** How many answers may wait for an earlier line, or for a slow reader, before sending pauses. */
const waitingAnswers = 500

/** Whether the provider would answer the same again. Such a failure is saved like a result, and not repeated. */
const isFinal = (error: ApiError, now: number): boolean =>
  error.status !== undefined &&
  !mayPass(classify(error, now)) &&
  (error._tag === "NotFound" || error._tag === "InvalidRequest" || (error._tag === "BadResponse" && !!error.path))

const lacksKey = (error: ApiError): boolean => error._tag === "Unauthorized" && error.status === undefined

const ownFailure = ({ _tag, message }: ApiError) => ({ _tag, message, affectsEveryCall: false })

/** For a call that had data. */
const emptied: Failure = {
  _tag: "BadResponse",
  code: "empty_answer",
  message: "The answer is empty, and an earlier one was not."
}

const classify = (failure: Failure, now: number): CallQueue.Decision =>
  failure === emptied ? { _tag: "Fail", isTransient: true } : CallQueue.classify(failure, now)

const mayPass = (decision: CallQueue.Decision): boolean => decision._tag !== "Fail" || decision.isTransient === true

const onOneLine = (json: string): string => json.replace(/[\t\n\r]\s*/g, "").trim() || "null"

/** Fails with `JobStopped`, and commits nothing, where the job cannot go on. */
export const run = <E, E2>(
  options: Options<E, E2>
): Effect.Effect<Summary, E | E2 | CallQueue.JobStopped | CallQueue.DuplicateId | JobStoreError, JobStore> =>
  Effect.gen(function* () {
    const { calls, clients, job, output } = options
    const { unknownProvider = (name) => `${JSON.stringify(name)} is not a provider.` } = options
    const clock = yield* Effect.clock
    const startedAt = yield* Clock.currentTimeMillis
    const versions = yield* findVersions(options)
    yield* versions.register
    const origins = output.earlier === undefined ? noOrigins : yield* openOrigins(output.earlier)
    const unwritten = new Map<string, Call>()
    let assumed = 0

    const send = Effect.fnUntraced(function* (call: Call, { get, printable = onOneLine }: Client) {
      const reply = yield* Effect.either(get(call.path))
      const fetchedAt = clock.unsafeCurrentTimeMillis()
      if (Either.isLeft(reply)) {
        // The other providers' calls do not need this key.
        if (clients.size > 1 && lacksKey(reply.left)) return yield* Effect.fail(ownFailure(reply.left))
        return isFinal(reply.left, fetchedAt)
          ? { text: errorText(reply.left), fetchedAt }
          : yield* Effect.fail(reply.left)
      }
      const { body, text, origin, isSecret, isEmpty = false } = reply.right
      if ((isEmpty || !holdsData(body)) && (yield* Effect.orDie(origins.find(call)))) return yield* Effect.fail(emptied)
      const isUnsaved = isSecret || isEmpty
      return { text: dataText(printable(text)), fetchedAt, isCached: origin === "cached", isUnsaved }
    })

    const toQueued = (call: Call): CallQueue.Call<Result, Failure> => {
      unwritten.set(call.id, call)
      const client = clients.get(call.provider)
      const key = savedAs(call, client)
      // A store that fails here fails the save as well, which stops the job.
      const found = Effect.orElseSucceed(
        findElsewhere(call, client, job.run, versions.earlier, startedAt),
        () => undefined
      )
      const fetch = (saved: Result | undefined): Effect.Effect<Result, Failure> => {
        if (saved !== undefined) return Effect.succeed({ ...saved, isCached: true })
        if (client !== undefined) return send(call, client)
        return Effect.fail({
          _tag: "InvalidRequest",
          message: unknownProvider(call.provider),
          code: "unknown_provider"
        })
      }
      return { id: call.id, key: call.provider, savedAs: key, run: Effect.flatMap(found, fetch) }
    }

    const summary = { ok: 0, failed: 0, retryable: 0, resumed: 0, oldest: undefined as number | undefined }
    const toLines = Effect.fnUntraced(function* (outcomes: Iterable<CallQueue.Outcome<Result, Failure>>) {
      let lines = ""
      for (const { id, result } of outcomes) {
        const { text, fetchedAt } = Either.getOrElse(result, (failure) => ({
          text: errorText(failure),
          fetchedAt: startedAt
        }))
        const isResumed = fetchedAt < startedAt
        summary[isData(text) ? "ok" : "failed"]++
        summary.retryable += Number(Either.isLeft(result) && mayPass(classify(result.left, startedAt)))
        summary.resumed += Number(isResumed)
        if (isResumed) summary.oldest = Math.min(summary.oldest ?? fetchedAt, fetchedAt)
        const call = unwritten.get(id) as Call
        unwritten.delete(id)
        const earlier = isData(text) ? undefined : yield* origins.find(call)
        assumed += Number(earlier?.isAssumed === true)
        if (isData(text)) origins.add(call, text)
        else if (earlier?.isAssumed === false) origins.add(call, earlier.data)
        options.onLine?.({ isResumed, isCarried: earlier !== undefined })
        lines += lineOf(id, earlier === undefined ? text : carriedText(earlier.data, text))
      }
      return lines
    })

    const queued = Stream.map(calls.stream, toQueued)
    yield* job.queue.consume(
      queued,
      {
        job: { name: job.name, schema: Result, isSecret: ({ isUnsaved }) => isUnsaved === true },
        isCached: ({ isCached }) => isCached === true,
        classify,
        ordered: true,
        buffer: waitingAnswers
      },
      (outcomes) =>
        Effect.zipRight(
          Stream.runForEachChunk(outcomes, (ended) => Effect.flatMap(toLines(ended), output.write)),
          origins.around(output.commit ?? Effect.void)
        )
    )
    if (assumed > 0) {
      yield* Effect.logWarning(
        `Lines carried over by their id alone: ${assumed}. There is no record of the calls that they answered, ` +
          "so check them if the ids have changed."
      )
    }
    yield* Effect.catchAll(versions.conclude(summary.retryable === 0), ({ message }) =>
      Effect.logWarning(`The batch is done, but its next run may reuse results of an earlier version. ${message}`)
    )
    return { ...summary, oldest: summary.oldest || undefined }
  }).pipe(Effect.scoped)
