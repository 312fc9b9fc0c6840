import type { BillingSummary } from "@tidegate/ticksupply/Schemas"
import * as Effect from "effect/Effect"
import type { Handler } from "../shared/declaration/command.ts"
import { stdout } from "../shared/output/output.ts"
import { table } from "../shared/output/table.ts"
import { withClient } from "./client.ts"
import type { accountFlags } from "./flags.ts"
import { type Columns, printOne } from "./print.ts"

const columns: Columns<BillingSummary> = {
  access_status: (summary) => summary.access_status,
  plan_code: (summary) => summary.plan_code,
  current_period_end: (summary) => summary.current_period_end,
  grace_until: (summary) => summary.grace_until,
  export_gb_total: ({ usage }) => usage?.export_gb_total,
  export_gb_extra: ({ usage }) => usage?.export_gb_extra,
  extra_stream_minutes_total: ({ usage }) => usage?.extra_stream_minutes_total
}

export const run: Handler<typeof accountFlags> = (input) =>
  withClient(input, (client) =>
    Effect.flatMap(client.billing.summary(), (summary) => {
      if (input.format !== "table") return printOne(summary, columns, input.format)
      const rows = Object.entries(columns).map(([name, read]) => [name, String(read(summary) ?? "-")])
      return stdout.write(table([{ title: "field" }, { title: "value" }], rows))
    })
  )
