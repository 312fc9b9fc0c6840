import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const value: Command = command({
  name: "value",
  summary: "Add the price and value to each row of a statement",
  details: [
    "FILE is CSV or .xlsx, such as an exchange's export; - is standard input. The output is CSV: the same rows, and then " +
      "coin_id, price, price_time, value and price_note, once for each leg of a trade.",
    "A bare day means its close, the price at the next 00:00 UTC. A row that cannot be valued says why, and the status is 3.",
    "After Ctrl-C, a crash, a long outage or a spent quota, run the same command to go on."
  ],
  args: ["FILE"],
  completes: "file",
  flags,
  examples: [
    "tidegate value ledger.csv --out valued.csv",
    "tidegate value trades.xlsx --currency eur --timezone Europe/Berlin --interval daily",
    "tidegate value holdings.csv --at 2025-12-31 --dry-run"
  ],
  load: async () => (await import("./handler.ts")).run
})
