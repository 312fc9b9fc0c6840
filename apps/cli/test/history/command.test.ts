import * as Fs from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import { describe, expect, it } from "@effect/vitest"
import { JobStore } from "@tidegate/queue/JobStore"
import * as SqliteStore from "@tidegate/store-sql/SqliteStore"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { day, rangeOf, reachProblem } from "../../src/history/range.ts"
import { jsonLines, serve, start, tempFolder, tidegate, until } from "../cli.ts"

const hour = day / 24
const now = Date.parse("2026-03-10T15:20:00Z")

describe("the range", () => {
  it.each([
    [{ from: "2026-02-30" }, "must be a day"],
    [{ from: "01/02/2026" }, "must be a day"],
    [{ from: "2026-02-02", to: "2026-02-01" }, "is after"],
    [{ from: "2027-01-01" }, "future"],
    [{ from: "2026-02-01T10:00", to: "2026-02-01T11:00" }, "No daily point"],
    [{ days: "1", from: "2026-02-01" }, "not both"],
    [{ days: "0" }, "whole number"],
    [{ days: "-1" }, "from 1 to 10,000"],
    [{ days: "1e3" }, "whole number"],
    [{ to: "2026-02-01" }, "Give the range"]
  ])("refuses %o", (flags, problem) => {
    expect(Either.merge(rangeOf({ interval: "daily", ...flags }, now))).toContain(problem)
  })

  it("is explained where it starts before hourly points do", () => {
    const problem = reachProblem({ from: new Date("2018-01-01") }, { interval: "hourly" }, "analyst", now)
    expect(problem).toMatch(/no hourly points before 2018-01-30.*--from 2018-01-30T00:00/)
  })
})

const dateOf = (daysAgo: number) => new Date(Date.now() - daysAgo * day).toISOString().slice(0, 10)

const charts = (log) => log().filter(({ path }) => path.includes("/market_chart"))

