import { coingecko } from "./coingecko/standIn.ts"
import type { StandIn } from "./standIn.ts"

export const standIns: ReadonlyArray<StandIn> = [
  // One line for each provider.
  coingecko
]
