import { createServer } from "node:http"
import { brotliCompressSync, gzipSync } from "node:zlib"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import { DropInFetch, PromiseClient } from "@tidegate/http-client"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest"
import { shop } from "./fixtures.ts"

const ok = async () => Response.json({ ok: true, items: [{ id: "a" }] })
const hang = () => new Promise(() => {})

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

describe("options", () => {
  it.each([
    [{ apikey: "secret" }, "no option apikey. Did you mean apiKey?"],
    [{ baseURL: "https://a.test" }, "Did you mean baseUrl?"],
    [{ loglevel: "None" }, "Did you mean logLevel?"],
    [{ retry: { attemps: 1 } }, "Did you mean retry.attempts?"],
    [{ timeout: "soon" }, "option timeout must be a length of time"],
    [{ retry: 3 }, "option retry must be an object"],
    [{ retry: Schedule.recurs(2) }, "option retry must be an object with any of schedule, attempts"],
    [{ retry: { breaker: { cooldown: {} } } }, "option retry.breaker.cooldown must"],
    [{ concurrency: 0 }, "option concurrency must"],
    [{ rateLimit: [{ limit: 5 }] }, "option rateLimit must"],
    [{ apiKey: 5 }, "option apiKey must"],
    [{ logLevel: "loud" }, "option logLevel must"],
    [{ fetch: "node" }, "option fetch must"],
    ["my-key", "{ apiKey }"]
  ])("that are wrong are named: %j", (options, message) =>
    expect(PromiseClient.make(shop, options)).rejects.toThrow(message)
  )

  it.each([
    [{ limits: undefined }, "in settings, the option limits is missing"],
    [{ limits: "5/1s" }, "limits must be an object such as { windows"],
    [{ limits: { windows: [{ limit: 5, per: "1s" }] } }, 'per: "1 minute"'],
    [{ baseUrl: undefined, baseURL: "https://a.test" }, "Did you mean baseUrl?"],
    [{ auth: "x-api-key" }, "auth must be an object"],
    [{ auth: { headers: "x-api-key" } }, "Did you mean auth.header?"]
  ])("that are wrong in a declaration's settings are named: %j", (wrong, message) => {
    const settings = (options) => ({ ...shop.settings(options), ...wrong })
    return expect(PromiseClient.make({ ...shop, settings })).rejects.toThrow(message)
  })

  it.each([{}, () => {}])("need settings that are a function with a result (%#)", (settings) =>
    expect(PromiseClient.make({ ...shop, settings })).rejects.toThrow("settings must be a function that returns")
  )

  it("work as JavaScript programs write them", async () => {
    const options = {
      fetch: hang,
      timeout: "5ms",
      retry: { attempts: "1", base: "1s" },
      apiKey: null,
      logLevel: "none"
    }
    const client = await PromiseClient.make(shop, options)
    await expect(client.ping()).rejects.toThrow("within 5ms")
    await expect(client.ping({}, { timeout: "0.002s" })).rejects.toThrow("within 2ms")
    await expect(client.ping({}, { ttl: "soon" })).rejects.toThrow("option ttl must")
    await expect(client.api.get("/ping", { timeOut: 1 })).rejects.toThrow("Did you mean timeout?")
  })

  it("that are unknown get one warning, unless they are the provider's own", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {})
    const provider = { ...shop, settings: ({ accounts }) => ({ ...shop.settings({}), plan: accounts }) }
    const client = await PromiseClient.make(provider, { fetch: ok, accounts: "a", proxy: "p" })
    for (let count = 0; count < 2; count++) await client.ping({}, { directory: "d" })
    expect(logged.mock.calls.map(([line]) => /no option (\w+)/.exec(line)?.[1])).toEqual(["proxy", "directory"])
  })
})

