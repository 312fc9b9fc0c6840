import * as Fs from "node:fs"
import { join } from "node:path"
import { describe, expect, it, onTestFinished } from "vitest"
import { describeIf } from "../../../test-support/needs.ts"
import { hasPostgres, hasRedis, startPostgres, startRedis } from "../../../test-support/servers.ts"
import { serve, start, tempFolder, tidegate, until } from "./cli.ts"

const list = ["get", "coingecko", "/exchanges/list"]
const report = async (args, options) => JSON.parse((await tidegate([...args, "--format", "json"], options)).stdout)

describe("stores", () => {
  it("cache answers and count credits across runs", async () => {
    const { env, log } = await serve()
    const options = { env: { ...env, COINGECKO_MONTHLY_BUDGET: "50" }, home: tempFolder() }
    const sentAfter = async (args) => (await tidegate(args, options)).status === 0 && log().length
    expect([await sentAfter(list), await sentAfter(list), await sentAfter([...list, "--no-cache"])]).toEqual([1, 1, 2])
    expect(await report(["cache", "stats"], options)).toMatchObject([{ tier: "sqlite", entries: 1 }])
    expect([await sentAfter(["cache", "clear"]), await sentAfter(list)]).toEqual([2, 3])
    expect(await report(["usage"], options)).toContainEqual(
      expect.objectContaining({ provider: "coingecko", credits: 3, cap: 10_000, budget: 50, left: 47 })
    )
  })

  it("hold no key, and neither does any output", async () => {
    const key = "marker-key-0123456789"
    const faults = [
      { kind: "reply", path: "/ping", body: { gecko_says: key } },
      { kind: "reply", path: "/global", status: 500, body: { error: `bad ${key}` } },
      { kind: "reply", path: "/global", status: 400, body: { error: `bad ${key}` } }
    ] as const
    const { env } = await serve({ faults })
    const home = tempFolder()
    const stdin = ["/ping", "/global", `/ping?x_cg_demo_api_key=${key}`]
      .map((path, id) => JSON.stringify({ id, provider: "coingecko", path }))
      .join("\n")
    const options = { env: { ...env, COINGECKO_API_KEY: key }, home, stdin }
    const texts: Array<string> = []
    for (const args of [["batch", "-", "--dry-run"], ["batch", "-"], ["usage"]]) {
      const { stdout, stderr } = await tidegate([...args, "--log-level", "debug"], options)
      texts.push(stdout, stderr, ...Fs.readdirSync(home).map((name) => Fs.readFileSync(join(home, name), "latin1")))
    }
    expect(texts.join()).toContain('"gecko_says":"<redacted>"')
    expect(texts.some((text) => text.includes(key))).toBe(false)
  })
})

describeIf(hasRedis && hasPostgres, "Redis and PostgreSQL", "shared stores", () => {
  it("are chosen by their settings, in place of the SQLite file", async () => {
    const [redis, postgres] = await Promise.all([startRedis(), startPostgres()])
    onTestFinished(async () => void (await Promise.all([redis.dispose(), postgres.dispose()])))
    const { env, log } = await serve()
    const options = { env: { ...env, TIDEGATE_REDIS_URL: redis.url, TIDEGATE_DATABASE_URL: postgres.url } }
    const home = tempFolder()
    expect(await tidegate(list, { ...options, home })).toMatchObject({ status: 0, stderr: "" })
    await tidegate(list, options)
    expect([log().length, Fs.readdirSync(home)]).toEqual([1, []])
    expect(await report(["cache", "stats"], options)).toMatchObject([{ tier: "redis", entries: 1 }, { entries: 1 }])
  })
})

describe("the sandbox", () => {
  it("under --sandbox is marked, and uses no live setting or store", async () => {
    const { env, log } = await serve()
    const live = { COINGECKO_API_KEY: "invalid", TIDEGATE_REDIS_URL: "wrong", TIDEGATE_DATABASE_URL: "wrong" }
    const home = tempFolder()
    const { status, stdout, stderr } = await tidegate([...list, "--sandbox"], { env: { ...env, ...live }, home })
    expect([status, log(), Array.isArray(JSON.parse(stdout))]).toEqual([0, [], true])
    expect(stderr).toMatch(/simulated/i)
    expect(Fs.readdirSync(home).filter((name) => !name.startsWith("sandbox.db"))).toEqual([])
  })

  it("under --sandbox still obeys a rate limit setting", async () => {
    const args = ["history", "a", "b", "c", "--days", "9", "--sandbox", "--dry-run"]
    const { stdout } = await tidegate(args, { env: { COINGECKO_RATE_LIMIT: "1/1m" } })
    // The coin list, and a chart for each.
    expect(stdout).toMatch(/Calls: 4\b.*Expected time: 3 min/s)
  })

  it("as a server prints settings that work, and enforces its limits", async () => {
    const { child, printed, ended } = start(["sandbox", "--limits", "1/1h", "--latency", "1..2ms"])
    await until(() => printed.stderr.includes("Serving") && printed.stdout.endsWith("DATABASE_URL=\n"))
    const env = Object.fromEntries([...printed.stdout.matchAll(/^export (\w+)=(.*)$/gm)].map((match) => match.slice(1)))
    expect((await tidegate(list, { env })).status).toBe(0)
    const headers = { "x-cg-demo-api-key": env.COINGECKO_API_KEY }
    expect((await fetch(`${env.COINGECKO_BASE_URL}/ping`, { headers })).status).toBe(429)
    child.kill("SIGINT")
    expect((await ended).status).toBe(130)
  })

  it("as a server refuses an unknown fault", async () => {
    const { status, stderr } = await tidegate(["sandbox", "--faults", "fire=0.1"])
    expect([status, stderr.includes("serverError")]).toEqual([2, true])
  })
})

it.each([
  ["Enterprise", 0],
  ["analyst", 1]
])("under --sandbox, the stand-in is on the plan that is set: %s", async (plan, status) => {
  const args = ["get", "coingecko", "/coins/bitcoin/market_chart?vs_currency=usd&days=1&interval=5m", "--sandbox"]
  expect((await tidegate(args, { env: { COINGECKO_PLAN: plan }, home: tempFolder() })).status).toBe(status)
})
