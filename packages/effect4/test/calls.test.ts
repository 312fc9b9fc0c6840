import { inspect } from "node:util"
import { Service } from "@tidegate/effect4"
import { ApiError } from "@tidegate/http-client"
import {
  BigDecimal,
  Cause,
  Config,
  ConfigProvider,
  DateTime,
  Duration,
  Effect,
  Exit,
  Fiber,
  Option,
  Redacted,
  Stream
} from "effect"
import * as Effect3 from "effect3/Effect"
import * as Layer3 from "effect3/Layer"
import { describe, expect, it } from "vitest"
import { defectOf, Gecko, Lease, run, Shop, serving, until } from "./fixtures.ts"

const ok = () => serving(() => Response.json({}))
const hanging = () => serving(() => new Promise(() => {}))
const pageOf = (url: URL, total?: number) => {
  const page = url.searchParams.get("page")
  return Response.json({ items: [{ id: `${page}a` }, { id: `${page}b` }], total })
}
const turn = Effect.promise(() => new Promise((resolve) => setTimeout(resolve, 20)))

describe("a call", () => {
  it("sends nothing until it is run, and again each time", () => {
    const fetch = ok()
    return run(Shop.layer({ fetch }), function* () {
      const ping = (yield* Shop).ping()
      yield* turn
      expect(fetch).toHaveBeenCalledTimes(0)
      yield* Effect.all([ping, ping])
      expect(fetch).toHaveBeenCalledTimes(2)
    })
  })

  it("aborts its request when it is interrupted", () => {
    const fetch = hanging()
    return run(Shop.layer({ fetch }), function* () {
      const fiber = yield* Effect.forkChild((yield* Shop).ping())
      yield* until(() => fetch.mock.calls.length === 1)
      yield* Fiber.interrupt(fiber)
      expect(fetch.mock.calls[0]?.[1]?.signal?.aborted).toBe(true)
      expect(Exit.hasInterrupts(yield* Fiber.await(fiber))).toBe(true)
    })
  })

  it("gives up its place at the limiter when it is interrupted", () => {
    const fetch = serving((url) => (url.searchParams.get("page") === "1" ? new Promise(() => {}) : pageOf(url)))
    return run(Shop.layer({ fetch, concurrency: 1 }), function* () {
      const { items } = yield* Shop
      const first = yield* Effect.forkChild(items({ page: 1 }))
      yield* until(() => fetch.mock.calls.length === 1)
      const second = yield* Effect.forkChild(items({ page: 2 }))
      const third = yield* Effect.forkChild(items({ page: 3 }))
      yield* turn
      yield* Fiber.interrupt(second)
      yield* Fiber.interrupt(first)
      yield* Fiber.join(third)
      expect(fetch.mock.calls.map(([url]) => new URL(String(url)).searchParams.get("page"))).toEqual(["1", "3"])
    })
  })

  it("fails with an error that can be caught by tag, raised again and printed, without the key", () => {
    const fetch = serving((_, { headers }) =>
      Response.json({ error: new Headers(headers).get("x-key") }, { status: 401 })
    )
    return run(Shop.layer({ fetch, apiKey: Redacted.make("marker-key-7f3a") }), function* () {
      const raised = (yield* Shop).ping().pipe(
        Effect.catchTag("Unauthorized", (error) =>
          Effect.gen(function* () {
            return yield* error
          })
        ),
        Effect.withSpan("outer")
      )
      const error = yield* Effect.flip(raised)
      expect(new Headers(fetch.mock.calls[0]?.[1]?.headers).get("x-key")).toBe("marker-key-7f3a")
      expect(error).toBeInstanceOf(ApiError.Unauthorized)
      expect([error.status, ApiError.affectsEveryCall(error), ApiError.isTransient(error)]).toEqual([401, true, false])
      const cause = yield* Effect.flip(Effect.sandbox(raised))
      for (const text of [
        Cause.pretty(cause),
        inspect(cause, { depth: 9 }),
        JSON.stringify(cause),
        String(error),
        inspect(error)
      ]) {
        expect(text).toMatch(/Unauthorized[\s\S]*GET \/ping|GET \/ping[\s\S]*Unauthorized/)
        expect(text).not.toContain("marker-key")
      }
    })
  })

  it("keeps a defect a defect, and a plain member plain", () =>
    run(Shop.layer({ fetch: ok() }), function* () {
      const shop = yield* Shop
      expect(yield* defectOf(shop.crash)).toEqual(new RangeError("a bug"))
      expect([shop.currency, shop.double(2), shop.api.info.provider]).toEqual(["eur", 4, "shop"])
    }))

  it("runs an Either that a method gives as its effect", () =>
    run(Shop.layer({ fetch: ok() }), function* () {
      const { half } = yield* Shop
      expect([yield* half(4), yield* Effect.flip(half(3))]).toEqual([2, "odd"])
    }))
})

