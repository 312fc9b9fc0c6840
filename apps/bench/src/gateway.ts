/**
 * `tidegate serve`, as built: the quota that it gives to other processes, its cached answers, and its memory.
 */
import { setTimeout as sleep } from "node:timers/promises"
import { type Server, startBare, startGateway } from "./gateway/servers.ts"
import { atMost, median, printTable, sum, type Target } from "./harness/report.ts"
import { sized } from "./harness/size.ts"
import { startWorker, type Worker } from "./harness/workers.ts"
import { calls, latency, limit, scoreOf, window } from "./quota/setup.ts"
import type * as Caller from "./workers/gatewayCaller.ts"
import type * as Sandbox from "./workers/sandbox.ts"

interface Part {
  readonly rows: ReadonlyArray<ReadonlyArray<string>>
  readonly targets: ReadonlyArray<Target>
}

type Run = (sandbox: Worker<Sandbox.Api>, caller: Worker<Caller.Api>) => Promise<Part>

const noLimit = "1000000/1m"
/** Never merged, and never the same twice. */
const distinct = "/api/v3/simple/supported_vs_currencies?n=#"
const price = "/api/v3/simple/price?ids=bitcoin,ethereum&vs_currencies=usd"

const quota: Run = async (sandbox) => {
  const meter = { algorithm: "sliding", limit, per: window } as const
  const provider = await sandbox.call("open", { limits: [{ limit, per: window }], algorithm: meter.algorithm, latency })
  const { url, stop } = await startGateway(provider.env, `${limit}/${window / 1000}s`)
  const callers = await Promise.all([0, 1, 2, 3].map(() => startWorker<Caller.Api>("gatewayCaller")))
  const requests = calls / callers.length
  const loads = await Promise.all(
    callers.map((caller, index) =>
      caller.call("load", { url, paths: [distinct], requests, connections: requests, first: index * requests })
    )
  )
  await Promise.all([stop(), ...callers.map((caller) => caller.stop())])
  const total = (status: number) => sum(loads.map(({ statuses }) => statuses[status] ?? 0))
  const { lost, refused, time } = scoreOf(meter, calls, total(200), await sandbox.call("close", provider.url))
  const name = `${calls} calls from four processes`
  return {
    rows: [[name, `${lost} lost, ${refused + total(429)} refused, ${time.toFixed(3)} of the least time`]],
    targets: [
      atMost(`${name}, lost`, lost, 0, 0),
      atMost(`${name}, 429s`, refused + total(429), 0, 0),
      atMost(`${name}, time over the least`, time, 1.08, 3)
    ]
  }
}

const merging: Run = async (sandbox, caller) => {
  const provider = await sandbox.call("open", { limits: "none", latency })
  const { url, stop } = await startGateway(provider.env, noLimit)
  const coins = (await (await fetch(`${url}/api/v3/coins/markets?vs_currency=usd`)).json()) as Array<{ id: string }>
  const paths = coins.map(({ id }) => `/api/v3/simple/price?ids=${id}&vs_currencies=usd`)
  const { statuses } = await caller.call("load", { url, paths, requests: 100, connections: 100 })
  const sent = (await sandbox.call("paths", provider.url)).length - 1
  await Promise.all([stop(), sandbox.call("close", provider.url)])
  if (new Set(paths).size !== 100 || statuses[200] !== 100) throw new Error("Not all of 100 prices were answered.")
  const name = "100 callers of different prices, calls"
  return { rows: [[name, String(sent)]], targets: [atMost(name, sent, 4, 0)] }
}