describe("a client with promises", () => {
  const extended = {
    ...shop,
    extend: () =>
      Effect.succeed({ find: ({ id }) => Effect.succeed(Option.fromNullable(id)), wait: () => Effect.never })
  }

  it("takes a signal on any call", async () => {
    const client = await PromiseClient.make(extended, { fetch: hang })
    const signal = AbortSignal.timeout(5)
    const calls = [
      client.ping({ signal }),
      client.items.get.reply({ id: "a" }, { signal }),
      client.items.list.items({}, { signal })[Symbol.asyncIterator]().next(),
      client.withSignal(new AbortController().signal).api.get("/ping", { signal }),
      client.wait({ signal })
    ]
    for (const { reason } of await Promise.allSettled(calls)) expect(reason).toBe(signal.reason)
    await expect(client.api.invalidate({ signal })).rejects.toBe(signal.reason)
    await expect(client.ping({}, { signal: new AbortController() })).rejects.toThrow("option signal must")
  })

  it("gives a value or undefined in place of an Option, when asked", async () => {
    const { find } = await PromiseClient.make(extended, { fetch: ok })
    expect([await find.orUndefined({ id: 1 }), await find.orUndefined({})]).toEqual([1, undefined])
    expect(await find({ id: 1 })).toEqual(Option.some(1))
  })

  it("is closed by await using, and says so to later and waiting calls", async () => {
    const released = vi.fn()
    const layer = Layer.scopedDiscard(Effect.addFinalizer(() => Effect.sync(released)))
    const use = async () => {
      await using client = await PromiseClient.make(shop, { fetch: ok, layer, rateLimit: "1/1h" })
      await client.ping()
      return { client, waiting: client.ping().catch(({ message }) => message) }
    }
    const { client, waiting } = await use()
    await client.close()
    expect(released).toHaveBeenCalledTimes(1)
    expect(await waiting).toContain("the client is closed")
    await expect(client.items.get({ id: "a" })).rejects.toThrow("shop items.get: the client is closed")
  })

  it("refuses a route that its own members would hide", () =>
    expect(PromiseClient.make({ ...shop, routes: { close: shop.routes.ping } })).rejects.toThrow("named close"))
})

describe("the transport on Node", () => {
  // Node's fetch sends sec-fetch-mode, and its http client does not.
  const server = createServer(({ url, headers }, response) => {
    const body = JSON.stringify({ ok: true, id: headers["sec-fetch-mode"] ? "fetch" : "node" })
    if (url === "/items/gzip") response.end(gzipSync(body))
    else
      response
        .writeHead(200, { "content-encoding": "br" })
        .end(brotliCompressSync(url === "/items/big" ? body + " ".repeat(99_999) : body))
  })
  let baseUrl = ""
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
    baseUrl = `http://127.0.0.1:${server.address().port}`
  })
  afterAll(() => server.close().closeAllConnections())
  const mock = async () => Response.json({ ok: true, id: "mock" })

  it("is transport-node, which reads Brotli and unannounced gzip within the limit", async () => {
    await using client = await PromiseClient.make(shop, { baseUrl, maxResponseBytes: 1000 })
    expect([(await client.ping()).id, (await client.items.get({ id: "gzip" })).id]).toEqual(["node", "node"])
    await expect(client.items.get({ id: "big" })).rejects.toThrow("larger than 1000 bytes")
  })

  it("is the program's own, where it gives one", async () => {
    const layers = [FetchHttpClient.layer, Layer.succeed(FetchHttpClient.Fetch, mock)]
    const clients = [{ fetch }, ...layers.map((layer) => ({ layer }))].map((own) =>
      PromiseClient.make(shop, { baseUrl, ...own })
    )
    expect(await Promise.all(clients.map(async (client) => (await (await client).ping()).id))).toEqual([
      "fetch",
      "fetch",
      "mock"
    ])
  })

  it("is the global fetch while that is replaced, before or after the client was made", async () => {
    await using earlier = await PromiseClient.make(shop, { baseUrl })
    vi.stubGlobal("fetch", mock)
    await using later = await PromiseClient.make(shop, { baseUrl })
    expect([(await earlier.ping()).id, (await later.ping()).id]).toEqual(["mock", "mock"])
    vi.unstubAllGlobals()
    expect((await later.ping()).id).toBe("node")
  })

  it.each([
    ["Node's own", ["Agent", "Agent"], "node"],
    ["Node 26's own", ["Dispatcher1Wrapper", "Agent"], "node"],
    ["a mock of undici 6", ["MockAgent", "Agent"], "fetch"],
    ["a mock of undici 8", ["Dispatcher1Wrapper", "MockAgent"], "fetch"]
  ])("minds the global dispatcher where it is %s", async (_, classNames, id) => {
    // Makes Node load undici and set its dispatcher.
    await (await fetch(baseUrl)).text()
    for (const [index, name] of classNames.entries()) {
      const key = Symbol.for(`undici.globalDispatcher.${index + 1}`)
      const real = globalThis[key]
      onTestFinished(() => void Reflect.set(globalThis, key, real))
      globalThis[key] = { constructor: { name }, dispatch: (...args) => real.dispatch(...args) }
    }
    await using client = await PromiseClient.make(shop, { baseUrl })
    expect((await client.ping()).id).toBe(id)
  })

  it.each([
    [fetch, "node"],
    [mock, "mock"]
  ])("serves a drop-in fetch that is installed as the global one (%#)", async (before, id) => {
    vi.stubGlobal("fetch", before)
    await using dropIn = DropInFetch.make(shop, { recognize: () => ({ baseUrl }) })
    vi.stubGlobal("fetch", dropIn)
    expect((await (await fetch(`${baseUrl}/ping`)).json()).id).toBe(id)
  })
})
