import type { ApiError } from "@tidegate/http-client/ApiError"
import type * as CallQueue from "@tidegate/queue/CallQueue"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import type { Handler } from "../shared/declaration/command.ts"
import { printPlan } from "../shared/jobs/dryRun.ts"
import * as Job from "../shared/jobs/job.ts"
import { type Draft, withOutput } from "../shared/output/output.ts"
import { type Connected, connect, unknownProvider } from "../shared/session/providers.ts"
import * as Session from "../shared/session/session.ts"
import * as Progress from "../shared/terminal/progress.ts"
import { count, safeJson } from "../shared/terminal/text.ts"
import { type Call, type Calls, readCalls } from "./calls.ts"
import type { flags } from "./command.ts"
import { forecast } from "./forecast.ts"

type Failure = Pick<ApiError, "message" | "status" | "code" | "requestId"> & { readonly _tag: string }

/** `text` is the line after the id, so it is never parsed again. */
interface Result {
  readonly text: string
  readonly isSecret?: boolean
}

const Result: Schema.Schema<Result, string> = Schema.transform(Schema.String, Schema.Struct({ text: Schema.String }), {
  decode: (text) => ({ text }),
  encode: ({ text }) => text
})

const succeeded = '"ok":true,"data":'

const failed = ({ _tag, message, status, code, requestId }: Failure): string =>
  `"ok":false,"error":${safeJson(JSON.stringify({ tag: _tag, message, status, code, requestId }))}`

/** How many answers may wait for an earlier line, or for a slow reader, before sending pauses. */
const waitingAnswers = 500

const send = (api: Connected | undefined, { provider, path }: Call): Effect.Effect<Result, Failure> =>
  api === undefined
    ? Effect.fail({ _tag: "InvalidRequest", message: unknownProvider(provider), code: "unknown_provider" })
    : api.get(path).pipe(
        Effect.map(({ text, isSecret }) => ({ text: succeeded + api.printable(text), isSecret })),
        Effect.catchIf(Job.isFinal, (error) => Effect.succeed({ text: failed(error) }))
      )

const execute = Effect.fnUntraced(function* (
  calls: Calls,
  apis: ReadonlyMap<string, Connected>,
  job: Job.Job,
  output: Draft
) {
  const counts = { failed: 0, resumed: 0 }
  const leastTime = (remaining: number): number =>
    Math.max(
      0,
      ...[...calls.shares].map(([name, share]) => {
        const info = apis.get(name)?.info
        return info === undefined ? 0 : Job.leastTime(info, Math.ceil((share * remaining) / calls.total))
      })
    )
  const progress = yield* Progress.make({ unit: "calls", total: calls.total, leastTime })

  const lineOf = ({ id, result, isResumed }: CallQueue.Outcome<Result, Failure>): string => {
    const rest = Either.match(result, { onLeft: failed, onRight: ({ text }) => text })
    counts.failed += Number(!rest.startsWith(succeeded))
    counts.resumed += Number(isResumed)
    progress.advance(1, { free: isResumed })
    return `{"id":${id},${rest}}\n`
  }

  const queued = Stream.map(calls.stream, (call) => ({ id: call.id, run: send(apis.get(call.provider), call) }))
  yield* job.queue.consume(
    queued,
    {
      job: { name: job.name, schema: Result, isSecret: ({ isSecret }) => isSecret === true },
      ordered: true,
      buffer: waitingAnswers
    },
    (outcomes) =>
      Effect.zipRight(
        Stream.runForEachChunk(outcomes, (ended) => output.write(Chunk.toReadonlyArray(ended).map(lineOf).join(""))),
        output.commit
      )
  )
  return counts
}, Effect.scoped)

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  yield* Job.tuneEngine
  const calls = yield* readCalls(input.args[0] ?? "-", input.encoding)
  if (calls.total === 0) yield* Effect.logWarning("The input holds no calls.")
  const work = Effect.gen(function* () {
    const apis = new Map<string, Connected>()
    for (const name of calls.shares.keys()) apis.set(name, yield* connect[name])
    // With the accounts, so that one key is never given what another fetched.
    const job = yield* Job.open(
      ["batch", 1, calls.digest, ...[...apis.values()].map(({ info }) => info.account)],
      input
    )
    if (input.dryRun) return yield* Effect.flatMap(forecast(calls, apis, job), printPlan)

    const counts = yield* withOutput(input.out, (output) => Job.explainStops(execute(calls, apis, job, output)))
    yield* Job.logSummary(`${count(calls.total - counts.failed)} ok, ${count(counts.failed)} failed`, counts.resumed)
    return counts.failed > 0 ? "partial" : undefined
  })
  return yield* Effect.provide(work, Session.layer({ ...input, maxMemoryBytes: Job.maxMemoryBytes }))
})
