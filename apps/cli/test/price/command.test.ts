import { execFileSync, spawnSync } from "node:child_process"
import * as Fs from "node:fs"
import { join } from "node:path"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { describeIf } from "../../../../test-support/needs.ts"
import { describeWithReference, recordings } from "../../../../test-support/recordings.ts"
import { serve, tempFolder, tidegate } from "../cli.ts"

const day = 86_400_000
const dateOf = (ago: number) => new Date(Date.now() - ago * day).toISOString().slice(0, 10)
const unlisted = GroundTruth.token("unlisted", { origin: Date.now() }).input

const wrappedEther = "ethereum:0xc02aaa39b223fe8d0a0e5c4f27ead9083c756cc2"

const setUp = async (options = {}, settings = {}) => {
  const [server, home] = [await serve(options), tempFolder()]
  return {
    home,
    price: (...args) => tidegate(["price", ...args], { env: { ...server.env, ...settings }, home }),
    script: (fault) => Effect.runSync(server.sandbox.script(fault)),
    read: (name) => Fs.readFileSync(join(home, name), "utf8"),
    charts: () => server.log().filter(({ path }) => path.includes("market_chart")).length,
    log: server.log
  }
}

describe("price", () => {
  it("gives the contract's fields for each input", async () => {
    const { price } = await setUp()
    const { status, stdout, stderr } = await price("BTC", unlisted, "bitcoim", "--format=json")
    const rows = JSON.parse(stdout)
    expect(Object.keys(rows[0]).join()).toMatch(
      /^input,status,id,symbol,name,currency,price,time,isFinal,source,notes,/
    )
    expect(rows).toMatchObject([
      { input: "BTC", id: "bitcoin", currency: "usd", isFinal: false, source: "coingecko" },
      { status: "ok", id: null, source: "geckoterminal" },
      { status: "not_found", price: null, time: null }
    ])
    expect([status, stderr]).toEqual([0, expect.stringContaining("Did you mean bitcoin")])
  })

  it.each([
    [["--at=01/02/2026"], "month is certain"],
    [["--at=2999-01-01"], "future"],
    [["--currency=xyz"], "--currency"]
  ])("refuses %s", async (args, words) => {
    const { status, stdout, stderr } = await tidegate(["price", "BTC", "--sandbox", ...args])
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(words)])
  })

  it.each([
    ["price", "BTC", "bitcoin", "--top", "2"],
    ["price", wrappedEther, "--at", "yesterday"],
    ["history", wrappedEther, "--days", "2"]
  ])("stops at a bad key with its remedy, and keeps the file: %s %s", async (...args) => {
    const [{ env }, home] = [await serve(), tempFolder()]
    Fs.writeFileSync(join(home, "out.csv"), "earlier")
    const settings = { env: { ...env, COINGECKO_API_KEY: "invalid-key" }, home }
    const { status, stderr } = await tidegate([...args, "-o", "out.csv"], settings)
    expect([status, Fs.readFileSync(join(home, "out.csv"), "utf8")]).toEqual([1, "earlier"])
    expect(stderr).toMatch(/^error: .*Check COINGECKO_API_KEY/)
  })

  it("forecasts a job, stops at the budget, and resumes it without the cache", async () => {
    const { price, charts, log } = await setUp()
    const args = ["--top=5", `--at=${dateOf(30)}`, "--no-cache", "--concurrency=1", "--format=csv"]
    expect([(await price(...args, "--dry-run")).stdout, log()]).toEqual([expect.stringContaining("Calls: 6\n"), []])
    expect(await price(...args, "--budget=3")).toMatchObject({ status: 1, stdout: "" })
    const { status, stdout } = await price(...args)
    expect([status, stdout.match(/,ok,/g)?.length, charts(), log().length]).toEqual([0, 5, 5, 6])
  })

  it("carries a failed token's row over, but not from another day", async () => {
    const { price, script, read } = await setUp()
    const run = (ago) => price("bitcoin", "ethereum", `--at=${dateOf(ago)}`, "--no-cache", "--out=p.csv")
    await run(30)
    const [, , ethereum] = read("p.csv").split("\n")
    script({
      kind: "reply",
      path: "/ethereum/market_chart",
      times: 9,
      body: { prices: [], market_caps: [], total_volumes: [] }
    })
    expect((await run(30)).status).toBe(3)
    const carried = read("p.csv")
    expect(carried).toContain(`${ethereum.replace(/,+$/, "")},Carried over`)
    expect((await run(20)).status).toBe(3)
    expect([read("p.csv"), read("p.new.csv")]).toEqual([carried, expect.stringContaining("ethereum,error")])
  })
})

const has = (program: string) => spawnSync(program, ["--version"]).error === undefined

describeIf(has("hledger") && has("bean-check"), "hledger and bean-check", "price lines", () => {
  const market = [
    { id: "bitcoin", symbol: "btc", name: "Bitcoin", current_price: 60_000 },
    { id: "1inch", symbol: "1inch", name: "1inch", current_price: 3e-9 },
    { id: "hostile", symbol: 'a"; b\n<i>', name: "Hostile", current_price: 1 }
  ]
  const tokens = ["BTC", "bitcoin", "1inch", "hostile", unlisted, "no\nsuch"]

  it("let hledger value a holding, also once they are carried over", async () => {
    const { price, script, home, read } = await setUp({ market })
    await price(...tokens, "--out=p.journal")
    const lines = () => read("p.journal").match(/^P .*/gm)?.sort()
    const before = lines()
    expect(before).toHaveLength(4)
    script({ kind: "reply", provider: "coingecko", status: 401, body: { status: { error_code: 10002 } }, times: 50 })
    expect((await price(...tokens, "--out=p.journal", "--no-cache")).status).toBe(3)
    expect(lines()).toHaveLength(4)
    const input = `${read("p.journal")}\n${dateOf(9)} buy\n  wallet  2 BTC\n  equity\n`
    const balance = execFileSync("hledger", ["-f-", "bal", "wallet", `--value=${dateOf(-1)},USD`], { input, cwd: home })
    expect(String(balance)).toMatch(/\b120000(\.0+)? USD/)
  })

  it("pass bean-check, with the day that they close", async () => {
    const { price, home, read } = await setUp({ market })
    await price(...tokens, `--at=${dateOf(5)}`, "--out=p.beancount")
    expect(read("p.beancount").match(/^\S+(?= price )/gm)).toEqual(Array(4).fill(dateOf(5)))
    expect(spawnSync("bean-check", [join(home, "p.beancount")]).status).toBe(0)
  })
})

describeWithReference("CoinGecko's recorded chart", () => {
  it("gives a day its close, and the day before Bitcoin's hole none", async () => {
    const { body } = recordings("coingecko").find(({ name }) => name === "coins-id-market-chart-range.1.json").response
    const { price, script } = await setUp({}, { COINGECKO_PLAN: "analyst" })
    script({ kind: "reply", path: "market_chart", body })
    const at = async (date) => JSON.parse((await price("bitcoin", `--at=${date}`, "--format=json")).stdout)[0]
    const [, close] = body.prices.find(([time]) => time === Date.parse("2015-01-27"))
    expect(await at("26 Jan 2015")).toMatchObject({ price: close, time: "2015-01-27T00:00:00.000Z", isFinal: true })
    expect(await at("2015-01-27")).toMatchObject({ status: "no_data", price: null })
  })
})
