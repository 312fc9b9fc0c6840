import { describe, expect, it } from "@effect/vitest"
import { Ath } from "@tidegate/ath"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import { Tokens } from "@tidegate/tokens"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"

/** Gives a test the sandbox's settings as its environment, and the keys that each provider was sent. */
const withServer = (test, settings = {}) =>
  Effect.gen(function* () {
    const { env } = yield* SandboxServer.make({ limits: "none" })
    const keys = new Set()
    const fetch = (url, init) => {
      for (const [name, value] of new Headers(init.headers)) if (name.endsWith("api-key")) keys.add(value)
      return globalThis.fetch(url, init)
    }
    const layer = Layer.setConfigProvider(ConfigProvider.fromMap(new Map(Object.entries({ ...env, ...settings }))))
    yield* Effect.promise(() => test({ layer, fetch }, keys))
  })

const collect = async (items) => {
  const all = []
  for await (const item of items) all.push(item)
  return all
}

describe("with promises", () => {
  it.scopedLive("every member of Tokens takes and gives plain values", () =>
    withServer(
      async (options, keys) => {
        const tokens = await Tokens.makePromise(options)
        expect(Object.keys(tokens).sort().join()).toBe("close,estimate,resolve,search,stream,top,withSignal")
        expect((await tokens.estimate(["BTC"])).least).toBeGreaterThan(0)
        expect(await tokens.resolve("BTC")).toMatchObject([{ kind: "coin", id: "bitcoin" }])
        const answers = await collect(tokens.stream(["BTC", "no such coin", "BTC"]))
        expect(answers.map(({ index, resolution }) => `${index} ${resolution.kind}`).sort()).toEqual([
          "0 coin",
          "1 not_found",
          "2 coin"
        ])
        expect(await collect(tokens.top(1))).toMatchObject([{ id: "bitcoin" }])
        expect(await tokens.search("bitcoin", { limit: 1 })).toMatchObject([{ id: "bitcoin" }])
        await expect(tokens.resolve(["ETH"], { signal: AbortSignal.abort("enough") })).rejects.toBe("enough")
        expect([...keys]).toEqual(["CG-from-the-environment"])
        await tokens.close()
      },
      { COINGECKO_API_KEY: "CG-from-the-environment" }
    )
  )

  it.scopedLive("every member of Ath takes and gives plain values", () =>
    withServer(async (options, keys) => {
      const ath = await Ath.makePromise({ ...options, apiKey: "CG-plain", birdeye: { apiKey: "birdeye-plain" } })
      const estimate = await ath.estimate({ tokens: ["bitcoin"] })
      expect(estimate).toMatchObject({ tokens: 1, seconds: { least: 0, most: 0 } })
      expect(estimate).not.toHaveProperty("time")
      expect(await ath.rows("bitcoin", { maxPriceAge: 0, onNewHigh: () => {} })).toMatchObject([{ status: "ok" }])
      expect(await collect(ath.stream(["ETH"]))).toMatchObject([{ index: 0, row: { id: "ethereum" } }])
      expect(await collect(ath.top(2))).toHaveLength(2)
      await ath.rows([`ethereum:0x${"12".repeat(20)}`])
      expect([...keys].sort()).toEqual(["CG-plain", "birdeye-plain"])
      expect(await ath.forget(["bitcoin"])).toBe(1)
      expect(await ath.forgetAll()).toBe(1)
      await ath.close()
    })
  )

  it.scopedLive("CoinGecko's options may stand under its name", () =>
    withServer(async (options, keys) => {
      const ath = await Ath.makePromise({ ...options, apiKey: "CG-top", coingecko: { apiKey: "CG-named" } })
      await ath.rows(["bitcoin"])
      expect([...keys]).toEqual(["CG-named"])
      await ath.close()
    })
  )

  it.each([
    ["a-key", "Ath: give the options as an object"],
    [{ birdeye: "a-key" }, "Ath: give the option birdeye as an object"],
    [{ apikey: "a-key" }, "Did you mean apiKey?"],
    [{ birdeye: { apiKey: 5 } }, "the option apiKey must be text"],
    [{ apiKey: Object.create(Object.getPrototypeOf(Redacted.make(""))) }, "from the same copy of Effect"],
    [{ logLevel: "loud" }, "Ath: the option logLevel must be"]
  ])("wrong options are refused: %#", (options, message) => expect(Ath.makePromise(options)).rejects.toThrow(message))
})
