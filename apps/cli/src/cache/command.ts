import { command, type Group } from "../shared/declaration/command.ts"
import { clearFlags, statsFlags } from "./flags.ts"

export const cache: Group = {
  name: "cache",
  summary: "Show or empty the cache",
  examples: ["tidegate cache stats", "tidegate cache clear"],
  commands: [
    command({
      name: "stats",
      summary: "The number and size of the cached answers",
      flags: statsFlags,
      examples: ["tidegate cache stats --format json"],
      load: async () => (await import("./handler.ts")).stats
    }),
    command({
      name: "clear",
      summary: "Remove every cached answer",
      details: ["Rate limits, spent credits, unfinished jobs and stored highs stay."],
      flags: clearFlags,
      examples: ["tidegate cache clear"],
      load: async () => (await import("./handler.ts")).clear
    })
  ]
}
