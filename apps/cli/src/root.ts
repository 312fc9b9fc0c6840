import { ath } from "./ath/command.ts"
import { batch } from "./batch/command.ts"
import { cache } from "./cache/command.ts"
import { completions } from "./completions/command.ts"
import { get } from "./get/command.ts"
import { history } from "./history/command.ts"
import { price } from "./price/command.ts"
import { sandbox } from "./sandbox/command.ts"
import { search } from "./search/command.ts"
import { serve } from "./serve/command.ts"
import type { Group } from "./shared/declaration/command.ts"
import { status } from "./status/command.ts"
import { ticksupply } from "./ticksupply/command.ts"
import { usage } from "./usage/command.ts"
import { value } from "./value/command.ts"

export const root: Group = {
  name: "tidegate",
  summary: "Market data at the full speed of your quota, with nothing lost",
  details: ["Add --sandbox to try a command on simulated data, with no key and no network."],
  settings: [
    ["COINGECKO_API_KEY", "Optional. A free key allows 100 calls a minute, not 5"],
    ["COINGECKO_PLAN", "For a paid key: basic, analyst, lite or enterprise"],
    ["BIRDEYE_API_KEY", "Also COINRANKING_API_KEY, TICKSUPPLY_API_KEY and PRICEFETCH_API_KEY"],
    ["HTTPS_PROXY", "A proxy; also HTTP_PROXY, NO_PROXY and NODE_EXTRA_CA_CERTS"],
    [
      "TIDEGATE_HOME",
      "The folder of the cache, limits and jobs. To share them between machines: TIDEGATE_DATABASE_URL, TIDEGATE_REDIS_URL"
    ]
  ],
  examples: [
    "tidegate ath --sandbox --top 10",
    "tidegate history --top 100 --days 365 --out prices.csv",
    "tidegate get coingecko /coins/bitcoin"
  ],
  commands: [
    ath,
    search,
    price,
    history,
    value,
    get,
    batch,
    serve,
    ticksupply,
    status,
    usage,
    cache,
    sandbox,
    completions(() => root)
  ]
}
