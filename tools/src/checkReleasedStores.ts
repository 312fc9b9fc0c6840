/**
 * Has each release's own command fill SQLite, PostgreSQL and Redis, and then opens them with today's. Build first.
 */
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { mkdtempSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import type * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"
import { type Server, startPostgres, startRedis } from "../../test-support/servers.ts"
import { scratch } from "./outside.ts"
import { commandOf, releases } from "./releases.ts"
import { providers, root } from "./workspace.ts"

type Settings = Readonly<Record<string, string>>

interface Ended {
  readonly status: number | null
  readonly stdout: string
  readonly stderr: string
  /** The paths that the providers were asked for. */
  readonly calls: ReadonlyArray<string>
}

/** Runs a command on the stores under test. It is ended once its stderr matches `until`. */
type Command = (args: string, settings?: Settings, until?: RegExp) => Promise<Ended>

/** Each stores something with the release, and gives the check that today's command finds it. */
type Case = (released: Command, home: string, sandbox: Sandbox.Service) => Promise<(current: Command) => Promise<void>>

const succeeded = (ended: Ended): Ended => {
  assert.equal(ended.status, 0, ended.stderr)
  return ended
}

const cachedAnswer: Case = async (released) => {
  const { stdout } = succeeded(await released("get coingecko /asset_platforms"))
  return async (current) => {
    const again = succeeded(await current("get coingecko /asset_platforms"))
    assert.deepEqual([again.stdout, again.calls], [stdout, []])
  }
}

const limits: Case = async (released) => {
  const get = "get coinranking /stats --no-cache"
  const month = { COINRANKING_RATE_LIMIT: "1/1mo", COINRANKING_ACCOUNT: "month" }
  const hour = { COINRANKING_RATE_LIMIT: "1/1h", COINRANKING_ACCOUNT: "hour" }
  for (const settings of [month, hour]) succeeded(await released(get, settings))
  return async (current) => {
    const refused = await current(get, month)
    const waiting = await current(get, hour, /waiting/)
    assert.match(refused.stderr, /month's calls are spent/)
    assert.match(waiting.stderr, /waiting (1 h|5\d min)/)
    assert.deepEqual([...refused.calls, ...waiting.calls], [])
  }
}

const job: Case = async (released, home) => {
  const path = (days: number) => `/coins/bitcoin/market_chart?vs_currency=usd&days=${days}`
  const calls = [2, 3, 4, 5, 6].map((id) => JSON.stringify({ id, provider: "coingecko", path: path(id) }))
  writeFileSync(join(home, "calls.jsonl"), calls.join("\n"))
  const batch = "batch calls.jsonl --no-cache --concurrency 1"
  const account = { COINGECKO_ACCOUNT: "job" }
  const stopped = await released(`${batch} --budget 3`, account)
  assert.deepEqual([stopped.status, stopped.calls.length], [1, 3])
  return async (current) => {
    const resumed = succeeded(await current(batch, account))
    assert.deepEqual([resumed.calls.length, resumed.stdout.match(/"ok":true/g)?.length], [2, 5])
  }
}

const high: Case = async (released, _, sandbox) => {
  const pools = JSON.parse(succeeded(await released("get geckoterminal /networks/solana/new_pools")).stdout).data
  const token = String(pools[0].relationships.base_token.data.id).replace("_", ":")
  const [before] = JSON.parse(succeeded(await released(`ath ${token} --format json`)).stdout)
  return async (current) => {
    // With no candles to be had, only the store can still know the high.
    Effect.runSync(sandbox.script({ kind: "reply", path: "ohlcv", status: 404, times: Number.POSITIVE_INFINITY }))
    const highNow = async () => JSON.parse((await current(`ath ${token} --format json --no-cache`)).stdout)[0].ath
    assert.equal(await highNow(), before.ath)
    assert.match(succeeded(await current(`ath ${token} --forget`)).stdout, /Cleared 1 stored high/)
    assert.notEqual(await highNow(), before.ath)
  }
}

const credits: Case = async (released) => {
  const counts = async (command: Command) =>
    JSON.parse(succeeded(await command("usage --format json")).stdout).map(
      (row: Record<string, unknown>) => `${row.provider} ${row.account} ${row.month} ${row.credits}`
    )
  const before = await counts(released)
  assert.ok(before.length > 1)
  return async (current) => assert.deepEqual(await counts(current), before)
}

const check = (release: string, storeSettings: Settings) =>
  Effect.gen(function* () {
    const { env, sandbox } = yield* SandboxServer.make({ limits: "none" })
    const home = mkdtempSync(join(scratch, "home-"))
    const keys = Object.fromEntries(providers.map((name) => [`${name.toUpperCase()}_API_KEY`, "sandbox-key"]))
    const paths = () => Effect.runSync(sandbox.log).map(({ path }) => path)
    const commandAt =
      (entry: string): Command =>
      (args, settings, until) =>
        new Promise((resolve) => {
          const earlier = paths().length
          const child = spawn(process.execPath, [entry, ...args.split(" ")], {
            cwd: home,
            env: { TIDEGATE_HOME: home, ...keys, ...env, ...storeSettings, ...settings },
            timeout: 120_000
          })
          const printed = { stdout: "", stderr: "" }
          for (const name of ["stdout", "stderr"] as const) {
            child[name].setEncoding("utf8").on("data", (text: string) => {
              printed[name] += text
              if (until?.test(printed.stderr)) child.kill()
            })
          }
          child.on("close", (status) => resolve({ status, ...printed, calls: paths().slice(earlier) }))
        })
    yield* Effect.promise(async () => {
      const checks = []
      for (const store of [cachedAnswer, limits, job, high, credits]) {
        checks.push(await store(commandAt(commandOf(release)), home, sandbox))
      }
      // Backwards, so that the credits are read before any more are spent.
      for (const isFound of checks.reverse()) await isFound(commandAt(join(root, "apps/cli/dist/tidegate.js")))
    })
  }).pipe(Effect.scoped, Effect.runPromise)

const onServer = async (release: string, setting: string, start: () => Promise<Server>): Promise<void> => {
  const server = await start()
  await check(release, { [setting]: server.url }).finally(server.dispose)
}

for (const release of releases) {
  await check(release, {})
  await onServer(release, "TIDEGATE_DATABASE_URL", startPostgres)
  await onServer(release, "TIDEGATE_REDIS_URL", startRedis)
  console.log(`What ${release} stored in SQLite, PostgreSQL and Redis opens whole.`)
}
