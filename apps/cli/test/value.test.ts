import * as Fs from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "@effect/vitest"
import { parse } from "csv-parse/sync"
import { serve, tempFolder, tidegate } from "./cli.ts"

const dateOf = (daysAgo: number) => new Date(Date.now() - daysAgo * 86_400_000).toISOString().slice(0, 10)

const charts = (log) => log().filter(({ path }) => path.includes("/market_chart")).length

const setUp = async (...rows: Array<string>) => {
  const server = await serve()
  const home = tempFolder()
  Fs.writeFileSync(join(home, "in.csv"), ["date,asset,amount", ...rows].join("\n"))
  const value = (...args) => tidegate(["value", "in.csv", ...args], { home, env: server.env })
  return { ...server, home, value, textOf: (name) => Fs.readFileSync(join(home, name), "utf8") }
}

describe("value", () => {
  it("gives the input's cells as they were, with each leg's columns, and names what it lacks", async () => {
    const { env } = await serve()
    const input = [
      ["Export"],
      ["Date", "Sent Amount", "Sent Currency", "Received Amount", "Received Currency", "Note"],
      [dateOf(9), "-1.500,50", "USD", " 0,5 ", "BTC", '=1+1; "a"\nb'],
      [dateOf(9), "", "", "1", "=NOSUCH", "#1"]
    ]
    const stdin = input.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(";")).join("\r\n")
    const { stdout, stderr, status } = await tidegate(["value", "-"], { env, stdin })
    const rows = parse(stdout, { relax_column_count: true })
    expect(rows.map((row) => row.slice(0, 6))).toEqual(input)
    const added = ["coin_id", "price", "price_time", "value", "price_note"]
    expect(rows[1].slice(6)).toEqual(["sent", "received"].flatMap((leg) => added.map((name) => `${leg}_${name}`)))
    const [price, value] = [rows[2][12], rows[2][14]]
    expect(rows[2].slice(6)).toEqual([
      "",
      "1",
      "",
      "-1500.5",
      "",
      "bitcoin",
      price,
      `${dateOf(8)}T00:00:00.000Z`,
      value,
      ""
    ])
    expect(Number(value)).toBe(Number(price) / 2)
    expect(stderr).toContain('asset "Sent Currency", amount "Sent Amount" for sent_value')
    expect([status, stderr]).toEqual([3, expect.stringContaining("1 leg whose asset is not found, first on line 5")])
  })

  it("foretells its calls, stops at a budget, and resumes without paying again", async () => {
    const { value, log, textOf } = await setUp(
      ...["bitcoin", "ethereum", "solana"].map((id) => `${dateOf(9)},id:${id},1`)
    )
    expect([(await value("--dry-run")).stdout, log()]).toEqual([expect.stringContaining("Chart calls: 3"), []])
    const flags = ["--no-cache", "--concurrency", "1", "-o", "out.csv"]
    const stopped = await value(...flags, "--budget", "2")
    expect([stopped.status, stopped.stderr]).toEqual([1, expect.stringContaining("with a higher budget")])
    expect(charts(log)).toBeGreaterThan(0)
    expect([(await value(...flags)).status, charts(log)]).toEqual([0, 3])
    expect(parse(textOf("out.csv"), { columns: true }).map(({ value }) => value > 0)).toEqual([true, true, true])
  })

  it("keeps an earlier file only where that has a value which the run lacks", async () => {
    const { value, home, textOf } = await setUp(`${dateOf(9)},BTC,1`, `${dateOf(9)},NOSUCH,1`)
    await value("-o", "out.csv")
    const { stderr } = await value("-o", "out.csv", "--currency", "eur")
    expect(stderr).not.toContain("left as it was")
    const earlier = textOf("out.csv")
    const empty = { prices: [], market_caps: [], total_volumes: [] }
    const { env } = await serve({ faults: [{ kind: "reply", body: empty, path: "/market_chart" }] })
    const failed = await tidegate(["value", "in.csv", "-o", "out.csv"], { home, env })
    expect([failed.status, textOf("out.csv")]).toEqual([3, earlier])
    expect([failed.stderr, textOf("out.new.csv")]).toEqual([
      expect.stringContaining("out.new.csv"),
      expect.stringContaining("The next run asks again")
    ])
  })

  it.each([
    [["-o", "in.csv"], "would overwrite the input"],
    [["-o", "out.xlsx"], "cannot write xlsx"],
    [["--coin", "LUNA"], "--coin must be"],
    [["--timezone", "CEST"], "--timezone"],
    [[], 'in.csv: line 2: "01/02/2026" does not show whether the day or the month is first']
  ])("refuses %j before any call", async (args, cause) => {
    const { value, log } = await setUp("01/02/2026,BTC,1")
    const { status, stderr } = await value(...args)
    expect([status, stderr, log()]).toEqual([2, expect.stringContaining(cause), []])
  })
})
