/**
 * One client, and the CPU time that its calls take in this process, on every thread.
 */
import { Agent, get } from "node:http"
import { gunzipSync } from "node:zlib"
import Sdk from "@coingecko/coingecko-typescript"
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as NodeTransport from "@tidegate/transport-node/NodeTransport"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Redacted from "effect/Redacted"
import { serve } from "../harness/serve.ts"

export type Response = "tiny" | "markets" | "chart"

/** Makes calls one after another, and gives the last answer. */
type Loop = (response: Response, calls: number) => Promise<unknown>

const key = "CG-benchmarkbenchmarkbenchm"
const ourOptions = { plan: "enterprise", rateLimit: "1000000/1m" } as const

let made = 0

/** No two calls are alike, so each misses our cache and is then stored in it. */
const params = {
  tiny: () => ({ ids: `bitcoin,${++made}`, vs_currencies: "usd" }),
  markets: () => ({ vs_currency: "usd", per_page: 250, page: ++made }),
  chart: () => ({ id: `coin-${++made}`, vs_currency: "usd", days: "max" as const })
}

const awaiting =
  (methods: Record<Response, () => Promise<unknown>>): Loop =>
  async (response, calls) => {
    for (let call = 1; call < calls; call++) await methods[response]()
    return methods[response]()
  }

const sdk = async (baseURL: string): Promise<Loop> => {
  const { simple, coins } = new Sdk({ baseURL, proAPIKey: key })
  return awaiting({
    tiny: () => simple.price.get(params.tiny()),
    markets: () => coins.markets.get(params.markets()),
    chart: () => {
      const { id, ...query } = params.chart()
      return coins.marketChart.get(id, query)
    }
  })
}

const ourPrice = () => {
  const { ids, vs_currencies } = params.tiny()
  return { ids: ids.split(","), vs_currencies: [vs_currencies] }
}

const promise = async (baseUrl: string): Promise<Loop> => {
  const { simple, coins } = await CoinGecko.makePromise({ ...ourOptions, baseUrl, apiKey: key })
  return awaiting({
    tiny: () => simple.price(ourPrice()),
    markets: () => coins.markets(params.markets()),
    chart: () => coins.marketChart(params.chart())
  })
}

const effect = async (baseUrl: string): Promise<Loop> => {
  const layer = CoinGecko.layer({ ...ourOptions, baseUrl, apiKey: Redacted.make(key) })
  const runtime = ManagedRuntime.make(Layer.provide(layer, NodeTransport.layer))
  const { simple, coins } = await runtime.runPromise(CoinGecko.CoinGecko)
  const methods: Record<Response, () => Effect.Effect<unknown, unknown>> = {
    tiny: () => simple.price(ourPrice()),
    markets: () => coins.markets(params.markets()),
    chart: () => coins.marketChart(params.chart())
  }
  return (response, calls) => runtime.runPromise(Effect.repeatN(Effect.suspend(methods[response]), calls - 1))
}

const floor = async (baseUrl: string): Promise<Loop> => {
  const options = { agent: new Agent({ keepAlive: true }), headers: { "accept-encoding": "gzip" } }
  const call = () =>
    new Promise((resolve, reject) => {
      get(`${baseUrl}/${++made}`, options, (incoming) => {
        const chunks: Array<Buffer> = []
        incoming.on("data", (chunk) => chunks.push(chunk))
        incoming.on("end", () => {
          const bytes = Buffer.concat(chunks)
          resolve(JSON.parse((incoming.headers["content-encoding"] ? gunzipSync(bytes) : bytes).toString()))
        })
      }).on("error", reject)
    })
  return awaiting({ tiny: call, markets: call, chart: call })
}

const clients = { sdk, promise, effect, floor }

export type Client = keyof typeof clients

let loop: Loop | undefined

const functions = {
  connect: async ({ client, baseUrl }: { client: Client; baseUrl: string }) => {
    loop = await clients[client](baseUrl)
  },
  measure: async ({ response, calls }: { response: Response; calls: number }) => {
    const before = process.cpuUsage()
    await loop?.(response, calls)
    const { user, system } = process.cpuUsage(before)
    return (user + system) / calls
  },
  answer: async (response: Response) => JSON.stringify(await loop?.(response, 1))
}

export type Api = typeof functions

serve(functions)
