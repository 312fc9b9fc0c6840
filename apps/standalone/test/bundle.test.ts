import { readFileSync, statSync } from "node:fs"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"
import { build } from "esbuild"
import { describe, expect, it, onTestFinished } from "vitest"
import { describeIf } from "../../../test-support/needs.ts"
import { startProxy } from "../../../test-support/network.ts"
import { hasPostgres, hasRedis, startPostgres, startRedis } from "../../../test-support/servers.ts"
import { serve, tempFolder, tidegate } from "../../cli/test/cli.ts"
import { entries } from "../scripts/layout.ts"
import { dist, evaluate, inRepository, manifest, node, project } from "./project.ts"

const subpaths = entries.map((file) => basename(file, ".ts")).filter((name) => name !== "index")

const bundled = (options: Parameters<typeof build>[0]) =>
  build({ absWorkingDir: project, bundle: true, logLevel: "silent", ...options })

describe("the package", () => {
  it("exports each entry, and depends on libsql alone", () => {
    const exported = Object.entries(manifest.exports).filter(([key]) => /^\.\/[\w-]+$/.test(key))
    expect(exported.sort()).toEqual(subpaths.map((name) => [`./${name}`, `./apps/standalone/dist/${name}.js`]).sort())
    expect(Object.keys(manifest.dependencies)).toEqual(["libsql"])
    expect(JSON.stringify(manifest)).not.toMatch(/catalog:|workspace:/)
  })

  it("gives the same objects through its subpaths as through its root, and shares no state with another Effect", async () => {
    const otherEffect = pathToFileURL(inRepository("node_modules/effect/dist/esm/Effect.js"))
    const { differing, left, globals, sawFiber } = await evaluate(`
      const root = await import("tidegate")
      const parts = await Promise.all(${JSON.stringify(subpaths)}.map((name) => import("tidegate/" + name)))
      const exported = parts.flatMap(Object.entries)
      const globals = Object.keys(globalThis).filter((key) => /effect/i.test(key))
      await import("${otherEffect}")
      let sawFiber
      const onEvent = () => (sawFiber = Boolean(globalThis["effect/FiberCurrent"]))
      const fetch = async () => Response.json({ gecko_says: "Hello" })
      await (await root.CoinGecko.makePromise({ baseUrl: "http://127.0.0.1:9", fetch, onEvent })).ping()
      console.log(JSON.stringify({
        differing: exported.filter(([name, value]) => root[name] !== value).map(([name]) => name),
        left: Object.keys(root).filter((name) => !exported.some(([other]) => other === name)),
        globals,
        sawFiber
      }))`)
    expect({ differing, left, globals, sawFiber }).toEqual({ differing: [], left: [], globals: [], sawFiber: false })
  })

  it("leaves the standard streams alone while it loads", async () => {
    const touched = await evaluate(`
      const touched = []
      for (const name of ["stdin", "stdout", "stderr"]) {
        const stream = process[name]
        Object.defineProperty(process, name, { get: () => (touched.push(name), stream) })
      }
      await import("tidegate")
      console.log(JSON.stringify(touched))`)
    expect(touched).toEqual([])
  })

  it("carries the licence of each package in its code or its types", () => {
    const notices = readFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), "utf8")
    for (const name of ["effect", "fast-check", "ioredis", "pgpass"]) {
      expect(notices.split(/\n-{80}\n\n/).find((notice) => notice.startsWith(`${name} `))).toContain("Copyright")
    }
  })

  it("has whole types that a program can name, without Node's types or skipLibCheck", async () => {
    const flags = "--strict --declaration --target es2022 --module nodenext --outDir compiled"
    const tsc = inRepository("node_modules/typescript/bin/tsc")
    const { status, stdout } = await node([tsc, ...flags.split(" "), "clients.ts", "types.ts"])
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" })
  })

  it("keeps our doc comments", () => {
    expect(readFileSync(join(dist, "types/http-client/Client.d.ts"), "utf8")).toContain("/** What any call takes. */")
  })
})

