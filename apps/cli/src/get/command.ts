import { type Command, command, Flag, outFlag, sessionFlags } from "../shared/declaration/command.ts"
import { providerNames } from "../shared/declaration/providerNames.ts"

export const flags = {
  paginate: Flag.toggle("Print every item of every page, one JSON value a line"),
  pages: Flag.text("RANGE", "Like --paginate, for the pages 3, 2..5 or 2.."),
  raw: Flag.toggle("Send any path, and do not validate the answer"),
  out: outFlag,
  ...sessionFlags
}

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
