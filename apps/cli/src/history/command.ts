import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const history: Command = command({
  name: "history",
  summary: "Past prices, market caps and volumes of many coins",
  details: [
    "A TOKEN is a CoinGecko id, a symbol, a name or an address. An exact id always means that id. " +
      "Give the range with --days, or with --from and --to.",
    "A row's time is the instant of its price. A daily row at 00:00 UTC is the close of the day before, so --to 2025-12-31 " +
      "ends with the close of 30 December. Ledger and Beancount lines bear the day that they close.",
    "After Ctrl-C, a crash, a long outage or a spent quota, run the same command to go on."
  ],
  args: ["[TOKEN...]"],
  flags,
  examples: [
    "tidegate history --top 1000 --days 365 --out prices.csv",
    "tidegate history --update --out prices.csv",
    "tidegate history BTC ETH --days 90 --currency eur --out prices.journal",
    "tidegate history bitcoin ethereum --days 180 --interval hourly --dry-run"
  ],
  load: async () => (await import("./handler.ts")).run
})
