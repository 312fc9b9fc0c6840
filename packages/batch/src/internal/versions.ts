/**
 * Finds the unfinished batches that this one is a later version of: those of which it has at least half the calls. A
 * job's name is a digest of its input, so the store also keeps a short list of unfinished batches, with samples.
 */
import { JobStore, type JobStoreError, type Run } from "@tidegate/queue/JobStore"
import * as NamedJob from "@tidegate/queue/NamedJob"
import * as Effect from "effect/Effect"
import * as Hash from "effect/Hash"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Calls, Clients } from "../Calls.ts"

const List = Schema.parseJson(Schema.Array(Schema.Struct({ name: Schema.String, sample: Schema.Array(Schema.Number) })))
type List = typeof List.Type

const Name = Schema.parseJson(Schema.Array(Schema.Unknown))

const listName = '["unfinished batches",1]'
const listId = "list"
const longestList = 50
const sampleSize = 32

/** What a batch runs. */
export interface Input<E = never> {
  readonly calls: Calls<E>
  readonly clients: Clients
  /** Opened under `jobName`. */
  readonly job: NamedJob.NamedJob
  /** Takes nothing from earlier versions of this batch. Pass what the job was opened with. Default: false. */
  readonly restart?: boolean | undefined
}

/** The name to open a batch's job under. */
export const jobName = ({ digest }: Calls<unknown>, clients: Clients): string =>
  JSON.stringify(["batch", 1, digest, ...Array.from(clients.values(), ({ info }) => info.account)])

const accountsIn = (name: string): ReadonlyArray<string> =>
  Option.getOrElse(Schema.decodeUnknownOption(Name)(name), () => [])
    .slice(3)
    .map(String)

export interface Version {
  readonly run: Run
  readonly accounts: ReadonlyArray<string>
}

export interface Versions {
  /** The saved results of the earlier versions, latest first. */
  readonly earlier: ReadonlyArray<Version>
  /** Lets a later version find this one. */
  readonly register: Effect.Effect<void, JobStoreError>
  /** Finishes the earlier versions, whose results would otherwise serve every later run. */
  readonly conclude: (isFinished: boolean) => Effect.Effect<void, JobStoreError>
}

export const findVersions = <E>({
  calls,
  job: { name },
  restart
}: Input<E>): Effect.Effect<Versions, E | JobStoreError, JobStore | Scope.Scope> =>
  Effect.gen(function* () {
    const stored = yield* (yield* JobStore).open(listName)
    const read = Effect.map(stored.get(listId), (text) =>
      Option.getOrElse(Schema.decodeUnknownOption(List)(text), (): List => [])
    )
    const update = (change: (list: List) => List) =>
      Effect.flatMap(read, (list) => stored.save(listId, Schema.encodeSync(List)(change(list))))

    const others = (yield* read).filter((entry) => entry.name !== name)
    const missing = new Set(others.flatMap(({ sample }) => sample))
    const sample: Array<number> = []
    const stride = Math.ceil(calls.total / sampleSize)
    let position = 0
    yield* Stream.runForEachChunk(calls.stream, (chunk) =>
      Effect.sync(() => {
        for (const { provider, path } of chunk) {
          const hash = Hash.string(`${provider} ${path}`)
          missing.delete(hash)
          if (position++ % stride === 0) sample.push(hash)
        }
      })
    )
    const names = others
      .filter(
        ({ sample }) => sample.length > 0 && sample.filter((hash) => missing.has(hash)).length <= sample.length / 2
      )
      .map((entry) => entry.name)
    const earlier = yield* Effect.forEach(names, (other) =>
      Effect.map(NamedJob.open(other, { dryRun: true }), ({ run }) => ({ run, accounts: accountsIn(other) }))
    )

    return {
      earlier: restart ? [] : earlier,
      register: update((list) =>
        [{ name, sample }, ...list.filter((entry) => entry.name !== name)].slice(0, longestList)
      ),
      conclude: (isFinished) =>
        Effect.zipRight(
          Effect.forEach(earlier, ({ run }) => run.finish),
          update((list) => list.filter((entry) => (entry.name === name ? !isFinished : !names.includes(entry.name))))
        )
    }
  })
