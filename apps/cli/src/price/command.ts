import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const price: Command = command({
  name: "price",
  summary: "Prices now, or on a day or at a time",
  details: [
    "A token is a CoinGecko id, a symbol, a name, a pair, a link, chain:address or a bare address. Each gives one " +
      "row. One that CoinGecko does not list is priced from on-chain candles.",
    "A day in --at means its close, the price at the next 00:00 UTC. A time means the nearest hourly point."
  ],
  args: ["[TOKEN...]"],
  flags,
  examples: [
    "tidegate price BTC ETH --currency eur",
    "tidegate price --sandbox --top 50",
    "tidegate price --file watchlist.csv --at 2026-06-30 --out prices.journal",
    'tidegate price SOL --at "yesterday 14:30" --timezone Europe/Berlin'
  ],
  load: async () => (await import("./handler.ts")).run
})
