import type { Group } from "../shared/command.ts"

export const ticksupply: Group = {
  name: "ticksupply",
  summary: "Ticksupply's catalogue, subscriptions, exports and billing",
  examples: ["tidegate ticksupply exchanges"],
  commands: []
}
