/**
 * The cost of a call: client CPU time with the whole path on, over that of the official SDK.
 */
import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import type { Recording } from "../../../test-support/recordings.ts"
import { atMost, cannotRun, median, printTable, type Target } from "./harness/report.ts"
import { sized } from "./harness/size.ts"
import { startWorker, type Worker } from "./harness/workers.ts"
import type * as Cost from "./workers/cost.ts"
import type * as Replay from "./workers/replay.ts"

const rounds = sized(12, 4)
const warmUpRounds = sized(4, 1)

const titles = { sdk: "Official SDK", promise: "Promise client", effect: "Effect client", floor: "Floor" } as const
const clients = Object.keys(titles) as ReadonlyArray<Cost.Client>

const referenceFolder = process.env.TIDEGATE_REFERENCE ?? fileURLToPath(new URL("../../../../shared", import.meta.url))

const recorded = (name: string): Recording["response"] =>
  JSON.parse(readFileSync(join(referenceFolder, "recordings", "coingecko", `${name}.json`), "utf8")).response

interface Case {
  readonly response: Cost.Response
  readonly title: string
  readonly body: unknown
  readonly calls: number
  readonly most: number
}

type Micros = Record<Cost.Client, Array<number>>

/** Microseconds a call, by client and round. The clients take turns in a changing order, so noise hits them alike. */
const measure = async (server: Worker<Replay.Api>, baseUrl: string, { response, body, calls }: Case) => {
  const runs = await Promise.all(clients.map(async (client) => ({ client, ...(await startWorker<Cost.Api>("cost")) })))
  for (const { client, call } of runs) {
    await call("connect", { client, baseUrl })
    if ((await call("answer", response)) !== JSON.stringify(body)) throw new Error(`${client} changed the answer.`)
  }
  const micros: Micros = { sdk: [], promise: [], effect: [], floor: [] }
  for (let round = 0; round < warmUpRounds + rounds; round++) {
    const first = round % runs.length
    for (const { client, call } of [...runs.slice(first), ...runs.slice(0, first)]) {
      const measured = await call("measure", { response, calls })
      if (round >= warmUpRounds) micros[client].push(measured)
    }
  }
  await Promise.all(runs.map(({ stop }) => stop()))
  const requests = await server.call("requests", undefined)
  if (requests !== clients.length * (1 + (warmUpRounds + rounds) * calls)) {
    throw new Error(`The server saw ${requests} requests, which is not one for each call.`)
  }
  return micros
}

export const cost = async (): Promise<ReadonlyArray<Target>> => {
  if (!existsSync(referenceFolder)) return cannotRun("cost", "set TIDEGATE_REFERENCE to the reference data")
  const markets = recorded("coins-markets.6")
  const chart = recorded("coins-id-market-chart.3")
  const cases: ReadonlyArray<Case> = [
    { response: "tiny", title: "Tiny", body: { bitcoin: { usd: 67_187.34 } }, calls: sized(1500, 100), most: 1 },
    { response: "markets", title: "Markets, 250 rows", body: markets.body, calls: sized(80, 10), most: 0.9 },
    { response: "chart", title: "Chart, 3 × 2,457 points", body: chart.body, calls: sized(80, 10), most: 0.9 }
  ]

  const server = await startWorker<Replay.Api>("replay")
  const baseUrl = await server.call("listen", undefined)
  const rows: Array<Array<string>> = []
  const targets: Array<Target> = []
  for (const each of cases) {
    await server.call("answerWith", { headers: markets.headers ?? {}, text: JSON.stringify(each.body) })
    const micros = await measure(server, baseUrl, each)
    const ratioOf = (client: Cost.Client) =>
      median(micros[client].map((value, round) => value / (micros.sdk[round] ?? Number.NaN)))
    const cell = (client: Cost.Client) =>
      `${median(micros[client]).toFixed(0)}${client === "sdk" ? "" : ` (${ratioOf(client).toFixed(2)})`}`
    rows.push([each.title, ...clients.map(cell)])
    for (const client of ["promise", "effect"] as const) {
      targets.push(atMost(`${each.title}, ${titles[client]}, CPU over the SDK's`, ratioOf(client), each.most))
    }
  }
  await server.stop()
  printTable("CPU microseconds a call (and over the SDK's)", ["Response", ...Object.values(titles)], rows)
  return targets
}
