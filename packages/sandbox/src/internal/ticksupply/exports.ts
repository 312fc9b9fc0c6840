import * as Duration from "effect/Duration"
import { json } from "../reply.ts"
import type { Reply } from "../standIn.ts"
import { type AccountRequest, type AccountRoute, defaultArtifactBytes, type Job, overlap } from "./account.ts"
import { artifactsOf, presign } from "./artifacts.ts"
import { datastreamOf } from "./catalogue.ts"
import { bodyOf, failure, invalid, isObject, iso, listOf, nanosOf, noContent, notFound, page } from "./protocol.ts"
import { checkChoice } from "./schemas.ts"
import { checkAccess, recorded, subscriptionTo } from "./subscriptions.ts"

const timeOf = (name: string, value: unknown): bigint => {
  const text = typeof value === "string" ? value : ""
  if (/^\d{1,19}$/.test(text)) return BigInt(text)
  const [, seconds, fraction = "", zone] = /^([\d-]{10}T[\d:]{8})(?:\.(\d{1,9}))?(Z|[+-]\d\d:\d\d)$/.exec(text) ?? []
  const millis = Date.parse(`${seconds}${zone}`)
  if (seconds === undefined || Number.isNaN(millis)) return invalid(`${name} must be nanoseconds or ISO 8601.`)
  return nanosOf(millis) + BigInt(fraction.padEnd(9, "0"))
}

const startOf = ({ createdAt, endsAt }: Job): number => createdAt + Math.floor((endsAt - createdAt) / 4)

const statusOf = (job: Job, now: number): string => {
  if (job.canceledAt !== undefined) return "canceled"
  // The history of a new account is there whatever the clock says.
  if (now >= job.endsAt || now < job.createdAt) return job.failure === undefined ? "succeeded" : "failed"
  return now < startOf(job) ? "queued" : "running"
}

const isUnfinished = (job: Job, now: number): boolean => ["queued", "running"].includes(statusOf(job, now))

const describe = (job: Job, now: number) => {
  const status = statusOf(job, now)
  const hasStarted = status !== "queued" && (job.canceledAt ?? job.endsAt) >= startOf(job)
  return {
    id: job.id,
    datastream_id: job.datastream.datastream_id,
    start_time: String(job.range.from),
    end_time: String(job.range.to),
    format: job.format,
    format_options: job.formatOptions,
    status,
    reason: status === "failed" ? job.failure : undefined,
    created_at: iso(job.createdAt),
    started_at: hasStarted ? iso(startOf(job)) : null,
    finished_at: isUnfinished(job, now) ? null : iso(job.canceledAt ?? job.endsAt)
  }
}

/** The documented form, which a plain `JSON.parse` cannot read without loss. */
const withBareTimes = (reply: Reply): Reply => ({
  ...reply,
  body: String(reply.body).replace(/("(?:start|end)_time":)"(\d+)"/g, "$1$2")
})

const known = ({ account, params }: AccountRequest): Job => account.jobs.get(params[0] ?? "") ?? notFound("export")

export const create: AccountRoute = (request) => {
  const { account, call, options } = request
  const body = bodyOf(call)
  const { format = "csv", format_options: formatOptions = {} } = body
  const datastream = datastreamOf(body.datastream_id)
  const range = { from: timeOf("start_time", body.start_time), to: timeOf("end_time", body.end_time) }
  if (range.from >= range.to) return invalid("end_time must be after start_time.")
  if (format !== "csv" && format !== "parquet") return invalid("format must be csv or parquet.")
  if (!isObject(formatOptions) || (format === "csv" && Object.keys(formatOptions).length > 0)) {
    return invalid("format_options does not fit the format.")
  }
  checkChoice(account, body.schema, datastream.stream_type)
  checkAccess(request)
  const subscription = subscriptionTo(account, datastream)
  if (subscription === undefined || subscription.status === "deleted") {
    return failure(403, "The account has no subscription to this datastream.")
  }
  const covered = recorded(subscription, call.now)
    .map((span) => overlap(span, range))
    .filter(({ from, to }) => from < to)
  const job: Job = {
    id: account.newId("exp"),
    datastream,
    range,
    covered,
    format,
    formatOptions,
    artifactBytes: options.artifactBytes ?? defaultArtifactBytes,
    createdAt: call.now,
    endsAt: call.now + Duration.toMillis(options.exportTime ?? "1 second"),
    failure: options.exportFailure ?? (covered.length === 0 ? "Nothing was recorded in this range." : undefined),
    canceledAt: undefined
  }
  account.jobs.set(job.id, job)
  return withBareTimes(json(describe(job, call.now), 202))
}

export const list: AccountRoute = (request) => {
  const jobs = [...request.account.jobs.values()].reverse().map((job) => describe(job, request.call.now))
  return withBareTimes(page(request, listOf(jobs), [50, 100]))
}

export const get: AccountRoute = (request) => withBareTimes(json(describe(known(request), request.call.now)))

export const cancel: AccountRoute = (request) => {
  const job = known(request)
  const { now } = request.call
  if (job.canceledAt === undefined && !isUnfinished(job, now)) return invalid("The export has already finished.")
  job.canceledAt ??= now
  return noContent
}

export const download: AccountRoute = (request) => {
  const { call, options } = request
  const job = known(request)
  if (statusOf(job, call.now) !== "succeeded") return invalid("The export has not succeeded.")
  const expiresAt = call.now + Duration.toMillis(options.urlLifetime ?? "1 hour")
  const artifacts = artifactsOf(job).map((artifact) => {
    const { id, bytes, filename } = artifact
    return { id, url: presign(call, job, artifact, expiresAt), bytes, filename }
  })
  return json({ artifacts, count: artifacts.length, total_bytes: artifacts.length * job.artifactBytes })
}

export const billing: AccountRoute = ({ account, call, options }) => {
  const { accessStatus = "ACTIVE" } = options
  const today = new Date(call.now)
  const monthStart = (ahead: number) => Date.UTC(today.getUTCFullYear(), today.getUTCMonth() + ahead)
  const bytes = [...account.jobs.values()]
    .filter((job) => job.createdAt >= monthStart(0) && statusOf(job, call.now) === "succeeded")
    .reduce((sum, job) => sum + artifactsOf(job).length * job.artifactBytes, 0)
  const hasPlan = accessStatus !== "NONE"
  return json({
    access_status: accessStatus,
    plan_code: hasPlan ? (accessStatus === "TRIALING" ? "trial" : "starter") : null,
    usage: { extra_stream_minutes_total: 0, export_gb_total: (bytes / 2 ** 30).toFixed(6), export_gb_extra: 0 },
    grace_until: accessStatus === "GRACE" ? iso(monthStart(1)) : null,
    current_period_end: hasPlan ? iso(monthStart(1)) : null
  })
}
