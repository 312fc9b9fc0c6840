/**
 * Our client beside the official SDK, alone and behind Bottleneck or p-queue.
 */
import { join } from "node:path"
import { newFolder } from "../harness/cli.ts"
import { printTable, sum, type Target } from "../harness/report.ts"
import { sized } from "../harness/size.ts"
import { startWorker, type Worker } from "../harness/workers.ts"
import type * as Quota from "../workers/quota.ts"
import type * as Sandbox from "../workers/sandbox.ts"
import type { Name } from "./contenders.ts"
import { calls, latency, limit, type Meter, overlapped, overRounds, type Score, scoreOf, window } from "./setup.ts"

const algorithms = ["sliding", "fixed", "bucket"] as const

/** A round for each: how far into a fixed window the job starts. The last straddles its edge. */
const phases = sized([0.3, 0.65, 0.98], [0.3])

const peers = [
  "SDK, defaults",
  "SDK, 100 retries",
  "Bottleneck, reservoir",
  "Bottleneck, minTime",
  "p-queue",
  "p-queue, 5% margin"
] as const

interface Case {
  readonly title: string
  readonly processes: number
  readonly trueLimit: number
  readonly names: ReadonlyArray<Name>
}

const cases: ReadonlyArray<Case> = [
  { title: "True limit half", processes: 1, trueLimit: limit / 2, names: ["Tidegate", ...peers] },
  { title: "One process", processes: 1, trueLimit: limit, names: ["Tidegate", ...peers] },
  {
    title: "Four processes",
    processes: 4,
    trueLimit: limit,
    names: ["Tidegate", "Tidegate, Redis", ...peers, "Bottleneck, Redis"]
  }
]

interface Result {
  readonly name: Name
  /** By algorithm. */
  readonly scores: ReadonlyArray<Score>
}

const isOurs = ({ name }: Result): boolean => name.startsWith("Tidegate")
const meanTime = ({ scores }: Result): number => sum(scores.map(({ time }) => time)) / scores.length
const refusals = ({ scores }: Result): number => sum(scores.map(({ refused }) => refused))
const losesNothing = ({ scores }: Result): boolean => scores.every(({ lost }) => lost === 0)

const targetsOf = ({ title, trueLimit }: Case, results: ReadonlyArray<Result>): ReadonlyArray<Target> => {
  const ours = results.filter(isOurs)
  const scores = ours.flatMap(({ scores }) => scores)
  const lost = sum(scores.map(({ lost }) => lost))
  const refused = sum(ours.map(refusals))
  const slowest = Math.max(...ours.map(meanTime))
  const mostRefusals = Math.max(...ours.map(refusals))
  const [best] = results
    .filter((each) => !isOurs(each) && losesNothing(each) && refusals(each) <= mostRefusals)
    .sort((a, b) => meanTime(a) - meanTime(b))
  return [
    { name: `${title}: nothing lost`, figure: `${lost}`, isMet: lost === 0 },
    ...(trueLimit < limit ? [] : [{ name: `${title}: no 429`, figure: `${refused}`, isMet: refused === 0 }]),
    {
      name: `${title}: faster than every peer that loses nothing and draws no more 429s`,
      figure: `${slowest.toFixed(3)}${best === undefined ? "; there is no such peer" : ` against ${meanTime(best).toFixed(3)} (${best.name})`}`,
      isMet: best === undefined || slowest < meanTime(best)
    }
  ]
}

export const besidePeers = async (sandbox: Worker<Sandbox.Api>, redisUrl: string): Promise<ReadonlyArray<Target>> => {
  const workers = await Promise.all(Array.from({ length: 4 }, () => startWorker<Quota.Api>("quota")))
  let turn = 0

  const run = async (name: Name, processes: number, meter: Meter, phase: number, total = calls): Promise<Score> => {
    const { algorithm } = meter
    const seed = ++turn
    const server = await sandbox.call("open", { limits: [meter], algorithm, latency, retryAfter: true, seed })
    const place = { baseUrl: server.coingecko, processes, redisUrl, sqlitePath: join(newFolder(), "limits.db") }
    // Only a fixed window has a phase. The other runs are spread out, which keeps their bursts apart.
    const offset = (algorithm === "fixed" ? phase : (seed * 0.618) % 1) * window
    const startAt = Math.ceil((Date.now() + 50 - offset) / window) * window + offset
    const share = total / processes
    const answered = await Promise.all(
      Array.from({ length: processes }, async (_, index) => {
        const job = { name, place, startAt, first: index * share, calls: share }
        return (await workers[(seed + index) % workers.length]?.call("run", job)) ?? 0
      })
    )
    return scoreOf(meter, total, sum(answered), await sandbox.call("close", server.url))
  }

  const everyone = [...new Set(cases.flatMap(({ names }) => names))]
  const warmUp = (name: Name) => run(name, 4, { algorithm: "sliding", limit, per: window }, 0, limit * 2)
  await Promise.all(everyone.map(warmUp))

  const scores = new Map<string, Array<Score>>()
  // One contender at a time, so that none is slowed by another's retries.
  for (const name of everyone) {
    const runs = cases
      .filter(({ names }) => names.includes(name))
      .flatMap(({ title, processes, trueLimit }) =>
        phases.flatMap((phase) =>
          algorithms.map((algorithm) => async () => {
            const score = await run(name, processes, { algorithm, limit: trueLimit, per: window }, phase)
            scores.set(title + name + algorithm, [...(scores.get(title + name + algorithm) ?? []), score])
          })
        )
      )
    await overlapped(runs, 18, 150)
  }
  await Promise.all(workers.map((worker) => worker.stop()))

  return cases.flatMap((each) => {
    const results = each.names.map((name) => ({
      name,
      scores: algorithms.map((algorithm) => overRounds(scores.get(each.title + name + algorithm) ?? []))
    }))
    const cell = ({ lost, refused, time }: Score) => `${lost} / ${refused} / ${lost > 0 ? "-" : time.toFixed(3)}`
    printTable(
      `${each.title}: lost / 429s / time over the least possible`,
      ["Client", "Sliding", "Fixed", "Bucket", "Mean time"],
      results.map((result) => [
        result.name,
        ...result.scores.map(cell),
        losesNothing(result) ? meanTime(result).toFixed(3) : "-"
      ])
    )
    return targetsOf(each, results)
  })
}