describe("a walk", () => {
  it.each([undefined, 100])("pulls no page ahead, and starts anew each time (total: %s)", (total) => {
    const fetch = serving((url) => pageOf(url, total))
    return run(Shop.layer({ fetch }), function* () {
      const two = Stream.take((yield* Shop).items.items(), 2).pipe(Stream.tap(() => turn))
      expect(yield* Stream.runCollect(two)).toEqual([{ id: "1a" }, { id: "1b" }])
      expect(fetch).toHaveBeenCalledTimes(1)
      expect(yield* Stream.runCollect(two)).toEqual([{ id: "1a" }, { id: "1b" }])
    })
  })

  it("aborts every page in flight when it is interrupted", () => {
    const fetch = serving((url) => (url.searchParams.get("page") === "1" ? pageOf(url, 100) : new Promise(() => {})))
    return run(Shop.layer({ fetch }), function* () {
      const fiber = yield* Effect.forkChild(Stream.runDrain((yield* Shop).items.pages({}, { concurrency: 3 })))
      yield* until(() => fetch.mock.calls.length >= 4)
      yield* Fiber.interrupt(fiber)
      expect(fetch.mock.calls.slice(1).map(([, init]) => init?.signal?.aborted)).toEqual([true, true, true])
    })
  })

  it("gives what came before a failure, and then the typed error", () => {
    const fetch = serving((url) =>
      url.searchParams.get("page") === "1" ? pageOf(url) : new Response("", { status: 403 })
    )
    return run(Shop.layer({ fetch }), function* () {
      const walk = Stream.catch((yield* Shop).items.items(), ({ status }) => Stream.make({ id: String(status) }))
      expect(yield* Stream.runCollect(walk)).toEqual([{ id: "1a" }, { id: "1b" }, { id: "403" }])
    })
  })
})

describe("values", () => {
  it("become Effect 4's at any depth", () => {
    const body = {
      discounts: ["0.10", null],
      at: "2026-01-02T03:04:05Z",
      opens: "2026-01-02T09:00:00+01:00[Europe/Oslo]",
      lease: { left: 1500 }
    }
    return run(Shop.layer({ fetch: serving(() => Response.json(body)) }), function* () {
      const { discounts, at, opens, lease } = yield* (yield* Shop).offer()
      expect(discounts.map(Option.map(BigDecimal.format))).toEqual([Option.some("0.1"), Option.none()])
      expect(DateTime.formatIso(at)).toBe("2026-01-02T03:04:05.000Z")
      expect(DateTime.formatIsoZoned(opens)).toBe("2026-01-02T09:00:00.000+01:00[Europe/Oslo]")
      expect([Duration.isDuration(lease.left), Duration.toSeconds(lease.left)]).toEqual([true, 1.5])
      expect(lease).toBeInstanceOf(Lease)
    })
  })

  it("are not copied where nothing in them changes, and may be circular", () =>
    run(Shop.layer({ fetch: ok() }), function* () {
      const { echo } = yield* Shop
      const rows: Array<unknown> = [{ at: new Date(), pipe: 1, byId: new Map([["a", {}]]) }]
      rows.push(rows)
      expect(yield* echo(rows)).toBe(rows)
      const mixed = (yield* echo({ rows, left: Duration.seconds(2) })) as { rows: unknown; left: unknown }
      expect(mixed.rows).toBe(rows)
      expect(mixed.left).toBe(2000)
    }))

  it("are Effect 4's in options and in callbacks", () => {
    const waits: Array<boolean> = []
    const fetch = hanging()
    const layer = Shop.layer({
      fetch,
      logLevel: "None",
      rateLimit: [{ limit: 9, per: Duration.minutes(1) }],
      retry: { attempts: 2, base: Duration.millis(1) },
      onEvent: (event) => event._tag === "Wait" && waits.push(Duration.isDuration(event.duration))
    })
    return run(layer, function* () {
      const error = yield* Effect.flip((yield* Shop).ping({}, { timeout: Duration.millis(5) }))
      expect([error._tag, waits]).toEqual(["Timeout", [true]])
    })
  })

  it("stay hidden where a secret is given as a parameter", () => {
    const fetch = ok()
    return run(Gecko.layer({ fetch }), function* () {
      const exit = yield* Effect.exit((yield* Gecko).coins.get({ id: Redacted.make("marker-key") as never }))
      expect(inspect([exit, fetch.mock.calls.map(([url]) => String(url))], { depth: 9 })).not.toContain("marker-key")
      expect(fetch).toHaveBeenCalledTimes(0)
    })
  })
})

