import { type Command, command, sessionFlags } from "../shared/command.ts"

export const flags = { ...sessionFlags }

export const ath: Command = command({
  name: "ath",
  summary: "All-time highs of coins and tokens",
  args: ["[TOKEN...]"],
  flags,
  examples: ["tidegate ath bitcoin ethereum"],
  load: async () => (await import("./handler.ts")).run
})
