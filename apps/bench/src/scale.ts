/**
 * Large jobs through the built command, a long line at the limiter, and the time to start.
 */
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { answered, cliFile, newFolder, runNode, tidegate, unlimited, writeCalls } from "./harness/cli.ts"
import { atMost, medians, printTable, sum, type Target } from "./harness/report.ts"
import { sized } from "./harness/size.ts"
import { startWorker, type Worker } from "./harness/workers.ts"
import type * as Sandbox from "./workers/sandbox.ts"
import type * as Waiters from "./workers/waiters.ts"

interface Part {
  readonly rows: ReadonlyArray<ReadonlyArray<string>>
  readonly targets: ReadonlyArray<Target>
}

const rowOf = (work: string, { seconds, peakMegabytes }: { seconds: number; peakMegabytes: number }, more = "") => [
  work,
  `${seconds.toFixed(2)} s, peak RSS ${peakMegabytes.toFixed(0)} MB${more}`
]

const largestCoins = async (baseUrl: string, amount: number): Promise<Array<{ id: string; ath: number | null }>> => {
  const pages = Array.from({ length: amount / 250 }, async (_, index) => {
    const response = await fetch(`${baseUrl}/coins/markets?vs_currency=usd&per_page=250&page=${index + 1}`)
    return (await response.json()) as Array<{ id: string; ath: number | null }>
  })
  return (await Promise.all(pages)).flat()
}

const ath = async (sandbox: Worker<Sandbox.Api>): Promise<Part> => {
  const server = await sandbox.call("open", { limits: "none", latency: 50, logSize: 100_000 })
  // The few without a high would go to the on-chain sources, which is other work than the smaller list has.
  const coins = (await largestCoins(server.coingecko, sized(20_000, 2500))).filter(({ ath }) => ath !== null)
  const run = (list: typeof coins) => async () => {
    const home = newFolder()
    const file = join(home, "coins.txt")
    writeFileSync(file, list.map(({ id }) => id).join("\n"))
    const callsBefore = (await sandbox.call("paths", server.url)).length
    const args = ["ath", "--file", file, "--format", "json"]
    const { stdout, ...cost } = await tidegate(args, server.env, home, unlimited(server.env))
    const rows: Array<{ id: string; ath: number | null }> = JSON.parse(stdout)
    const wrong = list.find(({ id, ath }, index) => rows[index]?.id !== id || rows[index].ath !== ath)
    if (wrong !== undefined) throw new Error(`ath gave a wrong row for ${wrong.id}.`)
    const paths = (await sandbox.call("paths", server.url)).slice(callsBefore)
    const stats = await tidegate(["cache", "stats", "--format", "json"], server.env, home)
    return {
      ...cost,
      calls: paths.length,
      marketCalls: paths.filter((path) => path.includes("/coins/markets")).length,
      cachedMegabytes: sum(JSON.parse(stats.stdout).map(({ bytes }: { bytes: number }) => bytes)) / 1e6
    }
  }
  const small = await medians(sized(5, 1), run(coins.slice(0, 2000)))
  const large = await medians(sized(3, 1), run(coins))
  await sandbox.call("close", server.url)
  const details = ({ calls, marketCalls, cachedMegabytes }: typeof small) =>
    `, ${calls} calls (${marketCalls} for markets), ${cachedMegabytes.toFixed(1)} MB cached`
  return {
    rows: [
      rowOf("`ath`, 2,000 coins", small, details(small)),
      rowOf(`\`ath\`, ${coins.length.toLocaleString("en")} coins`, large, details(large))
    ],
    targets: [
      atMost("`ath`, 2,000 coins, market calls", small.marketCalls, 8, 0),
      atMost("`ath`, 2,000 coins, seconds", small.seconds, 1.6),
      atMost("`ath`, 2,000 coins, peak RSS in MB", small.peakMegabytes, 150, 0),
      atMost("`ath`, 2,000 coins, cached MB", small.cachedMegabytes, 25, 1),
      atMost(
        "`ath`, time a coin in the large list over the small",
        large.seconds / coins.length / (small.seconds / 2000),
        1
      )
    ]
  }
}

const batch = async (sandbox: Worker<Sandbox.Api>): Promise<Part> => {
  const server = await sandbox.call("open", { limits: "none", logSize: 1 })
  const run = (amount: number) => async () => {
    const args = ["batch", writeCalls(0, amount)]
    const { stdout, ...cost } = await tidegate(args, server.env, newFolder(), unlimited(server.env))
    if (answered(stdout) !== amount) throw new Error(`batch answered ${answered(stdout)} of ${amount} calls.`)
    return cost
  }
  const calls = sized(2500, 50)
  const small = await medians(sized(3, 1), run(calls))
  const large = await medians(sized(3, 1), run(calls * 10))
  const title = (amount: number) => `\`batch\`, ${amount.toLocaleString("en")} calls`
  await sandbox.call("close", server.url)
  return {
    rows: [rowOf(title(calls), small), rowOf(title(calls * 10), large)],
    targets: [
      atMost("`batch`, time for 10 times the calls", large.seconds / small.seconds, 10, 1),
      atMost("`batch`, peak RSS for 10 times the calls", large.peakMegabytes / small.peakMegabytes, 1.25)
    ]
  }
}

const waiters = async (): Promise<Part> => {
  const perGrant = async (callers: number) => {
    const worker = await startWorker<Waiters.Api>("waiters")
    return worker.call("microsPerGrant", { callers, grants: sized(100_000, 1000) }).finally(worker.stop)
  }
  const { few, many } = await medians(sized(3, 1), async () => ({
    few: await perGrant(1000),
    many: await perGrant(sized(100_000, 2000))
  }))
  return {
    rows: [
      ["1,000 callers waiting", `${few.toFixed(1)} µs of CPU a grant`],
      ["100,000 callers waiting", `${many.toFixed(1)} µs of CPU a grant`]
    ],
    targets: [atMost("A grant with 100,000 waiting, over one with 1,000", many / few, 2)]
  }
}

const help = async (): Promise<Part> => {
  const { bare, ours } = await medians(sized(21, 1), async () => ({
    bare: (await runNode(["-e", "0"])).seconds * 1000,
    ours: (await runNode([cliFile, "--help"])).seconds * 1000
  }))
  return {
    rows: [["`tidegate --help`", `${ours.toFixed(0)} ms; \`node -e 0\` takes ${bare.toFixed(0)} ms`]],
    targets: [atMost("`tidegate --help` over `node -e 0`", ours / bare, 3.5)]
  }
}

export const scale = async (): Promise<ReadonlyArray<Target>> => {
  const sandbox = await startWorker<Sandbox.Api>("sandbox")
  const parts = [await ath(sandbox), await batch(sandbox), await waiters(), await help()]
  await sandbox.stop()
  printTable(
    "Scale",
    ["Work", "Measured"],
    parts.flatMap(({ rows }) => rows)
  )
  return parts.flatMap(({ targets }) => targets)
}
