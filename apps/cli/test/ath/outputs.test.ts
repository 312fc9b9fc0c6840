import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import { parse } from "csv-parse/sync"
import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { serve, start, tempFolder, tidegate, until } from "../cli.ts"

const setUp = async () => {
  const { env, sandbox, log } = await serve()
  const home = tempFolder()
  // A status that is not retried, so that the test waits out no back-off.
  const goDown = () => Effect.runSync(sandbox.script({ kind: "html", status: 403, times: Number.POSITIVE_INFINITY }))
  // Each run has a new store, so that only the file can remember.
  const ath = (...args) => tidegate(["ath", ...args], { home, env: { ...env, TIDEGATE_HOME: tempFolder() } })
  return { env, home, sandbox, log, goDown, ath, text: (name) => readFileSync(join(home, name), "utf8") }
}

describe("what only the user can mend", () => {
  it("is one error, and leaves the earlier file alone", async () => {
    const { env, home, text } = await setUp()
    writeFileSync(join(home, "a.csv"), "older")
    const ath = (key, ...args) =>
      tidegate(["ath", ...args, "-o", "a.csv"], {
        home,
        env: { ...env, COINGECKO_API_KEY: key, TIDEGATE_HOME: tempFolder() }
      })
    const results = await Promise.all([
      ath("invalid-key", "bitcoin", "ETH", "--watch", "1s"),
      ath("sandbox-key", "bitcoin", "ETH", "--currency", "xyz"),
      ath("sandbox-key", "--top", "2", "--currency", "xyz")
    ])
    expect(results).toMatchObject([
      // On a slow machine, a line of progress comes first.
      { status: 1, stderr: expect.stringMatching(/^(\d+%: .*\n)*error: .*COINGECKO_API_KEY.*\n$/) },
      ...Array(2).fill({ status: 2, stderr: expect.stringMatching(/^(\d+%: .*\n)*error: .*"xyz".*--currency/) })
    ])
    expect([text("a.csv"), readdirSync(home).filter((name) => name.includes("a."))]).toEqual(["older", ["a.csv"]])
  })

  it("is a warning where other sources answer", async () => {
    const { env } = await setUp()
    const args = ["ath", "base:0x1b9d1e052d0427253dc63224156bda93f88fb49e", "--format", "json"]
    const { status, stdout, stderr } = await tidegate(args, { env: { ...env, COINGECKO_API_KEY: "invalid-key" } })
    expect([status, JSON.parse(stdout)[0].status]).toEqual([0, "ok"])
    expect(stderr).toMatch(/Other sources stood in.*COINGECKO_API_KEY/)
  })
})

describe("ath's file, when tokens fail", () => {
  it("keeps the earlier rows in compressed CSV, however often", async () => {
    const { home, goDown, ath } = await setUp()
    const rows = () => parse(gunzipSync(readFileSync(join(home, "a.csv.gz"))), { columns: true })
    await ath("bitcoin", "--top", "2", "-o", "a.csv.gz")
    const good = rows()
    goDown()
    await ath("bitcoin", "--top", "2", "-o", "a.csv.gz")
    const { status, stderr } = await ath("bitcoin", "solana", "--top", "2", "-o", "a.csv.gz")
    expect([status, stderr]).toEqual([3, expect.stringMatching(/carried over.*403/s)])
    const [bitcoin, solana, ...ranked] = rows()
    expect([{ ...bitcoin, notes: "" }, solana.status]).toEqual([good[0], "error"])
    expect(bitcoin.notes.match(/Carried over/g)).toHaveLength(1)
    expect(ranked.map(({ id }) => id)).toContain(good[2].id)
  })

  it("keeps the earlier rows in JSON where answers come empty", async () => {
    const { sandbox, ath, text } = await setUp()
    await ath("bitcoin", "-o", "a.json")
    const [{ price }] = JSON.parse(text("a.json"))
    Effect.runSync(sandbox.script({ kind: "pass", empty: true, times: Number.POSITIVE_INFINITY }))
    expect((await ath("bitcoin", "-o", "a.json")).status).toBe(3)
    expect(JSON.parse(text("a.json"))).toMatchObject([{ status: "ok", price }])
  })

  it("leaves JSON in another currency as it is", async () => {
    const { goDown, ath, text } = await setUp()
    await ath("bitcoin", "--currency", "eur", "-o", "a.json")
    const good = text("a.json")
    goDown()
    const { status, stderr } = await ath("bitcoin", "-o", "a.json")
    expect([status, text("a.json"), stderr]).toEqual([3, good, expect.stringContaining("a.new.json")])
    expect(JSON.parse(text("a.new.json"))).toMatchObject([{ status: "error" }])
  })

  it("leaves an older page as it is under a watch, with one file beside it", async () => {
    const { env, home, goDown, text } = await setUp()
    writeFileSync(join(home, "a.html"), "older")
    goDown()
    const { printed } = start(["ath", "bitcoin", "--watch", "1s", "-o", "a.html"], { env, home })
    await until(() => printed.stderr.includes("This refresh failed: a.html is left"))
    expect([text("a.html"), readdirSync(home).filter((name) => name.startsWith("a."))]).toEqual([
      "older",
      ["a.html", "a.new.html"]
    ])
  })

  it("shows the last good figures and their age through an outage", async () => {
    const { env, home, goDown, text } = await setUp()
    const { printed } = start(["ath", "bitcoin", "--top", "2", "--watch", "1s", "-o", "a.txt"], { env, home })
    await until(() => printed.stderr.includes("Next refresh"))
    goDown()
    await until(() => printed.stderr.includes("3 shown with the last good figures"))
    expect(text("a.txt").match(/\d +[\d.]+ s old/g)).toHaveLength(3)
    expect(printed.stderr).toContain("403")
  })

  it("is refused before any call where it is an input, or has a false ending", async () => {
    const { home, log, ath, text } = await setUp()
    writeFileSync(join(home, "in.csv"), "BTC")
    symlinkSync("in.csv", join(home, "link.csv"))
    const results = await Promise.all([ath("-f", "in.csv", "-o", "link.csv"), ath("BTC", "-o", "x.xlsx")])
    expect([...results.map(({ status }) => status), text("in.csv"), log()]).toEqual([2, 2, "BTC", []])
  })
})
