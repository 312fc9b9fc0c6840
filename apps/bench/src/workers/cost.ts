/**
 * One client, and the CPU time that its calls take in this process, on every thread.
 */
import Sdk from "@coingecko/coingecko-typescript"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as NodeHttpClient from "@effect/platform-node/NodeHttpClient"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Redacted from "effect/Redacted"
import { serve } from "../harness/serve.ts"

const transports = {
  undici: NodeHttpClient.layerUndici,
  "node:http": Layer.provide(NodeHttpClient.layerWithoutAgent, NodeHttpClient.makeAgentLayer({ keepAlive: true })),
  fetch: FetchHttpClient.layer
}

export type Client = "sdk" | keyof typeof transports
export type Response = "tiny" | "markets" | "chart"

/** Each makes a number of calls, one after another, and gives the size of the last answer. */
type Loops = Record<Response, (calls: number) => Promise<number>>

const key = "bench"
const markets = { vs_currency: "usd", per_page: 250 }
const chart = { vs_currency: "usd", days: 90 }

const sdkLoops = (baseURL: string): Loops => {
  const sdk = new Sdk({ baseURL, proAPIKey: key })
  const loop =
    <A>(call: () => Promise<A>, sizeOf: (body: A) => number | undefined) =>
    async (calls: number) => {
      for (let made = 1; made < calls; made++) await call()
      return sizeOf(await call()) ?? 0
    }
  return {
    tiny: loop(
      () => sdk.simple.price.get({ ids: "bitcoin", vs_currencies: "usd" }),
      (body) => Object.keys(body).length
    ),
    markets: loop(
      () => sdk.coins.markets.get(markets),
      (body) => body.length
    ),
    chart: loop(
      () => sdk.coins.marketChart.get("bitcoin", { ...chart, days: String(chart.days) }),
      (body) => body.prices?.length
    )
  }
}

const ourLoops = async (baseUrl: string, transport: keyof typeof transports): Promise<Loops> => {
  const options = { baseUrl, apiKey: Redacted.make(key), plan: "enterprise", rateLimit: "1000000/1m" } as const
  const runtime = ManagedRuntime.make(Layer.provide(CoinGecko.layer(options), transports[transport]))
  const client = await runtime.runPromise(CoinGecko.CoinGecko)
  const uncached = { ttl: 0 }
  const loop =
    <A, E>(call: () => Effect.Effect<A, E>, sizeOf: (body: A) => number) =>
    (calls: number) =>
      runtime.runPromise(Effect.map(Effect.repeatN(Effect.suspend(call), calls - 1), sizeOf))
  return {
    tiny: loop(
      () => client.simple.price({ ids: ["bitcoin"], vs_currencies: ["usd"] }, uncached),
      (body) => Object.keys(body).length
    ),
    markets: loop(
      () => client.coins.markets(markets, uncached),
      (body) => body.length
    ),
    chart: loop(
      () => client.coins.marketChart({ id: "bitcoin", ...chart }, uncached),
      (body) => body.prices.length
    )
  }
}

let loops: Loops | undefined

const functions = {
  connect: async ({ client, baseUrl }: { client: Client; baseUrl: string }) => {
    loops = client === "sdk" ? sdkLoops(baseUrl) : await ourLoops(baseUrl, client)
  },
  measure: async ({ response, calls }: { response: Response; calls: number }) => {
    const before = process.cpuUsage()
    const size = await loops?.[response](calls)
    const { user, system } = process.cpuUsage(before)
    return { micros: (user + system) / calls, size }
  }
}

export type Api = typeof functions

serve(functions)
