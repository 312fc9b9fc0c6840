/**
 * What a key is allowed: its windows, and how calls are paced inside them.
 */
import * as Duration from "effect/Duration"
import * as Either from "effect/Either"

/** At most `limit` units of weight in any span of `per`. `"month"` is the calendar month in UTC. */
export interface Window {
  readonly limit: number
  readonly per: Duration.DurationInput | "month"
}

/** The rules for one key. */
export interface Policy {
  readonly windows: ReadonlyArray<Window>
  /** Most calls in flight, over every process that shares the store. Default: no cap. */
  readonly concurrency?: number | undefined
  /** Spread calls evenly over the shortest window, instead of sending them in bursts. Default: false. */
  readonly evenSpacing?: boolean | undefined
  /** Let the server's headers raise a window's limit. They can always lower it. Default: false. */
  readonly allowRaise?: boolean | undefined
  /**
   * A call keeps its room until it is answered, however long that takes. For a limit that is passed before another one,
   * where a call may go on waiting long after this one has let it through. Default: false.
   */
  readonly holdUntilAnswer?: boolean | undefined
  /** The pause after a 429 that names no wait. Default: one second, doubling up to a minute. */
  readonly defaultPause?: Duration.DurationInput | undefined
  /** Calls fail at once when the server demands a longer wait than this. Default: 5 minutes. */
  readonly maxWait?: Duration.DurationInput | undefined
}

const unitMillis: Readonly<Record<string, number>> = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 }

const parseWindow = (text: string): Window | undefined => {
  const [, limitText, countText, unit = ""] = /^(\d{1,15})\s*\/\s*(\d{1,6}(?:\.\d+)?)?\s*(mo|[smhd])$/.exec(text) ?? []
  const limit = Number(limitText)
  const count = Number(countText ?? 1)
  if (!(limit > 0 && count > 0)) return undefined
  if (unit === "mo") return count === 1 ? { limit, per: "month" } : undefined
  return { limit, per: Math.ceil(count * (unitMillis[unit] ?? 0)) }
}

/** Reads `40/2s` or `200/1m,10000/1h`. The units are `s`, `m`, `h`, `d` and `mo`. The left side explains a mistake. */
export const parse = (text: string): Either.Either<ReadonlyArray<Window>, string> =>
  Either.all(
    text
      .split(",")
      .map((part) =>
        Either.fromNullable(
          parseWindow(part.trim().toLowerCase()),
          () =>
            `${JSON.stringify(part)} is not a rate limit. Write calls/period, as in 40/2s or 200/1m,10000/1h, ` +
            "with the unit s, m, h or d, or 1mo for the calendar month."
        )
      )
  )

/** Writes windows in the form that {@link parse} reads. */
export const format = (windows: ReadonlyArray<Window>): string =>
  windows
    .map(({ limit, per }) => {
      if (per === "month") return `${limit}/1mo`
      const millis = Duration.toMillis(per)
      const [unit, size] = Object.entries(unitMillis).find(([, size]) => millis % size === 0) ?? ["s", 1000]
      return `${limit}/${millis / size}${unit}`
    })
    .join(",")

/** The least time from the first to the last of `calls` sends under a policy. Months are not counted. */
export const leastTime = (policy: Policy, calls: number): Duration.Duration => {
  const longestFirst = policy.windows
    .flatMap(({ limit, per }) => (per === "month" ? [] : [{ limit, millis: Duration.toMillis(per) }]))
    .sort((a, b) => b.millis - a.millis)
  const sendTime = (index: number, [window, ...shorter]: typeof longestFirst): number => {
    if (window === undefined) return 0
    if (policy.evenSpacing && shorter.length === 0) return (index * window.millis) / window.limit
    const afterFullWindows = Math.floor(index / window.limit) * window.millis + sendTime(index % window.limit, shorter)
    return Math.max(afterFullWindows, sendTime(index, shorter))
  }
  return Duration.millis(sendTime(Math.max(0, calls - 1), longestFirst))
}
