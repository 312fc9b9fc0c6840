import { type Command, command } from "../shared/declaration/command.ts"
import { providerNames } from "../shared/declaration/providerNames.ts"
import { flags } from "./flags.ts"

export const get: Command = command({
  name: "get",
  summary: "Call any route, and print its validated answer as JSON",
  details: [
    `PROVIDER is one of ${providerNames.join(", ")}. PATH is relative to its base URL, query included, and is sent as typed.`
  ],
  args: ["PROVIDER", "PATH"],
  completes: providerNames,
  flags,
  examples: [
    'tidegate get coingecko "/simple/price?ids=bitcoin&vs_currencies=usd"',
    'tidegate get coingecko "/coins/markets?vs_currency=usd" --pages 2..5'
  ],
  load: async () => (await import("./handler.ts")).run
})
