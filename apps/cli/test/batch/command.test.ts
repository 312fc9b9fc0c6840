import * as Fs from "node:fs"
import { join } from "node:path"
import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { jsonLines, serve, start, tempFolder, tidegate, until } from "../cli.ts"
import { answered, calls, line } from "./calls.ts"

describe("batch", () => {
  it("answers every line in order, keeps the type of ids, and exits with 3 for failures", async () => {
    const { env } = await serve()
    const stdin = [
      line(1, "/ping"),
      line("1", "/coins/no-such-coin"),
      "\n",
      line("p", "/ping", "coingeko"),
      line("r", "/pong"),
      '{"id":12345678901234567890,"provider":"coingecko","path":"/ping"}'
    ].join("")
    const { stdout, status } = await tidegate(["batch", "-"], { env, stdin })
    expect(status).toBe(3)
    expect(jsonLines(stdout)).toMatchObject([
      { id: 1, ok: true, data: { gecko_says: expect.any(String) } },
      { id: "1", ok: false, error: { tag: "NotFound", status: 404 } },
      { id: "p", ok: false, error: { code: "unknown_provider" } },
      { id: "r", ok: false, error: { code: "undeclared_route" } },
      { ok: true }
    ])
    expect(stdout).toContain('{"id":12345678901234567890,')
  })

  it("names every bad line and sends nothing", async () => {
    const { env, log } = await serve()
    const stdin = `${line(1, "/ping")}{oops\n${line(1, "/ping")}${line(null, "/ping")}{"id":2,"provider":"x"}\n[]`
    const { stdout, stderr, status } = await tidegate(["batch", "-"], { env, stdin })
    expect([status, stdout, log()]).toEqual([2, "", []])
    expect(stderr.match(/line \d: .*/g)).toEqual([
      "line 2: it is not valid JSON",
      "line 3: duplicate id 1, first used on line 1",
      'line 4: "id" must be a string or a number',
      'line 5: "path" is missing',
      "line 6: it is not a JSON object"
    ])
  })

  it("checks the output file before it spends a credit", async () => {
    const { env, log } = await serve()
    const { status } = await tidegate(["batch", "-", "--out", "."], { env, stdin: calls(1) })
    expect([status, log()]).toEqual([2, []])
  })

  it.each([
    ["SIGKILL", null],
    ["SIGTERM", 130]
  ] as const)("goes on after %s, repeating only what was in flight", async (signal, status) => {
    const faults = [{ kind: "hang", path: "n=25", times: 1 } as const]
    const { env, log } = await serve({ faults })
    const options = { env, home: tempFolder(), stdin: `${line("x", "/coins/no-such-coin")}${calls(60)}` }
    const args = ["batch", "-", "--out", "out/answers", "--no-cache", "--concurrency", "4"]
    const first = start(args, options)
    await until(() => log().length >= 50)
    first.child.kill(signal)
    expect((await first.ended).status).toBe(status)
    const out = join(options.home, "out")
    expect(Fs.readdirSync(out)).not.toContain("answers")

    expect((await tidegate(args, options)).status).toBe(3)
    expect(jsonLines(Fs.readFileSync(join(out, "answers"), "utf8"))).toMatchObject([{ id: "x" }, ...answered(60)])
    expect(Fs.readdirSync(out)).toEqual(["answers"])
    expect(log().length).toBeLessThanOrEqual(61 + 4)
    expect(log().filter(({ status }) => status === 404)).toHaveLength(1)
  })

  it("keeps page tokens out of a stopped job", async () => {
    const { env } = await serve()
    const home = tempFolder()
    const stdin = line("page", "/datastreams?limit=1", "ticksupply") + calls(2)
    const { stdout, status } = await tidegate(["batch", "-", "--budget", "1", "--concurrency", "1"], {
      env,
      home,
      stdin
    })
    const stored = Fs.readdirSync(home)
      .map((file) => Fs.readFileSync(join(home, file), "latin1"))
      .join()
    expect([status, stored.includes('"bitcoin"')]).toEqual([1, true])
    expect(stored).not.toContain(jsonLines(stdout)[0].data.next_page_token.slice(0, 16))
  })

  it("stops at a budget, forecasts the rest, goes on under a larger one, and then starts afresh", async () => {
    const { env, log } = await serve()
    const options = { env: { ...env, COINGECKO_RATE_LIMIT: "500/1s" }, home: tempFolder(), stdin: calls(30) }
    const run = (...flags: Array<string>) => tidegate(["batch", "-", "--no-cache", ...flags], options)
    const stopped = await run("--budget", "10")
    expect([stopped.status, log().length]).toEqual([1, 10])
    expect(stopped.stderr).toMatch(/budget of 10 credits.*raise --budget.*\n.*Run the same command/)
    expect((await run("--dry-run", "--budget", "15")).stdout).toMatch(/Calls: 20\nCredits: 20\n.*only 5 credits/s)
    expect(jsonLines((await run("--budget", "30")).stdout)).toMatchObject(answered(30))
    expect(log()).toHaveLength(30)
    await run()
    expect(log()).toHaveLength(60)
  })

  it("goes on after the provider's own quota was spent, unless told to restart", async () => {
    const { env, log, sandbox } = await serve({ credits: 5 })
    const options = { env, home: tempFolder(), stdin: calls(8) }
    const run = (...flags: Array<string>) => tidegate(["batch", "-", "--no-cache", ...flags], options)
    expect((await run()).status).toBe(1)
    Effect.runSync(sandbox.configure("coingecko", { credits: "none" }))
    expect((await run("--dry-run", "--restart")).stdout).toContain("Calls: 8\n")
    expect(jsonLines((await run()).stdout)).toMatchObject(answered(8))
    expect(log().filter(({ status }) => status === 200)).toHaveLength(8)
  })

  it("forecasts the time from the rate limit, and sends nothing", async () => {
    const { env, log } = await serve()
    const options = { env: { ...env, COINGECKO_RATE_LIMIT: "40/2s" }, stdin: calls(240) }
    const { stdout, status } = await tidegate(["batch", "-", "--dry-run"], options)
    expect([status, log()]).toEqual([0, []])
    expect(stdout).toContain("Calls: 240\nCredits: 240\nExpected time: 10 s")
  })

  it("shares one limit between processes", async () => {
    const { env, log } = await serve({ limits: [{ limit: 10, per: "1 second" }] })
    const shared = { env: { ...env, COINGECKO_RATE_LIMIT: "10/1s" }, home: tempFolder() }
    const runs = ["a", "b"].map((name) =>
      tidegate(["batch", "-"], { ...shared, stdin: calls(15).replaceAll("&n=", `&${name}=`) })
    )
    for (const { stdout } of await Promise.all(runs)) expect(jsonLines(stdout)).toMatchObject(answered(15))
    expect(log().map(({ status }) => status)).toEqual(Array(30).fill(200))
  })
})
