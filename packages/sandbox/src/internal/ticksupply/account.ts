/** What the stand-in remembers about one account. */
import { max, min } from "effect/BigInt"
import type { Reply } from "../standIn.ts"
import { type Datastream, datastreamOf } from "./catalogue.ts"
import { type Fields, idOf, nanosOf, type Request } from "./protocol.ts"

export interface Span {
  readonly id: string
  readonly startedAt: number
  endedAt: number | undefined
}

export interface Subscription {
  readonly id: string
  readonly datastream: Datastream
  readonly createdAt: number
  status: "active" | "paused" | "deleted"
  spans: Array<Span>
}

/** In nanoseconds. `to` is exclusive. */
export interface Period {
  readonly from: bigint
  readonly to: bigint
}

/** Empty, or inside out, where they do not meet. */
export const overlap = (a: Period, b: Period): Period => ({ from: max(a.from, b.from), to: min(a.to, b.to) })

export interface Job {
  readonly id: string
  readonly datastream: Datastream
  readonly range: Period
  /** The parts of the range that were recorded. */
  readonly covered: ReadonlyArray<Period>
  readonly format: "csv" | "parquet"
  readonly formatOptions: Fields
  readonly artifactBytes: number
  readonly createdAt: number
  readonly endsAt: number
  readonly failure: string | undefined
  canceledAt: number | undefined
}

export interface ExportSchema {
  readonly id: string
  readonly name: string
  readonly category: string
  readonly isBuiltIn: boolean
  readonly createdAt: number
  version: number
  content: Fields
  draft: Fields | undefined
}

export interface Account {
  /** Oldest first, as are the others. */
  readonly subscriptions: Map<string, Subscription>
  readonly jobs: Map<string, Job>
  readonly schemas: Map<string, ExportSchema>
  /** The first answer under each idempotency key, with the request that it answered. */
  readonly answers: Map<string, { readonly request: string; readonly reply: Reply; readonly at: number }>
  /** Unique in the sandbox, and the same in every run. */
  readonly newId: (prefix: string) => string
}

export interface AccountRequest extends Request {
  readonly account: Account
}

export type AccountRoute = (request: AccountRequest) => Reply

export const defaultArtifactBytes = 200_000

export const makeAccount = (ordinal: number): Account => {
  let issued = 0
  const newId = (prefix: string) => idOf(prefix, ordinal, issued++)
  return { subscriptions: new Map(), jobs: new Map(), schemas: new Map(), answers: new Map(), newId }
}

/** A subscription since 1 January 2024, paused for the whole of the 2nd, and an export of its first three hours. */
export const addHistory = (account: Account, artifactBytes: number): void => {
  const day = (date: number, hour = 0) => Date.UTC(2024, 0, date, hour)
  const datastream = datastreamOf(1)
  const subscription: Subscription = {
    id: account.newId("sub"),
    datastream,
    createdAt: day(1),
    status: "active",
    spans: [
      { id: account.newId("spn"), startedAt: day(1), endedAt: day(2) },
      { id: account.newId("spn"), startedAt: day(3), endedAt: undefined }
    ]
  }
  const range = { from: nanosOf(day(1)), to: nanosOf(day(1, 3)) }
  const job: Job = {
    id: account.newId("exp"),
    datastream,
    range,
    covered: [range],
    format: "csv",
    formatOptions: {},
    artifactBytes,
    createdAt: day(1, 4),
    endsAt: day(1, 4) + 2000,
    failure: undefined,
    canceledAt: undefined
  }
  account.subscriptions.set(subscription.id, subscription)
  account.jobs.set(job.id, job)
}
