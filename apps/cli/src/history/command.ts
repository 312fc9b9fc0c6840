import {
  type Command,
  command,
  concurrencyFlag,
  dryRunFlag,
  Flag,
  outFlag,
  restartFlag,
  sessionFlags
} from "../shared/declaration/command.ts"

export const flags = {
  top: Flag.integer("N", "Also the N largest coins by market cap", { max: 100_000 }),
  days: Flag.integer("D", "The last D days", { max: 10_000 }),
  from: Flag.text("DATE", "The first day or time, in UTC: 2025-01-31 or 2025-01-31T12:00"),
  to: Flag.text("DATE", "The last day or time, inclusive (default: now)"),
  interval: Flag.withDefault(Flag.choice("STEP", ["daily", "hourly"], "The time between points"), "daily"),
  currency: Flag.withDefault(Flag.text("CODE", "The currency of the figures"), "usd"),
  format: Flag.choice("FORMAT", ["csv", "jsonl"], "The output, CSV unless this or the file's ending says otherwise"),
  out: outFlag,
  concurrency: concurrencyFlag,
  restart: restartFlag,
  dryRun: dryRunFlag,
  ...sessionFlags
}

export const history: Command = command({
  name: "history",
  summary: "Past prices, market caps and volumes of many coins",
  details: [
    "An ID is a CoinGecko id, such as bitcoin. Give the range with --days, or with --from and --to.",
    "After Ctrl-C, a crash or a spent quota, run the same command to go on."
  ],
  args: ["[ID...]"],
  flags,
  examples: [
    "tidegate history --top 1000 --days 365 --out prices.csv",
    "tidegate history bitcoin ethereum --days 180 --interval hourly --dry-run"
  ],
  load: async () => (await import("./handler.ts")).run
})
