import * as Fs from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import * as Effect from "effect/Effect"
import Libsql from "libsql"
import { describe, expect, it } from "vitest"
import { jsonLines, serve, start, tempFolder, tidegate, until } from "../cli.ts"
import { answered, calls, line } from "./calls.ts"

/** A folder with `c.jsonl`, and a sandbox. `run` writes `out.jsonl`, without the cache. */
const setUp = async (count: number, options = {}) => {
  const { env, log, sandbox } = await serve(options)
  const home = tempFolder()
  const path = (name: string) => join(home, name)
  Fs.writeFileSync(path("c.jsonl"), calls(count))
  const args = ["batch", "c.jsonl", "-o", "out.jsonl", "--no-cache"]
  return {
    env,
    home,
    args,
    path,
    log,
    script: (fault) => Effect.runSync(sandbox.script(fault)),
    configure: (behaviour) => Effect.runSync(sandbox.configure("coingecko", behaviour)),
    run: (more: Array<string> = [], settings = {}) =>
      tidegate([...args, ...more], { env: { ...env, ...settings }, home }),
    output: () => Fs.readFileSync(path("out.jsonl"), "utf8")
  }
}

describe("an outage", () => {
  it("is waited out", async () => {
    const { env, home, args, script, configure, log, output } = await setUp(60)
    script({ kind: "pass", times: 10 })
    configure({ faultRates: { serverError: 1 } })
    const job = start(args, { env, home })
    await until(() => job.printed.stderr.includes("coingecko keeps failing. The job waits for up to 5m."))
    configure({ faultRates: {} })
    expect((await job.ended).status).toBe(0)
    expect(jsonLines(output())).toMatchObject(answered(60))
    expect(log().filter(({ status }) => status === 200)).toHaveLength(60)
  })

  it("stops the job after --max-wait, so that it resumes, also with a line added in front", async () => {
    const { script, configure, run, log, path, output } = await setUp(60)
    script({ kind: "pass", times: 10 })
    configure({ faultRates: { serverError: 1 } })
    const stopped = await run(["--max-wait", "0"])
    expect([stopped.status, Fs.existsSync(path("out.jsonl"))]).toEqual([1, false])
    expect(stopped.stderr).toMatch(/outage went on too long.*HTTP 5\d\d.*\n.*when the provider is back; --max-wait/)

    configure({ faultRates: {} })
    Fs.writeFileSync(path("c.jsonl"), line("new", "/ping") + calls(60))
    const resumed = await run()
    expect(resumed.stderr).toMatch(/up to .* old\. --restart.*10 results resumed/s)
    expect(jsonLines(output())).toMatchObject([{ id: "new", ok: true }, ...answered(60)])
    expect(log().filter(({ status }) => status === 200)).toHaveLength(61)
  })

  it("has a --max-wait that is checked", async () => {
    const { status, stderr } = await (await setUp(1)).run(["--max-wait", "soon"])
    expect([status, stderr]).toEqual([2, expect.stringContaining("such as 30s, 10m or 1h")])
  })
})

describe("an earlier output", () => {
  it("stays under a bad key, which stops the job at once and is named", async () => {
    const { run, log, path, output } = await setUp(60)
    Fs.writeFileSync(path("out.jsonl"), '{"id":0,"ok":true,"data":1}\n')
    const { status, stderr } = await run(["--concurrency", "2"], { COINGECKO_API_KEY: "invalid-key" })
    expect([status, output()]).toEqual([1, '{"id":0,"ok":true,"data":1}\n'])
    expect(stderr).toContain("COINGECKO_API_KEY")
    expect(stderr).not.toMatch(/same command/)
    expect(log().length).toBeLessThanOrEqual(2)
  })

  it("gives its lines for calls that fail or come empty, and the next run pays for those alone", async () => {
    const { run, script, log, output } = await setUp(6)
    await run()
    const before = jsonLines(output())
    script({ kind: "reply", path: "n=2", body: "{ cut" })
    script({ kind: "reply", path: "n=4", body: {} })
    const { status, stderr } = await run()
    expect([status, stderr]).toEqual([
      3,
      expect.stringMatching(/For 2 calls .* carried over.*2 calls may succeed later/s)
    ])
    const lines = jsonLines(output())
    expect(lines[2]).toEqual({ ...before[2], carriedOver: expect.objectContaining({ tag: "BadResponse" }) })
    expect(lines[4]).toEqual({ ...before[4], carriedOver: expect.objectContaining({ code: "empty_answer" }) })

    expect([(await run()).status, log().length]).toEqual([0, 6 + 6 + 2])
    expect(output()).not.toContain("carriedOver")
  })

  it("gives a call its own line after the ids are renumbered, and says so where only the id is known", async () => {
    const { run, script, path, output } = await setUp(0)
    const write = (...coins) => {
      const call = (coin, id) => ({ id, provider: "coingecko", path: `/simple/price?vs_currencies=usd&ids=${coin}` })
      Fs.writeFileSync(path("c.jsonl"), coins.map((coin, id) => JSON.stringify(call(coin, id))).join("\n"))
    }
    write("bitcoin", "ethereum")
    await run()
    write("solana", "bitcoin")
    script({ kind: "reply", body: "{ cut", times: Infinity })
    expect((await run()).stderr).toContain("For 1 call without")
    expect(jsonLines(output()).map(({ id, data = {} }) => `${id} ${Object.keys(data)}`)).toEqual(["0 ", "1 bitcoin"])

    Fs.writeFileSync(path("out.jsonl"), '{"id":0,"ok":true,"data":1}\n')
    const { status, stderr } = await run()
    expect([status, jsonLines(output())[0]]).toMatchObject([3, { id: 0, data: 1, carriedOver: {} }])
    expect(stderr).toContain("by their id alone: 1.")
  })

  it("is never the input, through a link either", async () => {
    const { env, home, path, log } = await setUp(2)
    Fs.symlinkSync("c.jsonl", path("link.jsonl"))
    const { status } = await tidegate(["batch", "c.jsonl", "-o", "link.jsonl"], { env, home })
    expect([status, log(), Fs.readFileSync(path("c.jsonl"), "utf8")]).toEqual([2, [], calls(2)])
  })
})

