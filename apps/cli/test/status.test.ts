import * as Fs from "node:fs"
import { join } from "node:path"
import { describe, expect, it, onTestFinished } from "vitest"
import { startProxy } from "../../../test-support/network.ts"
import { freePort } from "../../../test-support/servers.ts"
import { serve, tempFolder, tidegate } from "./cli.ts"

const report = async (options) => {
  const { status, stdout, stderr } = await tidegate(["status", "--format", "json"], options)
  expect(stdout + stderr).not.toContain("marker")
  return { exitStatus: status, ...Object.fromEntries(JSON.parse(stdout).map((check) => [check.name, check])) }
}

describe("status", () => {
  it("tries each key with one call, and sets the provider's count beside its own", async () => {
    const { env, log } = await serve()
    const keys = { COINGECKO_API_KEY: "marker-key", COINGECKO_PLAN: "analyst", BIRDEYE_API_KEY: "" }
    expect(await report({ env: { ...env, ...keys, COINGECKO_PRO_API_KEY: "marker" } })).toMatchObject({
      exitStatus: 0,
      coingecko: {
        status: "ok",
        settings: { COINGECKO_API_KEY: "set", COINGECKO_PLAN: "analyst", COINGECKO_BASE_URL: env.COINGECKO_BASE_URL },
        message: expect.stringContaining("COINGECKO_RATE_LIMIT=500/1m"),
        credits: { used: 1, cap: 500_000 },
        reported: { plan: "Analyst", callsPerMinute: 500 }
      },
      ticksupply: { status: "ok", reported: { access: "ACTIVE" } },
      birdeye: { status: "untried" },
      sqlite: { status: "ok" },
      COINGECKO_PRO_API_KEY: { message: expect.stringContaining("Did you mean COINGECKO_API_KEY?") }
    })
    const providers = log().map(({ provider }) => provider)
    expect(providers.sort()).toEqual(["coingecko", "coinranking", "pricefetch", "ticksupply"])
  })

  it("goes on past broken stores and settings, and names each", async () => {
    const { env } = await serve()
    const home = tempFolder()
    Fs.writeFileSync(join(home, "tidegate.db"), "not a database ".repeat(100))
    const broken = {
      TIDEGATE_REDIS_URL: `redis://:marker@127.0.0.1:${await freePort()}`,
      BIRDEYE_API_KEY: "marker-key",
      BIRDEYE_PLAN: "marker-key",
      COINRANKING_API_KEY: "invalid",
      HTTPS_PROXY: "socks5://me:marker@127.0.0.1:1"
    }
    const failed = (words) => ({ status: "failed", message: expect.stringContaining(words) })
    expect(await report({ env: { ...env, ...broken }, home })).toMatchObject({
      exitStatus: 3,
      coingecko: { status: "ok", credits: { used: null } },
      coinranking: failed("COINRANKING_API_KEY"),
      birdeye: failed("BIRDEYE_PLAN"),
      sqlite: failed("damaged"),
      redis: failed("ECONNREFUSED"),
      proxy: failed("socks5")
    })
  })

  it("fails a paid plan that has no key", async () => {
    const { env } = await serve()
    const { coingecko } = await report({ env: { ...env, COINGECKO_API_KEY: "", COINGECKO_PLAN: "basic" } })
    expect(coingecko).toMatchObject({ status: "failed", message: expect.stringContaining("Set COINGECKO_API_KEY") })
  })

  it("tries the proxy, also without any key", async () => {
    const [{ env }, proxy] = await Promise.all([serve(), startProxy({ login: "me:marker" })])
    onTestFinished(proxy.close)
    const keyless = Object.fromEntries(Object.entries(env).filter(([name]) => !name.endsWith("_KEY")))
    const through = (login) => ({ env: { ...keyless, HTTP_PROXY: proxy.url.replace("//", `//${login}@`) } })
    expect((await report(through("me:marker"))).proxy).toMatchObject({
      status: "ok",
      settings: { HTTP_PROXY: proxy.url }
    })
    const { status, stdout } = await tidegate(["status"], through("you:marker"))
    expect([status, stdout.includes("marker"), proxy.seen.length]).toEqual([3, false, 2])
    expect(stdout).toMatch(/^proxy +failed .*refused the login/m)
    const away = await report({ env: { ...keyless, HTTP_PROXY: `127.0.0.1:${await freePort()}` } })
    expect(away.proxy).toMatchObject({ status: "failed", message: expect.stringContaining("Check HTTP_PROXY") })
  })
})
