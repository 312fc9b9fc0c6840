import { ath } from "./ath/command.ts"
import type { Group } from "./shared/command.ts"
import { ticksupply } from "./ticksupply/command.ts"

export const root: Group = {
  name: "tidegate",
  summary: "Market data at the full speed of your quota, with nothing lost",
  details: ["Add --sandbox to try a command on simulated data, with no key and no network."],
  examples: ["tidegate ath --sandbox --top 10"],
  commands: [ath, ticksupply]
}