it("goes on with another key, and asks again only for the account's own data", async () => {
  const { run, script, path, log } = await setUp(0)
  const own = JSON.stringify({ id: "key", provider: "coingecko", path: "/key" })
  Fs.writeFileSync(path("c.jsonl"), `${own}\n${calls(6)}`)
  const withKey = (key) => run(["--concurrency", "1"], { COINGECKO_API_KEY: key, COINGECKO_PLAN: "analyst" })
  script({ kind: "pass", times: 4 })
  script({ kind: "reply", status: 401, body: { status: { error_code: 10002, error_message: "Revoked." } } })
  expect([(await withKey("CG-first")).status, log().length]).toEqual([1, 5])
  expect((await withKey("CG-second")).status).toBe(0)
  expect(
    log()
      .slice(5)
      .map(({ path }) => path.includes("/key"))
  ).toEqual([true, false, false, false])
})

it("writes the format of the output's ending, or refuses before any call", async () => {
  const { env, home, path, log } = await setUp(2)
  const to = (name: string) => tidegate(["batch", "c.jsonl", "-o", name], { env, home })
  expect([(await to("out.csv")).status, log()]).toEqual([2, []])
  await to("out.json.gz")
  expect(JSON.parse(gunzipSync(Fs.readFileSync(path("out.json.gz"))).toString())).toMatchObject(answered(2))
})

describe("two processes at once pay once", () => {
  it.each([
    ["for the same job, without the cache", "", ["--no-cache"], 40],
    ["for the calls that two jobs have in common", line("more", "/ping"), [], 41]
  ])("%s", async (_, more, flags, due) => {
    const { env, home, log } = await setUp(0, { serverTime: 300 })
    const runs = [calls(40), calls(40) + more].map((stdin) =>
      tidegate(["batch", "-", "--concurrency", "10", ...flags], { env, home, stdin })
    )
    for (const { stdout } of await Promise.all(runs)) expect(jsonLines(stdout).slice(0, 40)).toMatchObject(answered(40))
    expect(log()).toHaveLength(due)
  })
})

it("resumes a job that the first release left unfinished", async () => {
  const home = tempFolder()
  const database = new Libsql(join(home, "sandbox.db"))
  database.exec(Fs.readFileSync(new URL("format-1-job.sql", import.meta.url), "utf8"))
  database.exec(`UPDATE tidegate_runs SET used_at = ${Date.now()}`)
  database.close()
  const stdin = ["bitcoin", "no-such-coin", "ethereum", "solana", "tether", "dogecoin"]
    .map((id) => line(id, id === "no-such-coin" ? `/coins/${id}` : `/simple/price?ids=${id}&vs_currencies=usd`))
    .join("")
  const { stdout, stderr } = await tidegate(["batch", "-", "--sandbox"], { home, stdin })
  expect(jsonLines(stdout).map(({ ok }) => ok)).toEqual([true, false, true, true, true, true])
  expect(stdout).toContain('{"id":"ethereum","ok":true,"data":{"ethereum":{"usd":3294.62}}}\n')
  expect(stderr).toMatch(/This run: 2 calls.*4 results resumed/)
  expect(stderr).toContain("of unknown age. --restart")
})
