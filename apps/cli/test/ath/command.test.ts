import { once } from "node:events"
import { readFileSync, truncateSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Effect from "effect/Effect"
import { describe, expect, it, onTestFinished } from "vitest"
import { describeWithReference, recordings } from "../../../../test-support/recordings.ts"
import { serve, start, tempFolder, tidegate, until } from "../cli.ts"

const sample = fileURLToPath(new URL("../../sample-watchlist.csv", import.meta.url))
const sources = ["coingecko", "geckoterminal", "birdeye", "dexscreener"]
const unlisted = GroundTruth.token("unlisted", { origin: 0 }).input

const ath = async (args, options) => {
  const result = await tidegate(["ath", "--format", "json", ...args], options)
  return { ...result, rows: result.stdout === "" ? [] : JSON.parse(result.stdout) }
}

describeWithReference("ath on a real answer", () => {
  it("gives the 250 highs of a recorded page", async () => {
    const coins = recordings("coingecko").find(({ name }) => name === "coins-markets.6.json").response.body
    const server = createServer((request, response) => {
      const isMarkets = request.url.startsWith("/coins/markets?")
      response.writeHead(isMarkets ? 200 : 404, { "content-type": "application/json" })
      response.end(JSON.stringify(isMarkets ? coins : {}))
    }).listen(0, "127.0.0.1")
    onTestFinished(() => server.close().closeAllConnections())
    await once(server, "listening")
    const url = `http://127.0.0.1:${server.address().port}`
    const env = Object.fromEntries(sources.map((name) => [`${name.toUpperCase()}_BASE_URL`, url]))
    const figures = (rows) => rows.map(({ id, ath, athDate, ath_date }) => [id, ath, athDate ?? ath_date])
    expect(coins).toHaveLength(250)
    for (const args of [coins.map(({ id }) => id), ["--top", "250"]]) {
      const { status, rows } = await ath(args, { env })
      expect([status, figures(rows)]).toEqual([0, figures(coins)])
    }
  })
})

describe("ath", () => {
  it("shows the sample from every source, with every coverage, as simulated", async () => {
    const home = tempFolder()
    const { status, rows } = await ath(["--sandbox", "--file", sample], { home })
    expect([status, rows.length]).toEqual([0, 15])
    expect(new Set(rows.map(({ source }) => source))).toEqual(new Set(sources))
    expect(new Set(rows.map(({ coverage }) => coverage))).toEqual(new Set(["all_time", "partial", "lower_bound"]))
    expect(rows.filter(({ notes }) => /^Simulated/.test(notes.at(-1)))).toHaveLength(15)

    const table = await tidegate(["ath", "--sandbox", "-f", sample, "--sort", "distance", "--min-drop", "85"], { home })
    expect(table.stdout).toMatch(/^Token .*\nPepe .*\nChainlink .*\nLitecoin .*\n/)
    expect(table.stderr).toMatch(
      /15 tokens: 10 from CoinGecko, 3 from GeckoTerminal, .* The filter hides \d+\. \d+ cache hits/
    )
  })

  it("answers 2,000 ids with 8 calls, and again with none", async () => {
    const { env, log } = await serve()
    const ids = Array.from({ length: 2000 }, (_, nth) => GroundTruth.token("listed", { origin: 0 }, nth).input)
    const options = { env, home: tempFolder(), stdin: ids.join("\n") }
    const plan = await tidegate(["ath", "--dry-run"], options)
    expect([plan.stdout, log()]).toEqual([expect.stringMatching(/^Calls: 8\b/m), []])

    const first = await ath([], options)
    expect(first.rows.map(({ input, status }) => [input, status])).toEqual(ids.map((id) => [id, "ok"]))
    expect(log().filter(({ path }) => path.includes("/coins/markets"))).toHaveLength(8)
    expect(first.stderr).toContain("Powered by CoinGecko")

    const second = await ath([], options)
    expect(second.rows).toEqual(first.rows)
    expect(second.stderr).toContain("2,000 cache hits, 0 calls, 0 credits")
    const before = log().length
    await ath(["bitcoin", "--no-cache"], options)
    expect(log().length).toBeGreaterThan(before)
  })

  it("gives a row for each input in order, from a Windows file, in the currency asked for", async () => {
    const { env } = await serve()
    const stdin = Buffer.from("Name;Ticker\r\nCaf\xe9;ETH\r\n;nope\r\n;ETH\r\n", "latin1")
    const usd = await ath(["bitcoin,solana", "--file", "-"], { env, stdin })
    expect(usd.rows.map(({ input, status }) => `${input} ${status}`).join()).toBe(
      "bitcoin ok,solana ok,ETH ok,nope not_found,ETH ok"
    )
    expect(usd.status).toBe(0)
    const btc = await ath(["bitcoin", "--currency", "BTC"], { env })
    expect(btc.rows[0].price).toBeCloseTo(1, 0)
  })

  it("gives error rows and status 3 when every source is down", async () => {
    const { env, sandbox } = await serve()
    // A status that is not retried, so that the test waits out no back-off.
    Effect.runSync(sandbox.script({ kind: "html", status: 403, times: Number.POSITIVE_INFINITY }))
    const { status, rows } = await ath(["bitcoin", unlisted, "--top", "1"], { env })
    expect([status, ...rows.map((row) => row.status)]).toEqual([3, "error", "error", "error"])
    for (const { notes } of rows) expect(notes.join()).toContain("403")
  })

  it("prints what is known at Ctrl-C", async () => {
    const { env, sandbox } = await serve()
    const home = tempFolder()
    await ath(["bitcoin"], { env, home })
    Effect.runSync(sandbox.script({ kind: "hang", times: Number.POSITIVE_INFINITY }))
    const { child, printed, ended } = start(["ath", "bitcoin", unlisted, "--format", "json"], { env, home })
    await until(() => printed.stderr.includes("1 of 2 tokens"))
    child.kill("SIGINT")
    const { status, stdout } = await ended
    expect(status).toBe(130)
    expect(JSON.parse(stdout)).toMatchObject([
      { status: "ok" },
      { input: unlisted, status: "error", notes: [expect.stringMatching(/^Interrupted/)] }
    ])
  })

  it("announces a new high while it watches", async () => {
    const { env, sandbox } = await serve()
    const { child, printed, ended } = start(["ath", "bitcoin", "--watch", "1s"], { env })
    await until(() => printed.stdout.includes("Bitcoin"))
    Effect.runSync(sandbox.setPrice("bitcoin", 5_000_000))
    await until(() => printed.stdout.includes("5,000,000"))
    child.kill("SIGINT")
    const { status, stderr } = await ended
    expect([status, stderr.match(/New high: Bitcoin at 5,000,000 USD/g)?.length]).toEqual([130, 1])
  })

  it("forgets a stored high without a call", async () => {
    const { env, log } = await serve()
    const options = { env, home: tempFolder() }
    await ath([unlisted], options)
    const before = log().length
    expect((await tidegate(["ath", "--forget", unlisted], options)).stdout).toBe("Cleared 1 stored high.\n")
    expect(log()).toHaveLength(before)
    await tidegate(["ath", unlisted, "--out", "page.html"], options)
    expect(log().length).toBeGreaterThan(before)
    expect(readFileSync(join(options.home, "page.html"), "utf8")).toMatch(/^<!doctype html>.*Powered by CoinGecko/s)
  })

  it.each([
    [[], "", /Name some tokens/],
    [["list.csv"], "", /--file list.csv/],
    [["-f", "a.csv", "-o", "./a.csv"], "", /would overwrite the input a.csv/],
    [["x", "--watch", "soon"], "", /--watch must be an interval/],
    [["x", "--max-drop", "101"], "", /from 0 to 100/],
    [["x", "--forget", "--dry-run"], "", /do not go together/],
    [["-"], "id\n# nothing\n", /no token in standard input/],
    [[], "chain,address\neth,1.23E+47", /line 2: "1.23E\+47" is an address/],
    [[], "PK\x03\x04", /workbook/]
  ])("refuses %j with input %j", async (args, stdin, message) => {
    expect(await ath(args, { stdin })).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) })
  })

  it("refuses too many rows and too many bytes", async () => {
    const home = tempFolder()
    expect((await ath([], { stdin: "a\n".repeat(300_000) })).stderr).toMatch(/more than 200,000 rows/)
    writeFileSync(join(home, "big.csv"), "id\n")
    truncateSync(join(home, "big.csv"), 50_000_001)
    expect((await ath(["-f", "big.csv"], { home })).stderr).toMatch(/larger than 50.0 MB/)
  })
})
