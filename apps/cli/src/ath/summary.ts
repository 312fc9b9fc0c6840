/**
 * What stderr says about a run.
 */
import type { NewHigh } from "@tidegate/ath/Ath"
import type { Counts } from "../shared/session/activity.ts"
import { count, plural, safe } from "../shared/terminal/text.ts"
import { formatPrice, isLimited, sourceName, statusWords, wordsOf } from "./figures.ts"
import type { Findings } from "./lookup.ts"

/** `15 tokens: 11 from CoinGecko, 4 not found.`, and what they cost. */
export const summaryOf = ({ rows, cached }: Findings, shown: number, { calls, credits }: Counts): string => {
  const groups = new Map<string, number>()
  for (const { status, source } of rows.toSorted((a, b) => Number(b.status === "ok") - Number(a.status === "ok"))) {
    const group = status === "ok" ? `from ${sourceName(source ?? "")}` : statusWords[status].replace("error", "failed")
    groups.set(group, (groups.get(group) ?? 0) + 1)
  }
  const parts = [...groups].map(([group, size]) => `${count(size)} ${group}`)
  const hidden = shown < rows.length ? ` The filter hides ${count(rows.length - shown)}.` : ""
  const cost = [plural(cached, "cache hit"), plural(calls, "call"), plural(credits, "credit")].join(", ")
  return `${plural(rows.length, "token")}${parts.length > 0 ? ": " : ""}${parts.join(", ")}.${hidden} ${cost}.`
}

export const announcementOf = ({ row, currency, previousAth }: NewHigh): string => {
  const { name, ath } = wordsOf(row)
  const limit = isLimited(row) ? " It is the highest seen, and may not be the all-time high." : ""
  return safe(
    `New high: ${name.slice(0, 80)} at ${ath} ${currency.toUpperCase()}, up from ${formatPrice(previousAth)}.${limit}`
  )
}
