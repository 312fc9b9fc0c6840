/**
 * A script on the official CoinGecko SDK. With our `fetch`, 30 calls at once pass a limit of 10 a second.
 */
import assert from "node:assert/strict"
import Coingecko from "@coingecko/coingecko-typescript"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { SdkFetch } from "@tidegate/coingecko"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"

const script = async (connection: { readonly baseURL: string; readonly demoAPIKey: string }): Promise<void> => {
  const sdk = new Coingecko({ ...connection, fetch: SdkFetch.make({ rateLimit: "10/1s" }) })

  const pages = await Promise.all(
    Array.from({ length: 30 }, (_, index) =>
      sdk.coins.markets.get({ vs_currency: "usd", per_page: 5, page: index + 1 })
    )
  )
  console.log(`${pages.flat().length} coins, and no call lost.`)
  assert.equal(pages.flat().length, 150)
}

const sandbox = Effect.map(SandboxServer.make({ limits: [{ limit: 10, per: "1 second" }] }), ({ baseUrls }) => ({
  baseURL: baseUrls.coingecko,
  demoAPIKey: "sandbox-key"
}))

// Live, without the rateLimit above: Effect.succeed({ baseURL: "https://api.coingecko.com/api/v3", demoAPIKey })
const connection = sandbox

NodeRuntime.runMain(Effect.scoped(Effect.flatMap(connection, (given) => Effect.promise(() => script(given)))))
