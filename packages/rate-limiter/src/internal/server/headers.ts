/** What one family of rate-limit headers says. */
export interface Reading {
  readonly name: string
  /** Undefined where the headers do not say which window they describe. */
  readonly span: number | "month" | undefined
  readonly limit: number | undefined
  readonly remaining: number | undefined
  readonly resetIn: number | undefined
}

type Headers = Readonly<Record<string, string | undefined>>

const namedSpans = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000, month: "month" } as const

const count = (text: string | undefined): number | undefined => {
  const value = Number.parseFloat(text ?? "")
  return Number.isFinite(value) ? Math.max(0, value) : undefined
}

const parseDate = (text: string): number =>
  Date.parse(text.replace(/^(\d{4}-\d\d-\d\d)[ T]([\d:.]+) ?(?:([+-]\d\d):?(\d\d))?(?: UTC)?$/, toIso))

const toIso = (_: string, day: string, time: string, hours?: string, minutes?: string): string =>
  `${day}T${time}${hours === undefined ? "Z" : `${hours}:${minutes}`}`

const resetDelay = (text: string | undefined, headers: Headers, localTime: number, longest: number) => {
  if (text === undefined || text.trim() === "") return undefined
  const number = Number(text)
  if (number < 1e9) return Math.max(0, number * 1000)
  const resetAt = Number.isNaN(number) ? parseDate(text.trim()) : number < 1e12 ? number * 1000 : number
  if (!Number.isFinite(resetAt)) return undefined
  const serverTime = Date.parse(headers.date ?? "")
  if (!Number.isNaN(serverTime)) return Math.max(0, resetAt - serverTime)
  // Without the server's time, ours is believed only as far as it is plausible.
  const delay = resetAt - localTime
  return delay > 0 && delay <= longest ? delay : undefined
}

/** `headers` has lower-case names. `longestSpan` bounds a reset whose window is not named. */
export const readHeaders = (headers: Headers, localTime: number, longestSpan: number): ReadonlyArray<Reading> => {
  if (!Object.keys(headers).some((name) => name.includes("ratelimit-"))) return []
  const read = (name: string, prefix: string, suffix: string, span: Reading["span"]): Array<Reading> => {
    const limit = count(headers[`${prefix}limit${suffix}`]) || undefined
    const remaining = count(headers[`${prefix}remaining${suffix}`])
    if (limit === undefined && remaining === undefined) return []
    const longest = span === "month" ? Number.POSITIVE_INFINITY : (span ?? longestSpan)
    return [
      {
        name,
        span,
        limit,
        remaining,
        resetIn: resetDelay(headers[`${prefix}reset${suffix}`], headers, localTime, longest)
      }
    ]
  }
  const plain = ["x-ratelimit-", "ratelimit-"].flatMap((prefix) => {
    const [limit = "", ...policies] = `${headers[`${prefix}limit`]},${headers[`${prefix}policy`]}`.split(",")
    const policy = [limit, ...policies].find((text) => count(text) === count(limit) && text.includes("w="))
    const seconds = count(policy?.split("w=")[1])
    return read(prefix, prefix, "", seconds ? seconds * 1000 : undefined)
  })
  const named = Object.entries(namedSpans).flatMap(([name, span]) => read(name, "x-ratelimit-", `-${name}`, span))
  // Plain headers beside named ones repeat one of them, and often hold its only reset.
  const repeats = (a: Reading, b: Reading) => a.limit === b.limit && a.remaining === b.remaining
  return [
    ...named.map((reading) => ({
      ...reading,
      resetIn: reading.resetIn ?? plain.find((other) => repeats(reading, other))?.resetIn
    })),
    ...plain.filter((reading) => !named.some((other) => repeats(reading, other)))
  ]
}
