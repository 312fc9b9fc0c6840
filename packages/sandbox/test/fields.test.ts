import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { assert, it } from "@effect/vitest"
import * as GroundTruth from "@tidegate/sandbox/GroundTruth"
import { describeWithReference, recordings, referenceFolder } from "../../../test-support/recordings.ts"
import { bird, body, dex, get, gt, inSandbox, pro, proKey, today } from "./support.ts"

const keysIn = (value, found = new Set<string>()) => {
  if (typeof value !== "object" || value === null) return found
  for (const [key, inner] of Object.entries(value)) {
    if (!Array.isArray(value)) found.add(key)
    keysIn(inner, found)
  }
  return found
}

const realKeys = (provider) => {
  const folder = join(referenceFolder, "apis", provider)
  const specs = (existsSync(folder) ? readdirSync(folder) : []).filter((name) => name.endsWith(".json"))
  return keysIn([recordings(provider), specs.map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")))])
}

const { address } = GroundTruth.token("migrated", { origin: today }, 1)
const range = `time_from=${today / 1000 - 9000}&time_to=${today / 1000}`

const routes = {
  coingecko: `key coins/markets?vs_currency=usd&sparkline=true coins/pepe?sparkline=true exchanges exchanges/kraken global
    coins/pepe/market_chart?vs_currency=usd&days=1 coins/pepe/history?date=2026-01-01 coins/categories nfts/list
    asset_platforms news exchange_rates search?query=pepe simple/price?ids=bitcoin&vs_currencies=usd&include_24hr_vol=true`,
  geckoterminal: `networks networks/new_pools?include=base_token,dex networks/solana/tokens/${address}?include=top_pools
    networks/solana/pools/POOL/ohlcv/day networks/solana/pools/multi/POOL
    simple/networks/solana/token_price/${address}?include_market_cap=true&include_24hr_price_change=true`,
  dexscreener: `tokens/v1/solana/${address} latest/dex/pairs/solana/POOL latest/dex/search?q=pepe`,
  birdeye: `defi/price?address=${address} defi/token_overview?address=${address} defi/v2/markets?address=${address}
    defi/multi_price?list_address=${address} defi/history_price?address=${address}&address_type=token&type=1H&${range}
    defi/ohlcv?address=${address}&type=1H&${range} defi/v3/ohlcv/pair?address=POOL&type=1H&${range}`
}

describeWithReference("the stand-ins invent no field", () => {
  it.effect.each([
    ["coingecko", pro],
    ["geckoterminal", gt],
    ["dexscreener", dex],
    ["birdeye", bird]
  ])("%j", ([provider, base]) =>
    inSandbox(
      function* () {
        // These two are keys of maps, not fields.
        const real = realKeys(provider).add(address).add("doge")
        const pools = yield* body(`${gt}/networks/solana/tokens/${address}/pools`)
        for (const path of routes[provider].replaceAll("POOL", pools.data[0].attributes.address).split(/\s+/)) {
          const answer = yield* get(`${base}/${path}`, { ...proKey, "x-api-key": "k" })
          assert.equal(answer.status, 200, path)
          assert.deepEqual(
            [...keysIn(answer.body)].filter((key) => !real.has(key)),
            [],
            path
          )
        }
      },
      { providers: { birdeye: { plan: "starter" } } }
    )
  )
})
