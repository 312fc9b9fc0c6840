import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const usage: Command = command({
  name: "usage",
  summary: "Credits spent, by key and month",
  details: ["These are Tidegate's own counts. What other programs spend on the same key is not in them."],
  flags,
  examples: ["tidegate usage", "tidegate usage --format json"],
  load: async () => (await import("./handler.ts")).run
})
