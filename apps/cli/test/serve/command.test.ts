import { execFile, spawnSync } from "node:child_process"
import { once } from "node:events"
import { readdirSync, readFileSync } from "node:fs"
import { createServer } from "node:http"
import { connect } from "node:net"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { promisify } from "node:util"
import Coingecko from "@coingecko/coingecko-typescript"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { Effect } from "effect"
import { describe, expect, it, onTestFinished } from "vitest"
import { describeIf } from "../../../../test-support/needs.ts"
import { listen } from "../../src/serve/server.ts"
import { serve, tempFolder, tidegate } from "../cli.ts"
import { send, startGateway } from "./gateway.ts"

const python = "/usr/bin/python3"
const runs = (...command: Array<string>) => spawnSync(command[0], command.slice(1)).status === 0
const output = async (file: string, ...args: Array<string>) =>
  (await promisify(execFile)(file, args, { env: { PATH: process.env.PATH } })).stdout

const listening = async (answer) => {
  const server = createServer(answer).listen(0, "127.0.0.1")
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, "listening")
  return { server, port: server.address().port, url: `http://127.0.0.1:${server.address().port}` }
}

const script = `
import json, sys, requests
from concurrent.futures import ThreadPoolExecutor
base = sys.argv[1]
get = lambda id: requests.get(base + "/coins/" + id, params={"x_cg_demo_api_key": "callers-key"})
ids = [answer.json()["id"] for answer in ThreadPoolExecutor(4).map(get, ["bitcoin", "ethereum", "solana", "tether"])]
first = requests.get(base + "/exchanges", params={"per_page": 2})
second = requests.get(first.links["next"]["url"])
print(json.dumps([ids, second.url, second.json() != first.json(), get("no-such-coin").status_code]))
`

describeIf(
  runs("curl", "--version") && runs(python, "-c", "import requests"),
  `curl, and requests for ${python}`,
  "clients",
  () => {
    it("serves the official SDK, curl and Python, under one limit and the gateway's key", async () => {
      const provider = await serve({ limits: [{ limit: 5, per: "1 second" }] })
      const home = tempFolder()
      const env = { ...provider.env, COINGECKO_RATE_LIMIT: "4/1s", TIDEGATE_HOME: home }
      const { url, printed, child, ended } = await startGateway(env, "--log-level", "debug")
      const baseURL = `${url}/api/v3`
      expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
      for (const line of [`baseURL: "${baseURL}"`, `api_base_url = "${baseURL}/"`])
        expect(printed.stderr).toContain(line)

      const sdk = new Coingecko({ baseURL, demoAPIKey: "callers-key", maxRetries: 0 })
      const [prices, markets, missing, pasted, upgraded, fromPython] = await Promise.all([
        sdk.simple.price.get({ ids: "bitcoin,ethereum", vs_currencies: "usd" }),
        sdk.coins.markets.get({ vs_currency: "usd", per_page: 3 }),
        sdk.coins.getID("nothing-here").catch((error) => error),
        output("sh", "-c", /curl: +(.*)/.exec(printed.stderr)[1]),
        output("curl", "--silent", "--http2", `${baseURL}/ping`),
        output(python, "-c", script, baseURL)
      ])
      expect(Object.keys(prices).sort()).toEqual(["bitcoin", "ethereum"])
      expect([markets.length, missing.status]).toEqual([3, 404])
      expect(JSON.parse(pasted)).toEqual({ bitcoin: prices.bitcoin })
      expect(JSON.parse(upgraded)).toHaveProperty("gecko_says")
      expect(JSON.parse(fromPython)).toEqual([
        ["bitcoin", "ethereum", "solana", "tether"],
        expect.stringContaining(baseURL),
        true,
        404
      ])
      expect(provider.log().filter(({ status }) => status === 429)).toEqual([])

      child.kill("SIGTERM")
      const { stderr } = await ended
      const stored = readdirSync(home).map((name) => readFileSync(join(home, name), "latin1"))
      expect([stderr, JSON.stringify(provider.log()), ...stored].join()).not.toContain("callers-key")
      const [usage] = JSON.parse((await tidegate(["usage", "--format", "json"], { env })).stdout)
      expect(usage.credits).toBe(provider.log().filter(({ status }) => status === 200).length)
    })
  }
)

