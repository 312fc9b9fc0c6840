import type { Info } from "@tidegate/http-client/Client"
import { CreditStore, type Usage } from "@tidegate/rate-limiter/CreditStore"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Handler } from "../shared/declaration/command.ts"
import { stdout } from "../shared/output/output.ts"
import { type Column, table } from "../shared/output/table.ts"
import { connect } from "../shared/session/providers.ts"
import * as Session from "../shared/session/session.ts"
import { count, safeJson } from "../shared/terminal/text.ts"
import type { flags } from "./flags.ts"

const columns: ReadonlyArray<Column> = [
  ...["Month", "Provider", "Account"].map((title) => ({ title })),
  ...["Credits", "Plan", "Budget", "Left"].map((title) => ({ title, align: "right" as const })),
  { title: "Base URL" }
]

/** The plan and the budget are known only for this month, and for a key that is set now. */
const rowOf = ({ account, month, credits }: Usage, allowance: Info["credits"]) => {
  const [, provider = "", name = account, baseUrl = ""] = /^([^:]*):(.*?)@(https?:.*)$/s.exec(account) ?? []
  const { cap = null, budget = null } = allowance ?? {}
  const bounds = [cap, budget].filter((bound) => bound !== null)
  const left = bounds.length === 0 ? null : Math.max(0, Math.min(...bounds) - credits)
  return { month, provider, account: name, credits, cap, budget, left, baseUrl }
}

export const run: Handler<typeof flags> = (input) =>
  Effect.gen(function* () {
    const thisMonth = new Date(yield* Clock.currentTimeMillis).toISOString().slice(0, 7)
    const current = (yield* Effect.all(Object.values(connect))).map(({ info }) => info)
    const stored = yield* (yield* CreditStore).list
    const unused = current
      .filter(({ hasKey, credits }) => hasKey && credits !== undefined)
      .filter(({ account }) => !stored.some((usage) => usage.account === account && usage.month === thisMonth))
      .map(({ account }) => ({ account, month: thisMonth, credits: 0 }))
    const allowanceOf = ({ account, month }: Usage) =>
      month === thisMonth ? current.find((info) => info.account === account)?.credits : undefined
    const rows = [...stored, ...unused]
      .sort((a, b) => b.month.localeCompare(a.month))
      .map((usage) => rowOf(usage, allowanceOf(usage)))

    if (input.format === "json") return yield* stdout.write(`${safeJson(JSON.stringify(rows, null, 2))}\n`)
    if (rows.length === 0) return yield* stdout.write("No credits have been counted.\n")
    const cells = rows.map((row) =>
      Object.values(row).map((value) => (typeof value === "number" ? count(value) : (value ?? "-")))
    )
    return yield* stdout.write(table(columns, cells))
  }).pipe(Effect.provide(Session.layer(input)))
