/**
 * The same job through the built `tidegate batch`, against a sliding window.
 */
import { answered, newFolder, tidegate, writeCalls } from "../harness/cli.ts"
import { printTable, sum, type Target } from "../harness/report.ts"
import { sized } from "../harness/size.ts"
import type { Worker } from "../harness/workers.ts"
import type * as Sandbox from "../workers/sandbox.ts"
import { calls, latency, limit, overlapped, overRounds, type Score, scoreOf, window } from "./setup.ts"

const rounds = sized(3, 1)

const usual = { processes: 1, limit, trueLimit: limit, window, retryAfter: true, serverTime: 0, calls, mostRefused: 0 }
const halved = { ...usual, trueLimit: limit / 2, mostRefused: 30, mostTime: 1.35 }
const slow = { ...usual, limit: 5, trueLimit: 5, window: 1000, serverTime: 3000, calls: sized(60, 10), mostTime: 1.25 }
const perMinute = { ...usual, limit: 100, trueLimit: 100, window: sized(60_000, 5000), calls: 300, mostTime: 1.02 }

const cases = [
  { ...halved, title: "True limit half, with `Retry-After`" },
  { ...halved, title: "True limit half, without it", retryAfter: false },
  { ...usual, title: "One process", mostTime: 1.05 },
  { ...usual, title: "Four processes", processes: 4, mostTime: 1.1 },
  { ...slow, title: "5 a second, answers take 3 s" },
  { ...perMinute, title: "100 a minute, four processes", processes: 4 }
].flatMap((each) => (["SQLite", "Redis"] as const).map((store) => ({ ...each, store })))

const kindOf = (each: (typeof cases)[number]) => {
  if (each.window > window) return "long"
  return each.mostTime <= 1.1 ? "tight" : "loose"
}

export const throughBatch = async (sandbox: Worker<Sandbox.Api>, redisUrl: string): Promise<ReadonlyArray<Target>> => {
  const run = async (each: (typeof cases)[number], seed: number): Promise<Score> => {
    const { retryAfter, serverTime, processes } = each
    const meter = { algorithm: "sliding", limit: each.trueLimit, per: each.window } as const
    const server = await sandbox.call("open", { limits: [meter], latency, retryAfter, serverTime, seed })
    const settings = {
      COINGECKO_RATE_LIMIT: `${each.limit}/${each.window / 1000}s`,
      ...(each.store === "Redis" && { TIDEGATE_REDIS_URL: redisUrl })
    }
    const sharedHome = newFolder()
    const share = each.calls / processes
    const outputs = await Promise.all(
      Array.from({ length: processes }, (_, index) => {
        // With Redis, the processes have nothing else in common, as on four machines.
        const home = each.store === "Redis" ? newFolder() : sharedHome
        return tidegate(["batch", writeCalls(index * share, share)], server.env, home, settings)
      })
    )
    const total = sum(outputs.map(({ stdout }) => answered(stdout)))
    return scoreOf(meter, each.calls, total, await sandbox.call("close", server.url))
  }

  const results = cases.map((each) => ({ each, scores: [] as Array<Score> }))
  const runsOf = (kind: ReturnType<typeof kindOf>, times: number) =>
    results
      .filter(({ each }) => kindOf(each) === kind)
      .flatMap(({ each, scores }) =>
        Array.from({ length: times }, (_, round) => async () => scores.push(await run(each, round + 1)))
      )
  await overlapped(runsOf("long", 1), 2, 2300)
  await overlapped(runsOf("loose", rounds), 9, 2300)
  // Another command starting up beside these would use up their few percent.
  await overlapped(runsOf("tight", rounds), 1, 0)

  const summaries = results.map(({ each, scores }) => ({ ...each, ...overRounds(scores) }))
  printTable(
    "Through `tidegate batch`",
    ["Case", "Store", "Lost", "429s", "Time over the least possible"],
    summaries.map(({ title, store, lost, refused, time }) => [title, store, lost, refused, time.toFixed(3)])
  )
  return summaries.map(({ title, store, lost, refused, time, mostRefused, mostTime }) => ({
    name: `\`batch\`, ${store}. ${title}: at most 0 / ${mostRefused} / ${mostTime}`,
    figure: `${lost} / ${refused} / ${time.toFixed(3)}`,
    isMet: lost === 0 && refused <= mostRefused && time <= mostTime
  }))
}
