import { execFileSync, spawnSync } from "node:child_process"
import * as Fs from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { describe, expect, it, onTestFinished } from "vitest"
import { describeWithChromium, launchChromium } from "../../../../test-support/browser.ts"
import { describeIf } from "../../../../test-support/needs.ts"
import { csv } from "../../src/history/formats/records.ts"
import { merge } from "../../src/history/merge.ts"
import { day } from "../../src/history/range.ts"
import { jsonLines, serve, tempFolder, tidegate } from "../cli.ts"

const midnight = Math.floor(Date.now() / day) * day
const dateOf = (ago: number) => new Date(midnight - ago * day).toISOString().slice(0, 10)

const market = [
  ["bitcoin", "btc", 60_000],
  ["other-bitcoin", "btc", 2],
  ["1inch", "1inch", 3e-9],
  ["hostile", 'a"; b\n<i>', 1],
  ["yes", "true", 1],
  ["moon", "月", 1],
  ["sonic", "s", 1]
].map(([id, symbol, current_price]) => ({ id, symbol, current_price, name: `<script>${id}</script>` }))
const ids = market.map(({ id }) => id)

describe("merging", () => {
  const hour = day / 24
  const merged = (earlier, fresh, step) =>
    merge(
      ...[earlier, fresh].map((times, side) =>
        times.map((time) => ({ text: `${"ab"[side]}${time / hour}`, time, currency: "usd" }))
      ),
      step
    ).map(({ text }) => text)

  it("replaces a point that has moved within its step, but no row of another step", () => {
    expect(merged([0, hour, 2.25 * hour], [2 * hour], hour)).toEqual(["a0", "a1", "b2"])
    expect(merged([0, hour, 2 * hour], [0, day], day)).toEqual(["b0", "a1", "a2", "b24"])
    expect(merged([0, day], [0.25 * hour], hour)).toEqual(["a0", "b0.25", "a24"])
  })

  it("reads only rows that it can place", () => {
    const { read } = csv({ ohlc: false })
    expect(read(`"'-10",2026-01-01T00:00:00.000Z,usd,1,,`)).toMatchObject({ id: "-10" })
    expect(["a,1/2/2026 0:00,usd,1,,", "id,time,currency,open,high,low,close,interval", "a;b"].map(read)).toEqual([
      undefined,
      undefined,
      undefined
    ])
  })
})

const has = (program: string) => spawnSync(program, ["--version"]).error === undefined

describeIf(has("hledger") && has("bean-check"), "hledger and bean-check", "ledgers", () => {
  const range = ["--from", dateOf(10), "--to", dateOf(5)]

  it("let hledger value a holding at the day's close, also after an update", async () => {
    const options = { env: (await serve({ market })).env, home: tempFolder() }
    const path = join(options.home, "prices.journal")
    await tidegate(["history", ...ids, ...range, "-o", path], options)
    const first = Fs.readFileSync(path, "utf8")
    Fs.appendFileSync(path, "; mine\nP 2020/01/01 AAPL $70\n")
    await tidegate(["history", "other-bitcoin", ...range, "--update", "-o", path], options)
    expect(Fs.readFileSync(path, "utf8")).toBe(`${first}; mine\nP 2020/01/01 AAPL $70\n`)

    const [close] = jsonLines(
      (await tidegate(["history", "bitcoin", "--from", dateOf(4), "--format", "jsonl"], options)).stdout
    )
    const hledger = (...args) =>
      execFileSync("hledger", ["-f", path, "-f", "-", ...args], {
        input: "2020-01-01\n  (a)  2 BTC\n",
        encoding: "utf8",
        env: { ...process.env, LC_ALL: "C.UTF-8" }
      })
    expect(hledger("prices").trimEnd().split("\n")).toHaveLength(6 * ids.length + 1)
    expect(Number.parseFloat(hledger("balance", "-N", `--value=${dateOf(5)},USD`))).toBeCloseTo(2 * close.price, 2)
  })

  it("pass bean-check", async () => {
    const options = { env: (await serve({ market })).env, home: tempFolder() }
    const path = join(options.home, "prices.beancount")
    await tidegate(["history", ...ids, ...range, "-o", path], options)
    expect(Fs.readFileSync(path, "utf8").match(/ price /g)).toHaveLength(6 * ids.length)
    expect(spawnSync("bean-check", [path], { encoding: "utf8" })).toMatchObject({ status: 0, stdout: "", stderr: "" })
  })
})

describeWithChromium("the page", () => {
  it("has a chart a coin, breaks the line at a hole, fits a phone, and asks for nothing", async () => {
    const holes = [{ id: "bitcoin", from: midnight - 20 * day, to: midnight - 14 * day + 1 }]
    const options = { env: (await serve({ market, providers: { coingecko: { holes } } })).env, home: tempFolder() }
    const { stderr } = await tidegate(["history", ...ids, "--days", "60", "-o", "p.html"], options)
    expect(stderr).toContain(`"bitcoin" has no points for ${dateOf(20)} to ${dateOf(14)}.`)
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ viewport: { width: 360, height: 700 } })
    const events: Array<string> = []
    page.on("request", (request) => events.push(request.url())).on("console", (message) => events.push(message.text()))
    const url = pathToFileURL(join(options.home, "p.html")).href
    await page.goto(url)
    expect([events, await page.locator("svg").count(), await page.locator("script, i").count()]).toEqual([
      [url],
      ids.length,
      0
    ])
    const [hole, before, after] = await page
      .locator("section:first-of-type :is(.hole, .line)")
      .evaluateAll((shapes) =>
        shapes.map((shape) => [shape.getBBox().x, shape.getBBox().x + shape.getBBox().width].map(Math.round))
      )
    expect(hole).toEqual([before[1], after[0]])
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        getComputedStyle(document.querySelector(".line")).fill
      ])
    ).toEqual([360, "none"])
  })
})
