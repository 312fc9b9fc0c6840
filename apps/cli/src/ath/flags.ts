import { dryRunFlag, Flag, outFlag, sessionFlags } from "../shared/declaration/command.ts"
import { tokenFlags } from "../shared/input/flags.ts"

export const formats = ["table", "json", "csv", "html"] as const

const sortKeys = ["input", "distance", "name", "price", "ath", "date", "source", "rank", "change"] as const

export type SortKey = (typeof sortKeys)[number]

export const flags = {
  ...tokenFlags,
  top: Flag.integer("N", "The N largest coins by market cap", { max: 200_000 }),
  currency: Flag.withDefault(Flag.text("CODE", "The currency of prices and highs"), "usd"),
  format: Flag.choice("FORMAT", formats, "By default a table, or what the ending of --out says"),
  out: outFlag,
  sort: Flag.withDefault(Flag.choice("KEY", sortKeys, "The order of the rows"), "input"),
  reverse: Flag.toggle("Turn the order around"),
  maxDrop: Flag.text("PERCENT", "Show only tokens at most this far below their high"),
  minDrop: Flag.text("PERCENT", "Show only tokens at least this far below their high"),
  unique: Flag.toggle("Show each coin once, however often it is named"),
  watch: Flag.text("INTERVAL", "Refresh at this interval, such as 30s or 5m, and announce new highs"),
  forget: Flag.toggle("Clear the stored highs of these tokens, and send nothing"),
  forgetAll: Flag.toggle("Clear every stored high, and send nothing"),
  dryRun: dryRunFlag,
  ...sessionFlags
}