describe("serve", () => {
  it("sends nothing for a caller that hung up, and on SIGTERM answers one that waits", async () => {
    const provider = await serve()
    const { url, child, ended, untilWaiting } = await startGateway({ ...provider.env, COINGECKO_RATE_LIMIT: "1/8s" })
    await fetch(`${url}/api/v3/ping`)
    const hangUp = new AbortController()
    fetch(`${url}/api/v3/coins/ethereum`, { signal: hangUp.signal }).catch(() => {})
    await untilWaiting(1)
    hangUp.abort()
    await untilWaiting(0)
    const waiting = fetch(`${url}/api/v3/coins/bitcoin`)
    await untilWaiting(1)
    child.kill("SIGTERM")
    expect((await (await waiting).json()).id).toBe("bitcoin")
    expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("1 waiting caller") })
    expect(provider.log().map(({ path }) => path.split("/").at(-1))).toEqual(["ping", "bitcoin"])
  })

  it("calls no other host, for any path, header or redirect, and asks for its token", async () => {
    const reached: Array<string> = []
    const other = await listening(({ url }, response) => response.end(String(reached.push(url))))
    const provider = await listening((_, response) => response.writeHead(302, { location: `${other.url}/x` }).end())
    const token = "a-token-of-enough-length"
    const { url, printed } = await startGateway(
      { COINGECKO_BASE_URL: provider.url, COINGECKO_RATE_LIMIT: "99/1s", TIDEGATE_GATEWAY_TOKEN: token },
      "--host",
      "127.0.0.2"
    )
    const there = `127.0.0.1:${other.port}`
    const headers = { authorization: `Bearer ${token}`, "x-forwarded-host": there, forwarded: `host=${there}` }
    const paths = [
      "/api/v3/ping",
      `/api/v3//${there}/`,
      `/api/v3/@${there}/`,
      `/api/v3/\\${there}`,
      `${other.url}/api/v3/ping`
    ]
    const answers = await Promise.all(paths.map((path) => send(url, path, headers)))
    expect(answers.map(({ status }) => status)).toEqual([502, 502, 502, 400, 404])
    expect((await send(url, paths[0], { ...headers, host: there })).status).toBe(502)
    expect((await send(url, paths[0], { ...headers, host: "other.test" })).status).toBe(403)
    expect((await send(url, paths[0])).status).toBe(401)
    expect(reached).toEqual([])
    expect(printed.stderr).toContain("ticksupply is not served")
    expect(printed.stderr).not.toContain(token)
  })

  it("names its own flag to a caller once the budget is spent", async () => {
    const { url } = await startGateway((await serve()).env, "--budget", "0")
    const { status, body } = await send(url, "/api/v3/coins/bitcoin")
    expect([status, body]).toEqual([429, expect.stringContaining("raise --budget or COINGECKO_MONTHLY_BUDGET")])
  })

  it("suggests only a wait that it takes", async () => {
    const { status, stderr } = await tidegate(["serve", "--sandbox", "--port", "0", "--max-wait", "soon"])
    expect([status, stderr.match(/\b\d+[smh]\b/g)]).toEqual([2, ["59s", "30s"]])
  })

  it("says what is wrong with a request that Node cannot read", async () => {
    const { url } = await startGateway({}, "--sandbox")
    const answerTo = (path) => text(connect(Number(new URL(url).port), "127.0.0.1").end(`GET ${path} HTTP/1.1\r\n\r\n`))
    expect(await answerTo("/api/v3/search?query=é")).toMatch(/^HTTP.1.1 400 .*percent-encode/s)
    expect(await send(url, `/${"a".repeat(66_000)}`)).toMatchObject({
      status: 431,
      body: expect.stringContaining("64 KiB")
    })
  })

  it("says what to do about a port in use, and about a base URL that is its own", async () => {
    const { server, port, url } = await listening(() => {})
    const run = () => tidegate(["serve", "--port", String(port)], { env: { COINGECKO_BASE_URL: `${url}/api/v3` } })
    expect(await run()).toMatchObject({ status: 1, stderr: expect.stringContaining("Choose another with --port") })
    await once(server.close(), "close")
    expect(await run()).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("env -u COINGECKO_BASE_URL")
    })
  })

  it("closes a slow connection, and tells one that is too many", () =>
    Effect.gen(function* () {
      const { server } = yield* listen("127.0.0.1", 0, { connections: 1, requestMillis: 1000 })
      yield* server.serve(HttpServerResponse.text("hello"))
      const { port } = server.address
      yield* Effect.promise(async () => {
        const slow = connect(port, "127.0.0.1")
        await once(slow, "connect")
        slow.write("GET / HTTP/1.1\r\nHost: localhost\r\n")
        const [refused, cut] = await Promise.all([send(`http://127.0.0.1:${port}`, "/"), text(slow)])
        expect([refused.status, JSON.parse(refused.body).error]).toEqual([503, expect.stringContaining("connections")])
        expect(cut).toContain("408 Request Timeout")
        await expect.poll(async () => (await send(`http://127.0.0.1:${port}`, "/")).body).toBe("hello")
      })
    }).pipe(Effect.scoped, Effect.runPromise))
})
