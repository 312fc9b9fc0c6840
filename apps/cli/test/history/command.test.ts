import * as Fs from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "@effect/vitest"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as FastCheck from "effect/FastCheck"
import * as TestClock from "effect/TestClock"
import { makeFetch } from "../../src/history/fetch.ts"
import { pointsOf } from "../../src/history/points.ts"
import { day, horizon, hour, spanOf, windowsOf } from "../../src/history/range.ts"
import { jsonLines, serve, start, tempFolder, tidegate, until } from "../cli.ts"

const now = Date.parse("2026-03-10T15:20:00Z")

describe("the range", () => {
  it("is covered once, by calls that get the step asked for and stay inside the plan", () => {
    const { constantFrom, integer, property } = FastCheck
    const asked = [constantFrom("daily", "hourly"), integer({ min: 0, max: 364 }), integer({ min: 0, max: 364 })]
    const holds = (interval, a, b) => {
      const [from, to] = [Math.max(a, b), Math.min(a, b)].map((ago) =>
        new Date(now - ago * day).toISOString().slice(0, 10)
      )
      const span = Either.getOrThrow(spanOf({ from, to, interval }, now))
      const windows = windowsOf(span, "demo", interval, now)
      expect([...windows.map(({ start }) => start), span.end]).toEqual([span.start, ...windows.map(({ end }) => end)])
      for (const window of windows) {
        const days = (window.to - window.from) / day
        expect(interval === "daily" ? days > 90 : days > 1 && days <= 90).toBe(true)
        expect(window.from <= window.start && window.to >= window.end).toBe(true)
        expect(window.from >= horizon("demo", interval, now) && window.to <= now + hour).toBe(true)
      }
    }
    FastCheck.assert(property(...asked, holds), { seed: 1, numRuns: 300 })
  })

  it.each([
    [{ from: "2026-02-30" }, "must be a day"],
    [{ from: "01/02/2026" }, "must be a day"],
    [{ from: "2026-02-02", to: "2026-02-01" }, "is after"],
    [{ from: "2027-01-01" }, "future"],
    [{ from: "2026-02-01T10:00", to: "2026-02-01T11:00" }, "No daily point"],
    [{ days: 1, from: "2026-02-01" }, "not both"],
    [{ to: "2026-02-01" }, "Give the range"]
  ])("refuses %o", (flags, problem) => {
    expect(Either.merge(spanOf({ interval: "daily", ...flags }, now))).toContain(problem)
  })

  it.effect("loses only the days that left the plan's reach while a job was stopped, and says so", () =>
    Effect.gen(function* () {
      const span = Either.getOrThrow(spanOf({ days: 365, interval: "daily" }, now))
      const [window] = windowsOf(span, "keyless", "daily", now)
      yield* TestClock.setTime(now + 10 * day)
      const fetch = makeFetch(yield* CoinGecko.make(), "keyless", { interval: "daily", currency: "usd" })
      const { points, isCut } = yield* fetch("bitcoin", window)
      expect([points.length, isCut]).toEqual([355, true])
    }).pipe(Effect.scoped, Effect.provide(Sandbox.layer({ limits: "none" })))
  )
})

describe("points", () => {
  const span = { start: 0, end: 9 * day }
  const timesOf = (times, interval) =>
    pointsOf({ prices: times.map((time) => [time, 1]) }, span, interval)?.map(([time]) => time)

  it("are joined by time, and gaps stay empty", () => {
    const chart = {
      prices: [
        [0, null],
        [day, 2]
      ],
      market_caps: [[day, 20]],
      total_volumes: [[0, 0]]
    }
    expect(pointsOf(chart, span, "daily")).toEqual([
      [0, null, null, 0],
      [day, 2, 20, null]
    ])
  })

  it("never pass for another step", () => {
    const drifting = [60_000, hour + 3_000_000, 2 * hour + 5000, 2 * hour + 3_500_000]
    const fiveMinutes = Array.from({ length: 24 }, (_, index) => index * 300_000)
    expect(timesOf(drifting, "hourly")).toEqual(drifting)
    expect(timesOf(fiveMinutes, "hourly")).toEqual([0, hour])
    expect(timesOf([0, day, 2 * day], "hourly")).toBeUndefined()
    expect(timesOf([0, day, day + 16 * hour], "daily")).toEqual([0, day])
  })
})

const dateOf = (daysAgo: number) => new Date(Date.now() - daysAgo * day).toISOString().slice(0, 10)

describe("history", () => {
  it("stitches hourly windows with no gap or duplicate", async () => {
    const { env, log } = await serve()
    const args = ["history", "bitcoin", "--days", "200", "--interval", "hourly", "--format", "jsonl", "--currency=EUR"]
    const rows = jsonLines((await tidegate(args, { env })).stdout)
    const times = rows.map(({ time }) => Date.parse(time))
    expect(times).toEqual(Array.from({ length: 4800 }, (_, index) => times[0] + index * hour))
    expect(rows[0]).toMatchObject({ id: "bitcoin", currency: "eur", price: expect.any(Number) })
    expect(log().map(({ path }) => path.includes("vs_currency=eur"))).toEqual([true, true, true])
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
    expect((await tidegate([...args, "--dry-run"], options)).stdout).toContain("Calls: 1\n")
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
})
