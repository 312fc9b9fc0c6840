import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const serve: Command = command({
  name: "serve",
  summary: "Share one key, limit, cache and budget with programs in any language",
  details: [
    "Point a program's base URL at the address that this prints. CoinGecko is under /api/v3/, any provider under " +
      "/PROVIDER/, and / is a status page. It is for the key holder's own programs."
  ],
  settings: [["TIDEGATE_GATEWAY_TOKEN", "What callers must send as their API key. Required beyond loopback"]],
  flags,
  examples: ["tidegate serve --sandbox", "tidegate serve --port 8750 --pace"],
  // Callers that wait are answered first, which takes up to a minute.
  cleanUpMillis: 70_000,
  load: async () => (await import("./handler.ts")).run
})
