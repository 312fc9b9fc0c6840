import { spawn, spawnSync } from "node:child_process"
import * as Fs from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import { describe, expect, it, onTestFinished } from "vitest"
import { describeIf } from "../../../test-support/needs.ts"
import { entry, serve, start, tempFolder, tidegate, until } from "./cli.ts"

const btc = "binance:BTCUSDT:trade"
const words = (line: string) => ["ticksupply", ...line.split(" ")]
const simulated = (line: string, home?: string) => tidegate([...words(line), "--sandbox"], { home })

const connect = async (standIn = {}) => {
  const server = await serve({ providers: { ticksupply: { exportTime: 0, ...standIn } } })
  const options = { home: tempFolder(), env: server.env }
  const run = (line: string) => tidegate(words(line), options)
  const json = async (line: string) => JSON.parse((await run(`${line} --format json`)).stdout)
  const sent = (method: string) => server.log().filter((call) => call.method === method)
  return { ...server, ...options, run, json, sent }
}

describe("the catalogue and billing", () => {
  it.each([
    ["exchanges", /^code +display_name\nbinance +Binance\n/],
    ["instruments coinbase --search eth --format csv", /^symbol,base,quote,instrument_type\nETH-USD,ETH,USD,spot\n$/],
    ["datastreams --stream-type quote --limit 1", /^datastream_id .*\n4 +binance +BTCUSDT +quote +json\n$/],
    ["datastreams --instrument none --format json", /^\[\]\n$/],
    ["billing", /access_status +ACTIVE\n/]
  ])("prints %s", async (line, output) => {
    expect(await simulated(line)).toMatchObject({ status: 0, stdout: expect.stringMatching(output) })
  })

  it("reads a list of several pages once, over two runs", async () => {
    const { json, log } = await connect()
    const first = await json("instruments binance")
    expect(first).toHaveLength(5000)
    expect(await json("instruments binance")).toEqual(first)
    expect(log()).toHaveLength(5)
  })

  it("names the missing key, and prints no data", async () => {
    const { env, log } = await connect()
    const result = await tidegate(words("datastreams --format json"), { env: { ...env, TICKSUPPLY_API_KEY: "" } })
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("TICKSUPPLY_API_KEY") })
    expect(log()).toEqual([])
  })
})

describe("subscriptions", () => {
  it("are created, paused, resumed and deleted, by name, number or id", async () => {
    const { run, json } = await connect({ history: false })
    const { id } = await json(`subscriptions create ${btc}`)
    expect(await json("subscriptions pause 1")).toMatchObject({ id, status: "paused" })
    expect(await json(`subscriptions resume ${id}`)).toMatchObject({ id, status: "active" })
    expect((await run(`subscriptions delete ${btc} --yes`)).status).toBe(0)
    expect(await json("subscriptions list")).toEqual([])
  })

  it("are not deleted without a terminal or --yes", async () => {
    const { env, sent } = await connect()
    const result = await tidegate(words("subscriptions delete 1"), { env, stdin: "y\n" })
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/for good.*--yes/) })
    expect(sent("DELETE")).toEqual([])
  })

  it("list the streams that exist, after a wrong type", async () => {
    const result = await simulated("subscriptions create binance:BTCUSDT:trades")
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(`1  ${btc}`) })
  })
})

const hasScript = /util-linux/.test(String(spawnSync("script", ["--version"]).stdout))