describe("a program", () => {
  it.each([
    ["as it is installed", { format: "esm", bundle: false, outfile: "plain.mjs" }],
    ["in the user's own CommonJS bundle", { format: "cjs", platform: "node", outfile: "bundled.cjs" }]
  ] as const)("uses every client %s, through a proxy, and ends by itself", async (_, options) => {
    const [{ env, log }, proxy] = await Promise.all([serve(), startProxy()])
    onTestFinished(proxy.close)
    expect((await bundled({ entryPoints: ["clients.ts"], ...options })).warnings).toEqual([])
    const { status, stdout, stderr } = await node([options.outfile], { ...env, HTTP_PROXY: proxy.url })
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" })
    const [number, address] = [expect.any(Number), expect.stringMatching(/^So1+2$/)]
    const results = JSON.parse(stdout)
    expect(results).toMatchObject({
      coingecko: {
        ids: ["bitcoin", "ethereum", expect.any(String), expect.any(String)],
        price: number,
        error: "NotFound"
      },
      waits: expect.arrayContaining([number]),
      sdkFetch: { gecko_says: expect.any(String) },
      ticksupply: { start: "2024-01-01T00:00:00Z", job: expect.stringContaining(":1704067200000000000") },
      coinranking: "BTC",
      pricefetch: expect.any(Object),
      geckoterminal: [address],
      dexscreener: [address],
      birdeye: number,
      tokens: { id: "bitcoin" },
      ath: { status: "ok", ath: number },
      history: expect.toSatisfy((points) => points >= 5)
    })
    const [file] = results.ticksupply.files
    expect(statSync(join(project, "ticks", basename(file.path))).size).toBe(file.bytes)
    expect(proxy.seen).toHaveLength(log().length)
  })

  it("builds for a browser from the subpaths of the clients", async () => {
    const clients = subpaths.filter((name) => !name.startsWith("store"))
    const contents = clients.map((name) => `export * from "tidegate/${name}"`).join("\n")
    await bundled({ stdin: { contents, resolveDir: project }, format: "esm", platform: "browser", outfile: "web.mjs" })
    const status = await evaluate(
      `import { Ath } from "./web.mjs"
      const baseUrl = process.env.COINGECKO_BASE_URL
      console.log(JSON.stringify((await (await Ath.makePromise({ baseUrl })).rows(["bitcoin"]))[0].status))`,
      (await serve()).env
    )
    expect(status).toBe("ok")
  })

  it("prints an uncaught error in a few short lines, under its own name", async () => {
    const source = `import { CoinGecko } from "tidegate"
      await (await CoinGecko.makePromise()).coins.get({ id: "no-such-coin" })`
    const { status, stderr } = await node(["--input-type=module", "--eval", source], (await serve()).env)
    expect(status).toBe(1)
    expect(stderr).toMatch(/^NotFound: coingecko GET \/coins/m)
    expect(stderr.length).toBeLessThan(4000)
  })

  it("is told of wrong options to Ticksupply as to any client", async () => {
    const messages = await evaluate(`import { Ticksupply } from "tidegate"
      const refusals = ["key", { layer: {} }].map((options) => Ticksupply.makePromise(options).catch((e) => e.message))
      console.log(JSON.stringify(await Promise.all(refusals)))`)
    expect(messages).toEqual([expect.stringContaining("as an object"), expect.stringContaining("a Layer")])
  })
})

describe("stores", () => {
  it("one layer serves several clients, and closing one leaves the others open", async () => {
    const { env, log } = await serve()
    const origins = await evaluate(
      `import { CoinGecko, SqliteStore } from "tidegate"
      const layer = SqliteStore.layer({ path: process.env.FILE })
      const [first, second] = await Promise.all([CoinGecko.makePromise({ layer }), CoinGecko.makePromise({ layer })])
      const origins = [(await first.coins.get.reply({ id: "bitcoin" })).origin]
      await first.close()
      console.log(JSON.stringify([...origins, (await second.coins.get.reply({ id: "bitcoin" })).origin]))`,
      { ...env, FILE: join(tempFolder(), "shared.db") }
    )
    expect(origins).toEqual(["loaded", "cached"])
    expect(log()).toHaveLength(1)
  })

  it("a file that is no database rejects makePromise with the exported error", async () => {
    const refusal = await evaluate(`import { CoinGecko, SqliteStore } from "tidegate"
      const error = await CoinGecko.makePromise({ layer: SqliteStore.layer({ path: "types.ts" }) }).catch((e) => e)
      console.log(JSON.stringify(error instanceof SqliteStore.DatabaseError && error.message))`)
    expect(refusal).toContain("is not a database")
  })

  /** The command makes the one call that a minute allows. The program finds its answer, and must wait to make another. */
  const sharesWithCommand = async (settings: Record<string, string>) => {
    const home = tempFolder()
    const env = { ...(await serve()).env, COINGECKO_RATE_LIMIT: "1/1m", TIDEGATE_HOME: home, ...settings }
    expect((await tidegate(["get", "coingecko", "/coins/bitcoin"], { home, env })).status).toBe(0)
    const seen = await evaluate(
      `import { CoinGecko, Stores } from "tidegate"
      const stop = new AbortController()
      const onEvent = (event) => event._tag === "Wait" && stop.abort(event.kind)
      const client = await CoinGecko.makePromise({ layer: Stores.layerConfig(), onEvent })
      const { origin } = await client.api.get("/coins/bitcoin")
      console.log(JSON.stringify([origin, await client.ping({}, { signal: stop.signal }).catch((kind) => kind)]))
      await client.close()`,
      env
    )
    expect(seen).toEqual(["cached", "window"])
  }

  it("a program shares the command's cache and limits", () => sharesWithCommand({}))

  describeIf(hasRedis && hasPostgres, "Redis and PostgreSQL", "on servers", () => {
    it("a program shares the command's cache and limits", async () => {
      const [redis, postgres] = await Promise.all([startRedis(), startPostgres()])
      onTestFinished(async () => void (await Promise.all([redis.dispose(), postgres.dispose()])))
      await sharesWithCommand({ TIDEGATE_REDIS_URL: redis.url, TIDEGATE_DATABASE_URL: postgres.url })
    })
  })
})
