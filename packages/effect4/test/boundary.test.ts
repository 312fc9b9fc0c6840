import { ConfigProvider, Effect, Layer, Logger, Metric, References, Tracer } from "effect"
import { FetchHttpClient } from "effect/http"
import { TestClock } from "effect/testing"
import { describe, expect, it, vi } from "vitest"
import { run, Shop, serving } from "./fixtures.ts"

/** The first request fails, so the client logs a retry and waits. */
const shaky = () => {
  const fetch = serving(() => Response.json({}, { status: fetch.mock.calls.length === 1 ? 503 : 200 }))
  return fetch
}
const retry = { base: 1 }

describe("what does not cross the bridge", () => {
  it("TestClock: the client waits, and reads the time, by the real clock", () =>
    run(Layer.provideMerge(Shop.layer({ fetch: shaky(), retry, logLevel: "None" }), TestClock.layer()), function* () {
      expect((yield* (yield* Shop).ping.reply()).receivedAt.getFullYear()).toBeGreaterThan(2000)
    }))

  it("the logger, the log level, the tracer and the metrics", () => {
    const console = vi.spyOn(globalThis.console, "error").mockImplementation(() => {})
    const seen: Array<unknown> = []
    const tracer = Tracer.make({
      span: (options) => {
        seen.push(options.name)
        return new Tracer.NativeSpan(options)
      }
    })
    const telemetry = Layer.mergeAll(
      Logger.layer([Logger.make(({ message }) => seen.push(message))]),
      Layer.succeed(References.MinimumLogLevel, "Error"),
      Layer.succeed(Tracer.Tracer, tracer)
    )
    return run(Layer.provideMerge(Shop.layer({ fetch: shaky(), retry }), telemetry), function* () {
      yield* Effect.withSpan((yield* Shop).ping(), "mine")
      yield* Effect.logError("mine too")
      expect(seen).toEqual(["mine", ["mine too"]])
      expect(console).toHaveBeenCalledWith(expect.stringContaining("level=INFO"))
      expect(JSON.stringify(yield* Metric.snapshot)).not.toContain("tidegate")
    })
  })

  it("ConfigProvider and HttpClient: settings come from the environment, and requests go by the client's transport", () => {
    vi.stubEnv("SHOP_BASE_URL", "https://environment.test")
    const [global, provided] = [serving(() => Response.json({})), serving(() => Response.json({}))]
    vi.stubGlobal("fetch", global)
    const program = Layer.mergeAll(
      ConfigProvider.layer(ConfigProvider.fromUnknown({ SHOP_BASE_URL: "https://provider.test" })),
      Layer.provideMerge(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.Fetch, provided))
    )
    return run(Layer.provideMerge(Shop.layer(), program), function* () {
      yield* (yield* Shop).ping()
      expect(global.mock.calls.map(([url]) => String(url))).toEqual(["https://environment.test/ping"])
      expect(provided).toHaveBeenCalledTimes(0)
    })
  })
})
