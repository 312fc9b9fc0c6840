/**
 * An export from its creation to its files.
 */
import type { HttpClient } from "@effect/platform/HttpClient"
import { BadResponse, isTransient } from "@tidegate/http-client/ApiError"
import type { Client } from "@tidegate/http-client/Client"
import * as Download from "@tidegate/http-client/Download"
import * as Poll from "@tidegate/http-client/Poll"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { ExportFailed, type Methods } from "../Exports.ts"
import type { Artifacts, ExportJob } from "../Schemas.ts"
import { checkCoverage } from "./coverage.ts"
import { routes } from "./routes.ts"

const provider = "ticksupply"

const isOver = ({ status }: ExportJob): boolean => ["succeeded", "failed", "canceled"].includes(status)

const conclude = (job: ExportJob): Effect.Effect<ExportJob, ExportFailed> => {
  if (job.status === "succeeded") return Effect.succeed(job)
  const status = job.status === "failed" ? "failed" : "canceled"
  const reason = job.reason || undefined
  const outcome = `export ${job.id} ${status === "failed" ? "failed" : "was cancelled"}${reason ? `: ${reason}` : ""}`
  const line = outcome.slice(0, 500).replace(/[\s\p{Cc}\p{Cf}]+/gu, " ")
  const message = `${provider}: ${line.replace(/[. ]+$/, "")}. Create a new export to try again.`
  return Effect.fail(new ExportFailed({ message, id: job.id, status, reason }))
}

const filesOf = ({ artifacts, count }: Artifacts): Effect.Effect<ReadonlyArray<Download.File>, BadResponse> => {
  if ((count ?? 0) > artifacts.length) {
    const route = routes.exports.artifacts.name
    const message = `${provider} ${route}: ${artifacts.length} of ${count} files are listed. Try again later.`
    return Effect.fail(new BadResponse({ provider, route, message }))
  }
  return Effect.succeed(
    artifacts.map(({ id, filename, bytes, url }) => ({ id, name: filename, bytes, url: Redacted.make(url) }))
  )
}

const exportMethods = (client: Client<typeof routes>, transport: HttpClient): Methods => {
  const { exports } = client

  const wait: Methods["wait"] = ({ id }, { poll, onProgress } = {}) =>
    Poll.until(
      Effect.tap(exports.get({ id }), (job) => Effect.sync(() => onProgress?.({ _tag: "Status", job }))),
      { ...poll, isDone: isOver, isTransient }
    ).pipe(Effect.flatMap(conclude))

  const run: Methods["run"] = Effect.fnUntraced(function* (params, options) {
    const { idempotencyKey, onProgress } = options
    // Exports are billed, so a folder that cannot be used has to fail first.
    yield* Download.prepare(options.directory)
    const first = yield* "id" in params ? exports.get({ id: params.id }) : exports.create(params, { idempotencyKey })
    onProgress?.({ _tag: "Status", job: first })
    const { id } = first
    const gaps = yield* checkCoverage(client, first)
    const job = yield* isOver(first) ? conclude(first) : wait({ id }, options)
    const files = yield* Download.all(
      {
        provider,
        id,
        transport,
        files: Effect.flatMap(exports.artifacts({ id }), filesOf),
        onProgress: (progress) => onProgress?.({ _tag: "Download", ...progress })
      },
      options
    )
    return { job, files, gaps }
  })

  return { wait, run }
}

export interface Extras {
  readonly exports: Methods
}

export const extend = (
  client: Client<typeof routes>,
  { transport }: { readonly transport: HttpClient }
): Effect.Effect<Extras> => Effect.succeed({ exports: exportMethods(client, transport) })