const throughput =
  (answer: string, path: string, requests: number): Run =>
  async (sandbox, caller) => {
    const provider = await sandbox.call("open", { limits: "none" })
    const gateway = await startGateway(provider.env, noLimit)
    const { byteLength } = await (await fetch(gateway.url + path)).arrayBuffer()
    const bare = await startBare(gateway.url + path)
    const round = async ({ url, usage }: Server) => {
      const before = await usage()
      const { statuses, seconds } = await caller.call("load", { url, paths: [path], requests, connections: 32 })
      if (statuses[200] !== requests) throw new Error(`${url} answered ${JSON.stringify(statuses)}.`)
      return { rate: requests / seconds, micros: ((await usage()).cpuMicros - before.cpuMicros) / requests }
    }
    const rounds = []
    while (rounds.length < sized(6, 2)) rounds.push({ ours: await round(gateway), bare: await round(bare) })
    await Promise.all([gateway.stop(), bare.stop(), sandbox.call("close", provider.url)])
    const warm = rounds.slice(1)
    const figure = (side: "ours" | "bare", name: "rate" | "micros") => median(warm.map((both) => both[side][name]))
    const text = (side: "ours" | "bare") =>
      `${figure(side, "rate").toFixed(0)} a second, ${figure(side, "micros").toFixed(0)} µs of CPU each`
    return {
      rows: [[`Cached ${answer}, ${byteLength} bytes`, `${text("ours")}; bare node:http: ${text("bare")}`]],
      targets: [
        atMost(`Cached ${answer}, bare throughput over ours`, figure("bare", "rate") / figure("ours", "rate"), 2)
      ]
    }
  }

const waiting: Run = async (sandbox, caller) => {
  const callers = sized(2000, 100)
  const provider = await sandbox.call("open", { limits: "none" })
  const { url, usage, stop } = await startGateway(provider.env, "1/1h")
  await fetch(`${url}/api/v3/ping`)
  let hasEnded = false
  const load = caller.call("load", { url, paths: [distinct], requests: callers, connections: callers }).finally(() => {
    hasEnded = true
  })
  while (!(await (await fetch(`${url}/metrics`)).text()).includes(`waiting_callers ${callers}\n`)) {
    if (hasEnded) throw new Error(`${callers} callers never waited at once. Is the limit of open files below that?`)
    await sleep(200)
  }
  const sizes: Array<number> = []
  while (sizes.length < 10) sizes.push((await sleep(500).then(() => usage())).residentMegabytes)
  await Promise.all([stop(), load, sandbox.call("close", provider.url)])
  const [name, most] = ["2,000 waiting callers, RSS in MB", Math.max(...sizes)]
  return { rows: [[name, most.toFixed(0)]], targets: [atMost(name, most, 250, 0)] }
}

const memory: Run = async (sandbox, caller) => {
  const provider = await sandbox.call("open", { limits: "none", logSize: 1 })
  const { url, usage, stop } = await startGateway(provider.env, noLimit)
  // Of every 50, one is sent on and fails, and two are refused. None of them adds to the cache, which has a size of its own.
  const paths = [
    ...Array(46).fill(price),
    `${price}&x_cg_pro_api_key=#`,
    "/api/v3/new/#",
    "/ticksupply/exports/#",
    "/#/"
  ]
  const heapAfter = async (first: number, requests: number) => {
    const { statuses } = await caller.call("load", { url, paths, requests, connections: 32, first })
    if (statuses[200] !== requests * 0.94) throw new Error(`The gateway answered ${JSON.stringify(statuses)}.`)
    return (await usage("collect")).heapMegabytes
  }
  const [early, late] = [await heapAfter(0, sized(50_000, 500)), await heapAfter(50_000, sized(150_000, 500))]
  await Promise.all([stop(), sandbox.call("close", provider.url)])
  return {
    rows: [["Heap after 50,000 and 200,000 requests", `${early.toFixed(1)} and ${late.toFixed(1)} MB`]],
    targets: [atMost("Heap after 200,000 requests over that after 50,000", late / early, 1.1)]
  }
}

export const gateway = async (): Promise<ReadonlyArray<Target>> => {
  const [sandbox, caller] = [await startWorker<Sandbox.Api>("sandbox"), await startWorker<Caller.Api>("gatewayCaller")]
  const runs = [
    quota,
    merging,
    throughput("price", price, sized(20_000, 500)),
    throughput("page of markets", "/api/v3/coins/markets?vs_currency=usd", sized(5000, 500)),
    waiting,
    memory
  ]
  const parts: Array<Part> = []
  for (const run of runs) parts.push(await run(sandbox, caller))
  await Promise.all([sandbox.stop(), caller.stop()])
  printTable(
    "Gateway",
    ["Work", "Measured"],
    parts.flatMap(({ rows }) => rows)
  )
  return parts.flatMap(({ targets }) => targets)
}
