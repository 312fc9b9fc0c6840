import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const search: Command = command({
  name: "search",
  summary: "Find a coin's id by its symbol, name or address",
  details: [
    "Shows the coins that go by TEXT or begin with it, largest first. If there are none, it shows near misses.",
    "Other commands take a coin for certain as id:ID."
  ],
  args: ["TEXT..."],
  flags,
  examples: ["tidegate search luna", "tidegate search shiba inu --format json"],
  load: async () => (await import("./handler.ts")).run
})
