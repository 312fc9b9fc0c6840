/**
 * The cost of a call: client CPU time with the whole path on, over that of the official SDK.
 */
import { atMost, median, printTable, type Target } from "./harness/report.ts"
import { startWorker, type Worker } from "./harness/workers.ts"
import type * as Cost from "./workers/cost.ts"
import type * as Sandbox from "./workers/sandbox.ts"

const rounds = 7
const warmUpRounds = 3

const clients = ["sdk", "undici", "node:http", "fetch"] as const

const responses = [
  { response: "tiny", title: "Tiny", calls: 1500, leastSize: 1, most: 1 },
  { response: "markets", title: "`/coins/markets`, 250 rows", calls: 50, leastSize: 250, most: 1.2 },
  { response: "chart", title: "`market_chart`, 3 × 2,160 points", calls: 50, leastSize: 2160, most: 1.4 }
] as const

const largePaths = {
  "/coins/markets": "?vs_currency=usd&per_page=250",
  "/coins/bitcoin/market_chart": "?vs_currency=usd&days=90"
}

/** The large answers, made once and then replayed, or the benchmark would mostly wait for the sandbox. */
const replays = async (sandbox: Worker<Sandbox.Api>) => {
  const server = await sandbox.call("open", {})
  const faults = Object.entries(largePaths).map(async ([path, query]) => {
    const response = await fetch(server.coingecko + path + query)
    const headers = { "content-type": "application/json" }
    return { kind: "reply", path, headers, body: await response.text(), times: Number.MAX_SAFE_INTEGER } as const
  })
  return Promise.all(faults).finally(() => sandbox.call("close", server.url))
}

/** Microseconds a call, by client and round. The clients take turns, so that a busy moment hits them alike. */
const measure = async (
  processes: ReadonlyArray<{ readonly client: Cost.Client; readonly worker: Worker<Cost.Api> }>,
  baseUrl: string,
  { response, calls, leastSize }: (typeof responses)[number]
) => {
  const runs = processes.map((each) => ({ ...each, micros: [] as Array<number> }))
  for (const { client, worker } of runs) await worker.call("connect", { client, baseUrl })
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const { client, worker, micros } of round % 2 === 0 ? runs : runs.toReversed()) {
      const { size = 0, ...cost } = await worker.call("measure", { response, calls })
      if (size < leastSize) throw new Error(`${client} got ${size} items of ${response}, not ${leastSize}.`)
      if (round >= 0) micros.push(cost.micros)
    }
  }
  return runs
}

export const cost = async (): Promise<ReadonlyArray<Target>> => {
  const sandbox = await startWorker<Sandbox.Api>("sandbox")
  const faults = await replays(sandbox)
  const processes = await Promise.all(
    clients.map(async (client) => ({ client, worker: await startWorker<Cost.Api>("cost") }))
  )
  const rows: Array<Array<string>> = []
  const targets: Array<Target> = []
  for (const kind of responses) {
    // The sandbox compresses nothing under 1 KiB.
    for (const gzip of kind.response === "tiny" ? [false] : [false, true]) {
      const server = await sandbox.call("open", { limits: "none", logSize: 1, gzip, faults })
      const [sdk, ...ours] = await measure(processes, server.coingecko, kind)
      const { requests } = await sandbox.call("close", server.url)
      if (requests !== clients.length * (warmUpRounds + rounds) * kind.calls) {
        throw new Error(`The server saw ${requests} requests, which is not one for each call.`)
      }
      const base = sdk?.micros ?? []
      const title = `${kind.title}${gzip ? ", gzip" : ""}`
      const cells = ours.map(({ client, micros }) => {
        const ratio = median(micros.map((value, round) => value / (base[round] ?? Number.NaN)))
        if (client === "undici") targets.push(atMost(`${title}, CPU over the SDK's`, ratio, kind.most))
        return `${median(micros).toFixed(0)} (${ratio.toFixed(2)})`
      })
      rows.push([title, median(base).toFixed(0), ...cells])
    }
  }
  await Promise.all([sandbox.stop(), ...processes.map(({ worker }) => worker.stop())])
  const header = ["Response", "Official SDK", ...clients.slice(1).map((client) => `Ours, ${client}`)]
  printTable("CPU microseconds a call (and over the SDK's)", header, rows)
  return targets
}
