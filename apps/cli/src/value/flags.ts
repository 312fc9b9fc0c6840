import { Flag, outFlag, sessionFlags } from "../shared/declaration/command.ts"
import { tableFlags } from "../shared/input/flags.ts"
import { jobFlags } from "../shared/jobs/flags.ts"

export const flags = {
  currency: Flag.withDefault(Flag.text("CODE", "The currency of prices and values"), "usd"),
  interval: Flag.withDefault(
    Flag.choice("STEP", ["hourly", "daily"], "A time means the nearest hourly point, or its day's close in UTC"),
    "hourly"
  ),
  timezone: Flag.text("ZONE", "Of times that name none, such as Europe/Berlin or +02:00 (default: UTC)"),
  ...tableFlags,
  token: Flag.text("TOKEN", "One token for every row, as for the statement of a wallet"),
  coin: Flag.repeated(
    Flag.text("ASSET=TOKEN", "What an asset of the file means, as in LUNA=terra-luna-2 or RON=money")
  ),
  amount: Flag.repeated(
    Flag.text("COLUMN", "The column of amounts. For several legs, repeat it and --column in order")
  ),
  time: Flag.repeated(Flag.text("COLUMN", "The column of dates. Repeat it for a column of times of day")),
  at: Flag.text("WHEN", "One day or time for every row, as for a list of holdings"),
  dateOrder: Flag.choice(
    "ORDER",
    ["day-first", "month-first", "year-first"],
    "For dates such as 01/02/2026 or 26-01-02"
  ),
  decimal: Flag.choice("MARK", ["point", "comma"], "For amounts such as 1,234 or 1.234"),
  out: outFlag,
  ...jobFlags,
  ...sessionFlags
}
