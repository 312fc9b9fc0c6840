import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { setTimeout } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import * as PgClient from "@effect/sql-pg/PgClient"
import { afterAll, assert, beforeAll, describe, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { vi } from "vitest"
import { describeIf } from "../../../test-support/needs.ts"
import { hasPostgres, type Server, startPostgres } from "../../../test-support/servers.ts"
import { idsOf, makeRig, restartContract, roomy, sharingContract } from "../../../test-support/workers.ts"

vi.setConfig({ maxConcurrency: 20 })

const cwd = fileURLToPath(new URL("..", import.meta.url))

const jobTests = (settings) => {
  it("goes on after two kills, and repeats only the calls that were in flight", async (context) => {
    const { start, until, arrivals, answerUpTo } = await makeRig(context, await settings())
    const task = { name: "a", calls: 60, policy: roomy, concurrency: 4 }
    for (const answered of [15, 40]) {
      answerUpTo(answered)
      const worker = start(task)
      await until(() => arrivals.length === answered + 4)
      await worker.kill()
    }
    answerUpTo()
    await start(task).succeeds()
    assert.lengthOf(arrivals, 60 + 2 * 4)
  })

  it("gives two processes in the same job every result, and then starts afresh", async (context) => {
    const { start, until, arrivals, answerUpTo } = await makeRig(context, await settings())
    const task = { name: "a", calls: 60, policy: roomy, concurrency: 4 }
    answerUpTo(0)
    const workers = [start(task), start(task)]
    await until(() => arrivals.length === 8)
    answerUpTo()
    for (const worker of workers) await worker.succeeds()
    arrivals.length = 0
    await start(task).succeeds()
    assert.sameMembers(arrivals, idsOf(task))
  })
}

const sqliteTests = () => {
  sharingContract(async () => ({}))
  jobTests(async () => ({}))

  it("goes on when a process is killed while it holds the lock", async (context) => {
    const { start, until, arrivals, answerUpTo, home } = await makeRig(context)
    const task = { name: "a", calls: 20, policy: roomy, concurrency: 2 }
    answerUpTo(5)
    const worker = start(task)
    await until(() => arrivals.length === 7)
    const holdLock = `const database = new (require("libsql"))(process.argv[1])
      database.exec("PRAGMA busy_timeout = 9000; BEGIN IMMEDIATE; DELETE FROM tidegate_results")
      console.log("locked")
      process.stdin.on("data", () => database.close())`
    const holder = spawn(process.execPath, ["-e", holdLock, join(home, "tidegate.db")], { cwd })
    context.onTestFinished(() => void holder.kill())
    await once(holder.stdout, "data")
    answerUpTo()
    await setTimeout(300)
    assert.lengthOf(arrivals, 7)
    holder.kill("SIGKILL")
    await worker.succeeds()
    assert.sameMembers(arrivals, idsOf(task))
  })

  it("never loads PostgreSQL's driver", async (context) => {
    const { home } = await makeRig(context)
    const script = `import { createRequire } from "node:module"
      import * as Effect from "effect/Effect"
      import { layerConfig } from "./src/SqlStore.ts"
      await Effect.runPromise(Effect.provide(Effect.void, layerConfig()))
      console.log(Object.keys(createRequire(import.meta.url).cache).join())`
    const flags = ["--conditions=@tidegate/source", "--import", "tsx", "--input-type=module", "-e", script]
    const { stdout: loaded } = await promisify(execFile)(process.execPath, flags, { cwd, env: { TIDEGATE_HOME: home } })
    assert.match(loaded, /node_modules.libsql/)
    assert.notMatch(loaded, /node_modules.pg/)
  })
}

/** A server for the enclosing suite. `settings` gives an empty database on it. */
const usePostgres = () => {
  let server: Server
  let databases = 0
  beforeAll(async () => {
    server = await startPostgres()
  })
  afterAll(() => server?.dispose())
  const settings = async () => {
    const name = `empty${++databases}`
    await Effect.flatMap(PgClient.PgClient, (sql) => sql.unsafe(`CREATE DATABASE ${name}`)).pipe(
      Effect.provide(PgClient.layer({ url: Redacted.make(server.url), connectTimeout: "1 minute" })),
      Effect.runPromise
    )
    return { TIDEGATE_DATABASE_URL: server.url.replace(/postgres$/, name) }
  }
  return { server: () => server, settings }
}

// The tests mostly wait, each on a store of its own.
describe.concurrent("between processes", () => {
  describeIf(hasPostgres, "PostgreSQL (initdb and postgres)", "PostgreSQL", () => {
    const { settings } = usePostgres()
    sharingContract(settings)
    jobTests(settings)
  })

  describeIf(hasPostgres, "PostgreSQL (initdb and postgres)", "PostgreSQL that restarts", () => {
    const { server, settings } = usePostgres()
    restartContract(server, settings)
  })

  describe("SQLite", sqliteTests)
})
