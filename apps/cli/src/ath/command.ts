import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const ath: Command = command({
  name: "ath",
  summary: "All-time highs of coins and tokens",
  details: [
    "A token is a CoinGecko id, a symbol, a name, a pair, a link, chain:address or a bare address. Each gives one " +
      "row, with the source of its high and how much history that covers. With no token, --file or --top, a " +
      "watchlist is read from a pipe."
  ],
  args: ["[TOKEN...]"],
  flags,
  examples: [
    "tidegate ath bitcoin ETH",
    "tidegate ath --sandbox --top 20 --sort distance",
    "tidegate ath --file watchlist.csv --out highs.html",
    "tidegate ath --file watchlist.csv --max-drop 10 --watch 5m"
  ],
  load: async () => (await import("./handler.ts")).run
})
