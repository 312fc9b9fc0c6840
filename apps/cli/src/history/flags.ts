import { Flag, outFlag, sessionFlags } from "../shared/declaration/command.ts"
import { tokenFlags } from "../shared/input/flags.ts"
import { jobFlags } from "../shared/jobs/flags.ts"

export const formats = ["csv", "jsonl", "json", "ledger", "beancount", "html"] as const

export const flags = {
  ...tokenFlags,
  top: Flag.integer("N", "Also the N largest coins by market cap", { max: 100_000 }),
  days: Flag.text("D", "The last D days, or max for all that the plan has"),
  from: Flag.text("DATE", 'The first day or time, in UTC: 2025-01-31, "31 Jan 2025", 2025-01-31T12:00 or 2025'),
  to: Flag.text("DATE", "The last day or time, inclusive (default: now)"),
  interval: Flag.choice("STEP", ["daily", "hourly", "5m"], "The time between points, a day by default"),
  ohlc: Flag.toggle("Candles in place of points, in the nearest size that the plan has"),
  currency: Flag.text("CODE", "The currency of the figures (default: usd)"),
  format: Flag.choice("FORMAT", formats, "The output, CSV unless this or the file's ending says otherwise"),
  out: outFlag,
  update: Flag.toggle("Merge into the file of --out. Without tokens or a range, bring its coins up to date"),
  ...jobFlags,
  ...sessionFlags
}
