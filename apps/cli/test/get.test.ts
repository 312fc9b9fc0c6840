import * as Fs from "node:fs"
import { join } from "node:path"
import { afterEach, describe, expect, it, vi } from "vitest"
import { describeWithReference, recordings } from "../../../test-support/recordings.ts"
import { readArgv } from "../src/frame/argv.ts"
import { run } from "../src/frame/run.ts"
import { root } from "../src/root.ts"
import { jsonLines, serve, start, tempFolder, tidegate, until } from "./cli.ts"

const markets = "/coins/markets?vs_currency=usd&per_page=3"

describe("get", () => {
  it("reaches every provider under --sandbox", async () => {
    const paths = {
      coingecko: "/ping",
      ticksupply: "/exchanges",
      coinranking: "/coins",
      pricefetch: "/price?url=https://www.amazon.com/dp/B000000001",
      geckoterminal: "/networks",
      dexscreener: "/latest/dex/search?q=eth",
      birdeye: "/defi/price?address=So11111111111111111111111111111111111111112"
    }
    const stdin = Object.entries(paths).map(([provider, path]) => JSON.stringify({ id: provider, provider, path }))
    const { stdout } = await tidegate(["batch", "-", "--sandbox"], { stdin: stdin.join("\n") })
    expect(jsonLines(stdout)).toMatchObject(Object.keys(paths).map((id) => ({ id, ok: true })))
  })

  it("prints every digit and no control code, and sends the path as typed", async () => {
    const body = '{\n  "gecko_says": "\u009b2J\\u001b",\n  "n": [1704067200123456789,0.12345678901234567890123,1.0]\n}'
    const server = await serve({ faults: [{ kind: "reply", body }] })
    const { stdout } = await tidegate(["get", "coingecko", "/ping?new=a%20b"], { env: server.env })
    expect(stdout).toBe('{"gecko_says": "\\u009b2J\\u001b","n": [1704067200123456789,0.12345678901234567890123,1.0]}\n')
    expect(server.log().map(({ path }) => path)).toEqual(["/ping?new=a%20b"])
  })

  it("prints the items of a range of pages", async () => {
    const { env } = await serve()
    const { stdout, status } = await tidegate(["get", "coingecko", markets, "--pages", "2..3"], { env })
    expect([status, jsonLines(stdout).map((coin) => coin.market_cap_rank)]).toEqual([0, [4, 5, 6, 7, 8, 9]])
  })

  it("keeps the good rows of a walk, names the bad one, and exits with 3", async () => {
    const page = [{ id: "a" }, { id: "b", ath: "high" }].map((row) => ({ symbol: "s", name: "n", ...row }))
    const { env } = await serve({ faults: [page, []].map((body) => ({ kind: "reply", body })) })
    const { stdout, stderr, status } = await tidegate(["get", "coingecko", markets, "--paginate"], { env })
    expect([status, jsonLines(stdout)]).toEqual([3, [page[0]]])
    expect(stderr).toContain("[1].ath")
  })

  it("suggests a route for an undeclared one, which --raw sends", async () => {
    const { env, log } = await serve({ faults: [{ kind: "reply", body: { new: true } }] })
    const refused = await tidegate(["get", "coingecko", "/simple/prices"], { env })
    expect([refused.status, log()]).toEqual([2, []])
    expect(refused.stderr).toMatch(/Did you mean \/simple\/price\? get --raw/)
    expect((await tidegate(["get", "coingecko", "/simple/prices", "--raw"], { env })).stdout).toBe('{"new":true}\n')
  })

  it("shows each wait with its cause and length", async () => {
    const { env } = await serve({ faults: [{ kind: "serverError", times: 2 }] })
    const { stderr, status } = await tidegate(["get", "coingecko", "/ping"], { env })
    expect(status).toBe(0)
    expect(stderr).toMatch(/^(coingecko: waiting [\d.]+ m?s to retry after .*503.*\n){2}$/)
  })

  it.each(["resetBefore", "cutBody", "stalledBody"] as const)("outlives the fault %s", async (kind) => {
    const { env } = await serve({ faults: [{ kind }] })
    const { stdout } = await tidegate(["get", "coingecko", markets], { env: { ...env, TIDEGATE_TIMEOUT: "2s" } })
    expect(JSON.parse(stdout)).toHaveLength(3)
  })

  it("ends a long wait at Ctrl-C, with status 130", async () => {
    const { env, log } = await serve({ faults: [{ kind: "rateLimit", retryAfter: 200 }] })
    const { child, printed, ended } = start(["get", "coingecko", "/ping"], { env })
    await until(() => printed.stderr.includes("waiting 3 min"))
    child.kill("SIGINT")
    expect([(await ended).status, log().length]).toEqual([130, 1])
  })
})

describeWithReference("get with CoinGecko's recordings", () => {
  afterEach(() => {
    vi.unstubAllEnvs()
    vi.restoreAllMocks()
  })

  // In this process, as there are over a hundred.
  const replay = async ({ request, response: { status, body } }) => {
    // A wait this long is not sat out.
    const headers = status >= 429 ? { "retry-after": "9000" } : {}
    const server = await serve({ faults: [{ kind: "reply", status, body, headers, times: 99 }] })
    const home = tempFolder()
    const stores = { TIDEGATE_HOME: home, TIDEGATE_REDIS_URL: "", TIDEGATE_DATABASE_URL: "" }
    for (const [name, value] of Object.entries({ ...server.env, ...stores, COINGECKO_PLAN: "enterprise" })) {
      vi.stubEnv(name, value)
    }
    vi.spyOn(process, "on").mockReturnValue(process)
    const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true)
    const path = request.url.replace(/^.*?\/api\/v3/, "")
    const out = join(home, "out.json")
    const exitStatus = await run(readArgv(root, ["get", "coingecko", path, "--out", out]))
    const printed = Fs.existsSync(out) ? JSON.parse(Fs.readFileSync(out, "utf8")) : undefined
    return { exitStatus, printed, stderr: stderr.mock.calls.join("") }
  }

  it("prints each success unchanged", async () => {
    const successes = recordings("coingecko").filter(({ response }) => response.status === 200)
    expect(successes.length).toBeGreaterThan(100)
    for (const recording of successes) {
      const printed = JSON.parse(JSON.stringify(recording.response.body))
      expect(await replay(recording), recording.name).toEqual({ exitStatus: 0, printed, stderr: "" })
      vi.restoreAllMocks()
    }
  }, 180_000)

  it("gives each error its cause", async () => {
    const causes = {
      401: /COINGECKO_API_KEY/,
      404: /not found/,
      422: /Missing parameter/,
      429: /rate/i,
      500: /Internal/
    }
    const errors = recordings("coingecko").filter(({ response }) => response.status !== 200)
    expect(errors).not.toEqual([])
    for (const recording of errors) {
      const { status } = recording.response
      const { stderr, ...rest } = await replay(recording)
      vi.restoreAllMocks()
      expect(rest, recording.name).toEqual({ exitStatus: 1, printed: undefined })
      expect(stderr).toMatch(causes[status])
      expect(stderr).toContain(`HTTP ${status}`)
    }
  })
})
