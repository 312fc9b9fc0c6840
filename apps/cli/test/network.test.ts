import * as Fs from "node:fs"
import { join } from "node:path"
import { brotliCompressSync, constants, gunzipSync } from "node:zlib"
import { describe, expect, it, onTestFinished } from "vitest"
import { hasOpenssl, makeCertificate } from "../../../test-support/certificates.ts"
import { describeIf } from "../../../test-support/needs.ts"
import { listen, startProxy } from "../../../test-support/network.ts"
import { hasPostgres, hasRedis, password, startPostgres, startRedis } from "../../../test-support/servers.ts"
import { serve, tempFolder, tidegate } from "./cli.ts"

const pong = '{"gecko_says":"hello"}'
const worked = { status: 0, stdout: `${pong}\n`, stderr: "" }
const ping = (env, options?) => tidegate(["get", "coingecko", "/ping"], { env, ...options })

const closing = async (started) => {
  const server = await started
  onTestFinished(server.close ?? server.dispose)
  return server
}
const provider = (tls?) => closing(listen((_, response) => response.end(pong), tls))

describeIf(hasOpenssl, "openssl", "a company's network", () => {
  const tls = hasOpenssl ? makeCertificate() : undefined

  it("is left through HTTPS_PROXY; a refused login is tried once, and never shown", async () => {
    const [{ port }, proxy] = await Promise.all([provider(tls), closing(startProxy({ login: `me:${password}` }))])
    const env = { COINGECKO_BASE_URL: `https://api.tidegate.test:${port}`, NODE_EXTRA_CA_CERTS: tls.path }
    const as = (user) =>
      ping({ ...env, https_proxy: `"${proxy.url.replace("//", `//${user}:${password}@`)}" # office\r` })
    expect(await as("me")).toEqual(worked)
    const { status, stderr } = await as("you")
    expect([status, proxy.seen.length, stderr.includes(password)]).toEqual([1, 2, false])
    expect(stderr).toMatch(/^error: .*refused the login.*https_proxy.*\n$/)
  })

  it("with a private authority is tried once, with the remedy", async () => {
    const { url, sockets } = await provider(tls)
    const { status, stderr } = await ping({ COINGECKO_BASE_URL: url })
    expect([status, sockets.length]).toEqual([1, 1])
    expect(stderr).toMatch(/^error: .*not trusted.*NODE_EXTRA_CA_CERTS.*\n$/)
  })
})

describe("the network", () => {
  it("is reached directly for NO_PROXY, and a proxy that cannot be used is a bad setting", async () => {
    const env = { COINGECKO_BASE_URL: (await provider()).url, HTTP_PROXY: "socks5://127.0.0.1:1" }
    const [direct, refused] = await Promise.all([ping({ ...env, NO_PROXY: "localhost,127.0.0.0/8" }), ping(env)])
    expect([direct, refused.status]).toEqual([worked, 2])
  })

  it("carries downloads through the proxy too, byte for byte", async () => {
    const { env, log } = await serve({ providers: { ticksupply: { exportTime: 0 } } })
    const [proxy, home] = [await closing(startProxy()), tempFolder()]
    const args = "ticksupply export 1 --from 2024-01-01 --to 2024-01-01T01:00 --dir out".split(" ")
    expect((await tidegate(args, { env: { ...env, HTTP_PROXY: proxy.url }, home })).status).toBe(0)
    expect([proxy.seen.length, proxy.seen.at(-1)]).toEqual([log().length, expect.stringContaining("/art_")])
    const [name] = Fs.readdirSync(join(home, "out"))
    expect(gunzipSync(Fs.readFileSync(join(home, "out", name))).length).toBeGreaterThan(0)
  })

  it("may take 400 ms to connect, to a host with two addresses", async () => {
    const { port, sockets } = await provider()
    const slowLink = join(tempFolder(), "slowLink.cjs")
    Fs.writeFileSync(
      slowLink,
      `require("dns").lookup = (host, options, done) =>
        done(null, ["127.0.0.1", "127.0.0.2"].map((address) => ({ address, family: 4 })))
      const { prototype } = process.binding("tcp_wrap").TCP
      const { connect } = prototype
      prototype.connect = function (...args) {
        setTimeout(() => connect.apply(this, args), 400)
        return 0
      }`
    )
    const env = {
      COINGECKO_BASE_URL: `http://api.tidegate.test:${port}`,
      NODE_OPTIONS: `--no-deprecation -r ${slowLink}`
    }
    expect([await ping(env), sockets.length]).toEqual([worked, 1])
  })

  it("may answer in Brotli, up to the size limit", async () => {
    const params = { [constants.BROTLI_PARAM_QUALITY]: 1 }
    const answering = async (text) => {
      const body = brotliCompressSync(text, { params })
      const { url } = await closing(listen((_, response) => response.setHeader("content-encoding", "br").end(body)))
      return ping({ COINGECKO_BASE_URL: url })
    }
    expect(await answering(pong)).toEqual(worked)
    expect((await answering(pong.padEnd(33_000_000))).stderr).toContain("larger than 32000000 bytes")
  })
})

describe("settings", () => {
  it("work with what env files leave around them", async () => {
    const keys = []
    const { url } = await closing(
      listen((request, response) => {
        keys.push(request.headers["x-cg-pro-api-key"])
        response.end(pong)
      })
    )
    const home = tempFolder()
    const env = {
      "\uFEFFCOINGECKO_API_KEY": '"CG-key" # mine\r',
      COINGECKO_BASE_URL: `'${url}'\r`,
      "COINGECKO_PLAN ": " Analyst # since May",
      COINGECKO_RATE_LIMIT: "“40/2s”",
      TIDEGATE_TIMEOUT: "30s\r",
      TIDEGATE_HOME: `"${home}/my data"\r`,
      TIDEGATE_REDIS_URL: '""',
      TIDEGATE_DATABASE_URL: "\r"
    }
    expect([await ping(env, { home }), keys, Fs.readdirSync(home)]).toEqual([worked, ["CG-key"], ["my data"]])
  })

  it("without a key, bring one word of the free one when the run is slow", async () => {
    const { env } = await serve()
    const args = ["get", "coingecko", "/coins/markets?vs_currency=usd&per_page=1", "--pages", "1..3"]
    const mentions = async (COINGECKO_API_KEY) => {
      const { stderr } = await tidegate(args, { env: { ...env, COINGECKO_API_KEY, COINGECKO_RATE_LIMIT: "1/2s" } })
      return stderr.match(/free key.*COINGECKO_API_KEY/g)?.length ?? 0
    }
    expect(await Promise.all([mentions(""), mentions("test-key")])).toEqual([1, 0])
  })
})

describeIf(hasOpenssl && hasRedis && hasPostgres, "openssl, Redis and PostgreSQL", "stores with TLS", () => {
  it("work with sslmode=require and a trusted rediss://, and an untrusted one is named", async () => {
    const tls = makeCertificate()
    const [{ url }, redis, postgres] = await Promise.all([
      provider(),
      closing(startRedis(tls)),
      closing(startPostgres(tls))
    ])
    const env = {
      COINGECKO_BASE_URL: url,
      TIDEGATE_DATABASE_URL: `"${postgres.url}?sslmode=require"`,
      TIDEGATE_REDIS_URL: `"${redis.url}"`
    }
    const untrusted = await ping(env)
    expect([untrusted.status, untrusted.stderr.includes(password)]).toEqual([1, false])
    expect(untrusted.stderr).toMatch(/^error: .*NODE_EXTRA_CA_CERTS/m)
    expect(await ping({ ...env, NODE_EXTRA_CA_CERTS: tls.path })).toEqual(worked)
  })
})
