import { birdeye } from "./birdeye/standIn.ts"
import { coingecko } from "./coingecko/standIn.ts"
import { coinranking } from "./coinranking/standIn.ts"
import { dexscreener } from "./dexscreener/standIn.ts"
import { geckoterminal } from "./geckoterminal/standIn.ts"
import { pricefetch } from "./pricefetch/standIn.ts"
import type { StandIn } from "./standIn.ts"
import { ticksupply } from "./ticksupply/standIn.ts"

export const standIns: ReadonlyArray<StandIn> = [
  // One line for each provider.
  ticksupply,
  coinranking,
  pricefetch,
  birdeye,
  dexscreener,
  geckoterminal,
  coingecko
]
