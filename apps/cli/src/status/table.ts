/**
 * The report for people: a line for each check, with its settings and figures below it.
 */
import { table } from "../shared/output/table.ts"
import { count } from "../shared/terminal/text.ts"
import type { Check } from "./check.ts"

const figure = (value: number | null, words: string): ReadonlyArray<string> =>
  value === null ? [] : [words.replace("#", count(value))]

const sentence = (start: string, parts: ReadonlyArray<string | null>): ReadonlyArray<string> =>
  parts.some(Boolean) ? [`${start}: ${parts.filter(Boolean).join(", ")}.`] : []

const detailsOf = ({ message, settings, credits, reported }: Check): ReadonlyArray<string> => [
  ...(message === null ? [] : [message]),
  ...(reported
    ? sentence("The provider reports", [
        reported.plan && `plan ${reported.plan}`,
        reported.access,
        ...figure(reported.callsPerMinute, "# calls a minute"),
        ...figure(reported.creditsCap, "# credits a month"),
        ...figure(reported.creditsUsed, "# used"),
        ...figure(reported.creditsLeft, "# left")
      ])
    : []),
  ...(credits
    ? sentence("Credits by Tidegate's count", [
        ...figure(credits.used, "# used this month"),
        ...figure(credits.cap, "# in the plan")
      ])
    : []),
  ...Object.entries(settings).map(([name, value]) => (value === "set" ? `${name} is set` : `${name}=${value}`))
]

export const tableOf = (checks: ReadonlyArray<Check>): string =>
  table(
    [{ title: "What" }, { title: "Status" }, { title: "Details" }],
    checks.flatMap((check) => {
      const [first = "", ...rest] = detailsOf(check)
      return [[check.name, check.status, first], ...rest.map((line) => ["", "", line])]
    })
  )
