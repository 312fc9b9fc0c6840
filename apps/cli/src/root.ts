import { ath } from "./ath/command.ts"
import { batch } from "./batch/command.ts"
import { cache } from "./cache/command.ts"
import { completions } from "./completions/command.ts"
import { get } from "./get/command.ts"
import { history } from "./history/command.ts"
import { sandbox } from "./sandbox/command.ts"
import type { Group } from "./shared/declaration/command.ts"
import { ticksupply } from "./ticksupply/command.ts"
import { usage } from "./usage/command.ts"

export const root: Group = {
  name: "tidegate",
  summary: "Market data at the full speed of your quota, with nothing lost",
  details: ["Add --sandbox to try a command on simulated data, with no key and no network."],
  examples: [
    "tidegate ath --sandbox --top 10",
    "tidegate history --top 100 --days 365 --out prices.csv",
    "tidegate get coingecko /coins/bitcoin"
  ],
  commands: [ath, history, get, batch, ticksupply, usage, cache, sandbox, completions(() => root)]
}