describeIf(hasScript, "util-linux's script", "on a terminal", () => {
  const onTerminal = async (line: string, standIn = {}) => {
    const server = await connect(standIn)
    const child = spawn("script", ["-qec", `"$NODE" "$ENTRY" ticksupply ${line}`, "/dev/null"], {
      cwd: server.home,
      env: { ...server.env, PATH: process.env.PATH, TIDEGATE_HOME: server.home, NODE: process.execPath, ENTRY: entry }
    })
    onTestFinished(() => void child.kill("SIGKILL"))
    let screen = ""
    child.stdout.on("data", (text) => {
      screen += text
    })
    const ended = new Promise((resolve) => child.on("close", resolve))
    return { ...server, child, ended, shows: (text: string) => until(() => screen.includes(text)) }
  }

  it.each([
    ["y\n", 0, 1],
    ["\n", 1, 0],
    ["\x03", 130, 0]
  ])("delete asks first, and is answered %j", async (answer, status, deletions) => {
    const { child, shows, ended, sent } = await onTerminal("subscriptions delete 1")
    await shows(`(${btc}), and erase all that it has recorded, for good? [y/N]`)
    child.stdin.write(answer)
    expect([await ended, sent("DELETE").length]).toEqual([status, deletions])
  })

  it("export draws a bar", async () => {
    const faults = [{ kind: "stalledBody", path: "/art_" }]
    const { child, shows, ended } = await onTerminal("export 1 --from 2024-01-01 --to 2024-01-01T01:00", { faults })
    await shows("[##########----------] 50%: 100.0 kB of 200.0 kB")
    child.stdin.write("\x03")
    expect(await ended).toBe(130)
  })
})

describe("export", () => {
  it("saves the files, warns of a gap, and prints times with every digit", async () => {
    const home = tempFolder()
    const line = `export ${btc} --from 2024-01-01T22:00:00.123456789 --to 2024-01-02T05:00 --dir ticks --format json`
    const { status, stdout, stderr } = await simulated(line, home)
    expect(status).toBe(0)
    expect(stdout).toContain('"start_time": 1704146400123456789,')
    expect(stderr).toMatch(/warning: .*not recorded from 2024-01-02T00:00:00Z to 2024-01-02T05:00:00Z/)
    const names = Fs.readdirSync(join(home, "ticks"))
    expect(names).toEqual([22, 23].map((hour) => `binance_BTCUSDT_trade_part_20240101${hour}.csv.gz`))
    expect(String(gunzipSync(Fs.readFileSync(join(home, "ticks", names[0]))))).toContain("\n1704146400123456789,")
  })

  it("goes on after Ctrl-C, with the command that it prints", async () => {
    const { run, home, env, log, sent } = await connect({ faults: [{ kind: "stalledBody", path: "/art_" }] })
    const first = start(words("export 1 --from 2024-01-01 --to 2024-01-01T01:00 --dir out"), { home, env })
    await until(() => first.printed.stderr.includes("50%"))
    first.child.kill("SIGINT")
    const { status, stderr } = await first.ended
    expect(status).toBe(130)
    const second = await run(`${/tidegate ticksupply (export exp_\w+)/.exec(stderr)[1]} --dir out`)
    expect(second).toMatchObject({ status: 0, stdout: expect.stringMatching(/2024010100\.csv\.gz +200000\n$/) })
    expect([log().at(-1).headers.range, sent("POST").length]).toEqual(["bytes=100000-", 1])
    const kept = Fs.readdirSync(home).filter((name) => name !== "out")
    expect(kept.map((name) => Fs.readFileSync(join(home, name), "latin1")).join()).not.toContain("Signature")
  })

  it("is made once by two runs with one --idempotency-key", async () => {
    const { json } = await connect()
    const line = `export 1 --from 2024-01-01 --to 2024-01-01T01:00 --idempotency-key ${crypto.randomUUID()}`
    const first = await json(line)
    expect((await json(line)).job.id).toBe(first.job.id)
  })

  it("gives the reason of a failed export", async () => {
    const { run } = await connect({ exportFailure: "Too large" })
    const result = await run("export 1 --from 2024-01-01 --to 2024-01-02")
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("failed: Too large.") })
  })

  it.each([
    ["1 --from 2024-01-01", "Missing --to"],
    ["1 --from 1704067200000 --to 2024-01-02", "too small for nanoseconds"],
    ["1 --from 2024-01-01 --to 2024-01-01", "later than --from"],
    ["1 --from yesterday --to 2024-01-01", "is not a time"],
    ["BTCUSDT --from 2024-01-01 --to 2024-01-02", "is not a datastream"],
    ["exp_1 --schema raw", "cannot be changed"]
  ])("refuses %s", async (line, message) => {
    const { run, log } = await connect()
    expect(await run(`export ${line}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
    expect(log()).toEqual([])
  })
})
