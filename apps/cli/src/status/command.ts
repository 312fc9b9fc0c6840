import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const status: Command = command({
  name: "status",
  summary: "The settings in force, and whether each works",
  details: [
    "It tries the stores, the proxy and every provider that has a key, with at most one call each. It shows no key or password. The exit status is 3 if anything failed."
  ],
  flags,
  examples: ["tidegate status", "tidegate status --format json"],
  load: async () => (await import("./handler.ts")).run
})
