/**
 * Real processes that share a store, and the tests that every shared store must pass with them.
 */
import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync } from "node:fs"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import { setTimeout } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import type { Policy } from "@tidegate/rate-limiter/Limits"
import { build } from "esbuild"
import { assert, inject, it, type TestContext } from "vitest"
import type { Server } from "./servers.ts"

export interface Task {
  readonly name: string
  readonly calls: number
  readonly policy: Policy
  readonly concurrency?: number
  /** Calls go through the cache, and are named by this in place of the job's name. */
  readonly cachedAs?: string
}

const pathOf = (name: string) => fileURLToPath(new URL(name, import.meta.url))

// A bundle starts several times faster than the sources do, and these tests start many workers.
const root = mkdtempSync(join(inject("scratch"), "workers-"))
const script = join(root, "worker.cjs")
await build({
  entryPoints: [pathOf("worker.ts")],
  outfile: script,
  bundle: true,
  platform: "node",
  conditions: ["@tidegate/source"],
  external: ["libsql"]
})

export const roomy: Policy = { windows: [{ limit: 1000, per: 1000 }] }

export const idsOf = ({ name, calls, cachedAs = name }: Task) =>
  Array.from({ length: calls }, (_, index) => `${cachedAs}${index + 1}`)

/** An API that echoes ids, and a way to start workers against it. All of it ends with the test. */
export const makeRig = async ({ onTestFinished, signal }: TestContext, settings: Record<string, string> = {}) => {
  const home = mkdtempSync(join(root, "home-"))
  const arrivals: Array<string> = []
  const withheld: Array<() => void> = []
  let answerUpTo = Number.POSITIVE_INFINITY
  const api = createServer((request, response) => {
    const id = request.url?.slice(1) ?? ""
    if (arrivals.push(id) <= answerUpTo) response.end(id)
    else withheld.push(() => response.end(id))
  }).listen(0, "127.0.0.1")
  await once(api, "listening")
  const url = `http://127.0.0.1:${(api.address() as AddressInfo).port}`

  const children: Array<ChildProcess> = []
  onTestFinished(() => {
    for (const child of children) child.kill("SIGKILL")
    api.close().closeAllConnections()
  })

  const start = (task: Task) => {
    const child = spawn(process.execPath, [script, JSON.stringify({ ...task, url })], {
      env: { NODE_PATH: pathOf("../packages/store-sql/node_modules"), TIDEGATE_HOME: home, ...settings }
    })
    children.push(child)
    let output = ""
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
    const closed = once(child, "close")
    return {
      hasSaid: (text: string) => output.includes(text),
      kill: () => child.kill("SIGKILL") && closed,
      /** The worker exits by itself, with every result in order. */
      succeeds: async () => {
        assert.equal((await closed)[0], 0, output)
        assert.include(output, `results ${idsOf(task).join()}\n`)
      }
    }
  }

  return {
    home,
    arrivals,
    start,
    until: async (isMet: () => boolean) => {
      while (!isMet()) await setTimeout(10, undefined, { signal })
    },
    /** Requests past this count get no answer until it is set again. */
    answerUpTo: (count = Number.POSITIVE_INFINITY) => {
      answerUpTo = count
      for (const answer of withheld.splice(0)) answer()
    }
  }
}

type Settings = () => Promise<Record<string, string>>

/** `settings` gives the environment of an empty store. */
export const sharingContract = (settings: Settings) => {
  it("holds two processes to one limit", async (context) => {
    const { start, until, arrivals } = await makeRig(context, await settings())
    const policy: Policy = { windows: [{ limit: 30, per: "1 hour" }] }
    const workers = ["a", "b"].map((name) => start({ name, calls: 40, policy }))
    await until(() => arrivals.length >= 30 && workers.every(({ hasSaid }) => hasSaid("waiting window")))
    await setTimeout(200)
    assert.lengthOf(arrivals, 30)
  })

  it("makes each call once, waits for a slow process, and not for a killed one", async (context) => {
    const { start, until, arrivals, answerUpTo } = await makeRig(context, await settings())
    const task = (name: string) => ({ name, cachedAs: "x", calls: 30, policy: roomy, concurrency: 3 })
    answerUpTo(6)
    const doomed = start(task("a"))
    await until(() => arrivals.length === 9)
    const survivors = [start(task("b")), start(task("c"))]
    // Longer than a lease lasts without being renewed.
    await setTimeout(3500)
    assert.lengthOf(arrivals, 9)
    await doomed.kill()
    answerUpTo()
    for (const survivor of survivors) await survivor.succeeds()
    assert.sameMembers(arrivals, [...idsOf(task("a")), ...arrivals.slice(6, 9)])
  })

  it("frees the slots of a killed process, and keeps its calls counted", async (context) => {
    const { start, until, arrivals, answerUpTo } = await makeRig(context, await settings())
    const policy: Policy = { windows: [{ limit: 10, per: "1 hour" }], concurrency: 3 }
    answerUpTo(0)
    const doomed = start({ name: "a", calls: 10, policy })
    await until(() => arrivals.length === 3)
    await doomed.kill()
    answerUpTo()
    const survivor = start({ name: "b", calls: 10, policy })
    await until(() => arrivals.length >= 10 && survivor.hasSaid("waiting window"))
    await setTimeout(200)
    assert.lengthOf(arrivals, 10)
  })
}

export const restartContract = (server: () => Server, settings: Settings) =>
  it("sends nothing while the server is down in the middle of a job, and loses nothing", async (context) => {
    const { start, until, arrivals, answerUpTo } = await makeRig(context, await settings())
    const tasks = ["a", "b"].map((name) => ({ name, calls: 30, policy: roomy, concurrency: 4 }))
    answerUpTo(12)
    const workers = tasks.map(start)
    await until(() => arrivals.length === 12 + 2 * 4)
    await server().stop()
    answerUpTo()
    await setTimeout(700)
    assert.lengthOf(arrivals, 20)
    await server().start()
    for (const worker of workers) await worker.succeeds()
    assert.sameMembers(arrivals, tasks.flatMap(idsOf))
  })
