import { fileURLToPath } from "node:url"
import { assert, it } from "@effect/vitest"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"
import { build } from "esbuild"
import { describeWithChromium, launchChromium } from "../../../test-support/browser.ts"

const program = `
  import { CoinGecko } from "@tidegate/coingecko"
  globalThis.run = async (baseUrl) => {
    const client = await CoinGecko.makePromise({ baseUrl, apiKey: "browser-key", retry: { base: 5 } })
    const ids = []
    for await (const { id } of client.coins.markets.items({ vs_currency: "usd", per_page: 100 }, { end: 3 })) ids.push(id)
    return { ids, failure: await client.coins.get({ id: "no-such-coin" }).catch((error) => error._tag) }
  }`

const bundle = Effect.promise(() =>
  build({
    stdin: { contents: program, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    platform: "browser",
    conditions: ["@tidegate/source"],
    write: false
  })
)

describeWithChromium("in a browser", () => {
  it.scopedLive("pages, retries and gives tagged errors, from another origin", () =>
    Effect.gen(function* () {
      const { outputFiles } = yield* bundle
      const { url, baseUrls, sandbox } = yield* SandboxServer.make({ faults: [{ kind: "serverError", method: "GET" }] })
      const browser = yield* Effect.acquireRelease(Effect.promise(launchChromium), (it) =>
        Effect.promise(() => it.close())
      )
      const { ids, failure } = yield* Effect.promise(async () => {
        const page = await browser.newPage()
        await page.goto(`${url.replace("127.0.0.1", "localhost")}/_sandbox/stats`)
        await page.evaluate(outputFiles[0].text)
        return page.evaluate((baseUrl) => globalThis.run(baseUrl), baseUrls.coingecko)
      })
      assert.deepStrictEqual([ids[0], new Set(ids).size, failure], ["bitcoin", 300, "NotFound"])
      assert.strictEqual((yield* sandbox.stats("coingecko")).faults, 1)
    })
  )
})