describe("a layer", () => {
  it("closes the client with its scope, after which a call dies", async () => {
    const steps: Array<string> = []
    const store = Layer3.scopedDiscard(Effect3.addFinalizer(() => Effect3.sync(() => steps.push("closed"))))
    const shop = await run(Shop.layer({ fetch: ok(), layer: store }), function* () {
      steps.push("used")
      return yield* Shop
    })
    expect(steps).toEqual(["used", "closed"])
    expect((await Effect.runPromise(defectOf(shop.ping())))?.message).toContain("the client is closed")
  })

  it.each([
    [{ rateLimit: "fast" }, "SHOP_RATE_LIMIT"],
    [{ apikey: "marker-key" }, "Did you mean apiKey?"],
    [{ apiKey: Redacted.make("marker-key\u20ac") }, "SHOP_API_KEY"],
    [{ layer: Shop.layerTest() }, "the option layer must be"],
    [{ layer: Layer3.fail(new Error("no disk")) }, "no disk"]
  ])("fails with a SetupError that names what is wrong: %#", async (options, words) => {
    const error = await Effect.runPromise(Effect.flip(Effect.provide(Shop, Shop.layer(options as never))))
    expect([error._tag, error.message]).toEqual(["SetupError", expect.stringContaining(words)])
    expect(Cause.pretty(Cause.fail(error))).not.toContain("marker-key")
  })

  it("dies of a bug in the provider", async () => {
    const defect = await Effect.runPromise(defectOf(Effect.provide(Shop, Shop.layer({ account: "buggy" }))))
    expect(defect?.message).toBe("a bug in settings")
  })

  it("reads any option from a Config", async () => {
    const fetch = ok()
    const layer = Shop.layerConfig({ fetch, apiKey: Config.Redacted("KEY"), retry: { base: Config.Duration("BASE") } })
    const ping = (settings: object) =>
      Shop.use((shop) => shop.ping()).pipe(
        Effect.provide(layer),
        Effect.provideService(ConfigProvider.ConfigProvider, ConfigProvider.fromUnknown(settings))
      )
    await Effect.runPromise(ping({ KEY: "from-config", BASE: "1 second" }))
    expect(new Headers(fetch.mock.calls[0]?.[1]?.headers).get("x-key")).toBe("from-config")
    expect((await Effect.runPromise(Effect.flip(ping({ BASE: "1 second" }))))._tag).toBe("ConfigError")
  })

  it("takes an optional key from a Config, and sends a Config in `layer` to `layerConfig`", async () => {
    const fetch = ok()
    const options = { fetch, apiKey: Config.option(Config.Redacted("KEY")) }
    const ping = (layer: ReturnType<typeof Shop.layerConfig>, settings: object) =>
      Shop.use((shop) => shop.ping()).pipe(
        Effect.provide(layer),
        Effect.provideService(ConfigProvider.ConfigProvider, ConfigProvider.fromUnknown(settings))
      )
    for (const settings of [{ KEY: "from-config" }, {}])
      await Effect.runPromise(ping(Shop.layerConfig(options), settings))
    expect(fetch.mock.calls.map(([, init]) => new Headers(init?.headers).get("x-key"))).toEqual(["from-config", null])
    const error = await Effect.runPromise(Effect.flip(ping(Shop.layer(options as never), {})))
    expect(error).toMatchObject({ _tag: "SetupError", message: expect.stringContaining("layerConfig") })
  })

  it("says what is wrong with a module that is none of ours", async () => {
    expect(() => Service.make("test/None", {} as never)).toThrow("a module with makePromise")
    const Other = Service.make("test/Other", { makePromise: async () => ({ close: async () => {} }) } as Service.Source)
    const error = await Effect.runPromise(Effect.flip(Effect.provide(Other, Other.layer({} as never))))
    expect(error.message).toContain("test/Other: makePromise gave no client")
  })
})
