// Uses every client against the sandbox, closes none, and prints what it got.
import {
  ApiError,
  Ath,
  Birdeye,
  CoinGecko,
  Coinranking,
  DexScreener,
  Duration,
  GeckoTerminal,
  History,
  Json,
  Nanos,
  PriceFetch,
  SdkFetch,
  Ticksupply,
  Tokens
} from "tidegate"

const address = "So11111111111111111111111111111111111111112"

const coingecko = async () => {
  const client = await CoinGecko.makePromise()
  const ids: Array<string> = []
  for await (const { id } of client.coins.markets.items({ vs_currency: "usd", per_page: 2 }, { end: 2 })) ids.push(id)
  const price = await client.lookup.price.orUndefined({ id: "bitcoin", vs_currency: "usd" })
  const error: unknown = await client.coins.get({ id: "no-such-coin" }).catch((error) => error)
  return { ids, price, error: ApiError.is(error) && error instanceof ApiError.NotFound && error._tag }
}

const waits = async () => {
  const millis: Array<number> = []
  const client = await CoinGecko.makePromise({
    rateLimit: "1/1s",
    onEvent: (event) => event._tag === "Wait" && millis.push(Duration.toMillis(event.duration))
  })
  await Promise.all(["bitcoin", "ethereum"].map((id) => client.coins.get({ id })))
  return millis
}

const sdkFetch = async () => {
  const { info } = (await CoinGecko.makePromise()).api
  const response = await SdkFetch.make()(`${info.baseUrl}/ping`, { headers: { "x-cg-demo-api-key": "test-key" } })
  return response.json()
}

const ticksupply = async () => {
  const client = await Ticksupply.makePromise()
  const request: Ticksupply.Request = { datastream_id: 1, start_time: "2024-01-01", end_time: "2024-01-02" }
  const { job, files } = await client.exports.run(request, { directory: "ticks", poll: { base: 100, maxDelay: 100 } })
  return { files, start: job.start_time && Nanos.toIso(job.start_time), job: Json.stringify(job) }
}

const parts = {
  coingecko,
  waits,
  sdkFetch,
  ticksupply,
  coinranking: async () => (await (await Coinranking.makePromise()).coins.list({ limit: 1 })).data.coins[0]?.symbol,
  pricefetch: async () => {
    const [outcome] = await (await PriceFetch.makePromise()).price.readMany({ urls: ["https://shop.example/kettle"] })
    return outcome?.result._tag === "Right" && outcome.result.right
  },
  geckoterminal: async () => {
    const { lookup } = await GeckoTerminal.makePromise()
    return [...(await lookup.tokens({ network: "solana", addresses: [address] })).found.keys()]
  },
  dexscreener: async () => {
    const { lookup } = await DexScreener.makePromise()
    return [...(await lookup.tokens({ chainId: "solana", addresses: [address] })).found.keys()]
  },
  birdeye: async () =>
    (await (await Birdeye.makePromise()).lookup.price.orUndefined({ chain: "solana", address }))?.value,
  tokens: async () => (await (await Tokens.makePromise()).resolve(["BTC"]))[0],
  ath: async () => (await (await Ath.makePromise()).rows(["BTC"]))[0],
  history: async () => (await (await History.makePromise()).series({ id: "bitcoin", days: 5 })).items.length
}

Promise.all(Object.entries(parts).map(async ([name, run]) => [name, await run()])).then((results) =>
  console.log(JSON.stringify(Object.fromEntries(results)))
)