describe("history", () => {
  it("stitches hourly windows with no gap or duplicate", async () => {
    const { env, log } = await serve()
    const args = ["history", "bitcoin", "--days", "200", "--interval", "hourly", "--format", "jsonl", "--currency=EUR"]
    const rows = jsonLines((await tidegate(args, { env })).stdout)
    const times = rows.map(({ time }) => Date.parse(time))
    expect(times).toEqual(Array.from({ length: 4800 }, (_, index) => times[0] + index * hour))
    expect(rows[0]).toMatchObject({ id: "bitcoin", currency: "eur", price: expect.any(Number) })
    expect(charts(log).map(({ path }) => path.includes("vs_currency=eur"))).toEqual([true, true, true])
  })

  it("gives days for a short range, names an unknown coin, and then finds the rest in the cache", async () => {
    const { env } = await serve()
    const options = { env, home: tempFolder() }
    const dates = [12, 11, 10].map(dateOf)
    const args = ["history", "no-such-coin", "bitcoin", "--from", dates[0], "--to", dates[2]]
    const { stdout, stderr, status } = await tidegate(args, options)
    expect(stdout.split("\n").map((line) => line.split(",", 2).join())).toEqual([
      "id,time",
      ...dates.map((date) => `bitcoin,${date}T00:00:00.000Z`),
      ""
    ])
    expect([status, stderr.includes('"no-such-coin" is left out')]).toEqual([3, true])
    expect((await tidegate([...args, "--dry-run"], options)).stdout).toContain("Chart calls: 1\n")
  })

  it("explains a range deeper than the plan, and forecasts a job, without a call", async () => {
    const { env, log } = await serve()
    const deep = await tidegate(["history", "--top", "10", "--days", "1095"], { env })
    expect([deep.status, deep.stdout]).toEqual([2, ""])
    expect(deep.stderr).toMatch(/demo plan serves the last 365 days.*analyst/)
    const dry = await tidegate(["history", "--top", "1000", "--days", "365", "--dry-run"], { env })
    expect([dry.stdout.includes("Calls: 1,004\n"), log()]).toEqual([true, []])
  })

  it("keeps an older file where no coin could be fetched", async () => {
    const { env } = await serve()
    const home = tempFolder()
    Fs.writeFileSync(join(home, "out.csv"), "old")
    const { status } = await tidegate(["history", "no-such-coin", "--days", "3", "--out", "out.csv"], { env, home })
    expect([status, Fs.readFileSync(join(home, "out.csv"), "utf8")]).toEqual([1, "old"])
  })

  it("ends with the same file after two kills, and keeps its first ranking", async () => {
    const { env, log, sandbox } = await serve()
    const range = ["--from", dateOf(100), "--to", dateOf(2)]
    const args = ["history", "--top", "60", ...range, "--out", "out.csv", "--no-cache", "--concurrency", "4"]
    const [calm, killed] = [tempFolder(), tempFolder()]
    await tidegate(args, { env, home: calm })
    Effect.runSync(sandbox.clearLog)
    for (const _ of [1, 2]) {
      const before = log().length
      Effect.runSync(sandbox.script({ kind: "pass", times: 20 }, { kind: "hang", times: 4 }))
      const { child, ended } = start(args, { env, home: killed })
      await until(() => log().length === before + 24)
      child.kill("SIGKILL")
      await ended
      expect(Fs.existsSync(join(killed, "out.csv"))).toBe(false)
    }
    expect((await tidegate(args, { env, home: killed })).status).toBe(0)
    const [expected, actual] = [calm, killed].map((home) => Fs.readFileSync(join(home, "out.csv"), "utf8"))
    expect([actual === expected, actual.split("\n").length]).toEqual([true, 60 * 99 + 2])
    expect(log().filter(({ path }) => path.startsWith("/coins/markets"))).toHaveLength(1)
    expect(log()).toHaveLength(1 + 60 + 2 * 4)
  })

  it("resumes a job of the first release, and pays only for the windows that it lacks", async () => {
    const { env, log } = await serve()
    const home = tempFolder()
    const [from, to] = [100, 5].map(dateOf)
    const span = { start: Date.parse(from), end: Date.parse(to) + day }
    const name = ["history", 1, env.COINGECKO_BASE_URL, ["bitcoin"], null, null, from, to, "hourly", "usd"]
    const points = Array.from({ length: 2160 }, (_, index) => [span.start + index * hour, 7, null, 9])
    await Effect.gen(function* () {
      const run = yield* (yield* JobStore).open(JSON.stringify(name))
      yield* run.save("order", JSON.stringify({ startedAt: Date.now() - 2 * day, span, coins: ["bitcoin"] }))
      yield* run.save(`${span.start} bitcoin`, JSON.stringify({ points }))
    }).pipe(Effect.provide(SqliteStore.layer({ path: join(home, "tidegate.db") })), Effect.runPromise)
    const { stdout } = await tidegate(["history", "Bitcoin", "--from", from, "--to", to, "--interval", "hourly"], {
      env,
      home
    })
    const lines = stdout.trimEnd().split("\n")
    expect([lines.length, lines[1], log().length]).toEqual([96 * 24 + 1, `bitcoin,${from}T00:00:00.000Z,usd,7,,9`, 1])
  })

  it("keeps what a stopped job has paid for when a coin is added", async () => {
    const { env, log, sandbox } = await serve()
    const options = { env, home: tempFolder() }
    const args = ["history", "bitcoin", "ethereum", "--days", "5", "--no-cache", "--concurrency", "1"]
    Effect.runSync(sandbox.script({ kind: "reply", status: 401, body: {}, path: "/ethereum/" }))
    expect((await tidegate(args, options)).status).toBe(1)
    expect((await tidegate([...args, "solana"], options)).status).toBe(0)
    expect(charts(log).map(({ path }) => path.split("/")[2])).toEqual(["bitcoin", "ethereum", "ethereum", "solana"])
  })

  it("carries over the rows of a coin that is down and of one that comes empty, and asks only for those again", async () => {
    const { env, log, sandbox } = await serve()
    const options = { env, home: tempFolder() }
    const args = ["history", "bitcoin", "ETH", "Solana", "--days", "5", "-o", "p.csv.gz", "--no-cache"]
    const read = () => gunzipSync(Fs.readFileSync(join(options.home, "p.csv.gz"))).toString()
    await tidegate(args, options)
    const whole = read()
    Effect.runSync(
      sandbox.script(
        { kind: "html", path: "/ethereum/", times: Infinity },
        { kind: "pass", path: "/solana/", empty: true }
      )
    )
    const { status, stderr } = await tidegate(args, options)
    expect([status, read(), whole.split("\n").length]).toEqual([3, whole, 17])
    expect(stderr).toMatch(/"ethereum" is left out.*"solana" has no points.*For 2 coins/s)
    Effect.runSync(sandbox.reset)
    expect([(await tidegate(args, options)).status, log().length]).toEqual([0, 2])
  })

  it("keeps the rows of a range that has become one hole", async () => {
    const { env } = await serve({
      providers: { coingecko: { holes: [{ id: "bitcoin", from: Date.now() - 9 * day }] } }
    })
    const home = tempFolder()
    const before = `id,time,currency,price,market_cap,total_volume\nbitcoin,${dateOf(2)}T00:00:00.000Z,usd,1,,\n`
    Fs.writeFileSync(join(home, "p.csv"), before)
    const { status } = await tidegate(["history", "bitcoin", "--days", "5", "-o", "p.csv"], { env, home })
    expect([status, Fs.readFileSync(join(home, "p.csv"), "utf8")]).toEqual([3, before])
  })

  it("tries words as ids without the coin list, and loses no rows of a symbol", async () => {
    const { env, sandbox } = await serve()
    const options = { env, home: tempFolder() }
    const args = ["history", "bitcoin", "ETH", "--days", "5", "-o", "p.json", "--no-cache"]
    await tidegate(args, options)
    Effect.runSync(sandbox.script({ kind: "reply", status: 404, path: "/coins/list", times: Infinity }))
    expect((await tidegate(args, options)).status).toBe(3)
    const ids = JSON.parse(Fs.readFileSync(join(options.home, "p.json"), "utf8")).map(({ id }) => id)
    expect(ids).toEqual([...Array(5).fill("bitcoin"), ...Array(5).fill("ethereum")])
  })

  it("updates a file: whole after a kill, revised rows replaced, and all else kept", async () => {
    const { env, log, sandbox } = await serve()
    const options = { env, home: tempFolder() }
    const path = join(options.home, "p.csv")
    const row = (id, ago) => `${id},${dateOf(ago)}T00:00:00.000Z,eur,1,,`
    const before = [
      "id,time,currency,price,market_cap,total_volume",
      row("solana", 500),
      row("bitcoin", 500),
      row("bitcoin", 3),
      ""
    ].join("\r\n")
    Fs.writeFileSync(path, before)
    Effect.runSync(sandbox.script({ kind: "hang", path: "market_chart" }))
    const args = ["history", "bitcoin", "--update", "-o", "p.csv"]
    const { child, ended } = start(args, options)
    await until(() => charts(log).length === 1)
    child.kill("SIGKILL")
    await ended
    expect(Fs.readFileSync(path, "utf8")).toBe(before)
    expect((await tidegate(args, options)).status).toBe(0)
    const [, ...rows] = Fs.readFileSync(path, "utf8").trimEnd().split("\n")
    expect(rows.slice(0, 6)).toEqual([
      row("solana", 500),
      row("bitcoin", 500),
      ...[6, 5, 4, 3].map((ago) => expect.stringMatching(`^bitcoin,${dateOf(ago)}.*,eur,\\d\\d`))
    ])
    expect(Fs.readdirSync(options.home).filter((name) => name.includes("p.csv"))).toEqual(["p.csv"])
  })

  it("names --currency where CoinGecko lacks it, and prints no header", async () => {
    const { status, stdout, stderr } = await tidegate(["history", "bitcoin", "--days=1", "--currency=xyz", "--sandbox"])
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining("Give --currency")])
  })

  it("says which candles the plan has", async () => {
    const { stdout, stderr } = await tidegate(["history", "bitcoin", "--days", "7", "--ohlc", "--sandbox"])
    expect(stdout).toMatch(/^id,time,currency,open,high,low,close,interval\nbitcoin,.*,4h\n/)
    expect(stderr).toContain("These are 4h candles, not daily ones")
  })
})
