import { Flag, outFlag, sessionFlags } from "../shared/declaration/command.ts"
import { tokenFlags } from "../shared/input/flags.ts"
import { jobFlags } from "../shared/jobs/flags.ts"

export const formats = ["table", "json", "csv", "ledger", "beancount"] as const

export const flags = {
  ...tokenFlags,
  top: Flag.integer("N", "Also the N largest coins by today's market cap", { max: 100_000 }),
  at: Flag.text("WHEN", 'A day or a time: 2026-01-31, "31 Jan 2026 14:30", yesterday, "3 hours ago" (default: now)'),
  timezone: Flag.text("ZONE", "Of a time in --at that names none, such as Europe/Berlin or +02:00 (default: UTC)"),
  currency: Flag.withDefault(Flag.text("CODE", "The currency of the prices"), "usd"),
  format: Flag.choice("FORMAT", formats, "By default a table, or what the ending of --out says"),
  out: outFlag,
  ...jobFlags,
  ...sessionFlags
}
