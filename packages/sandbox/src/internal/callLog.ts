import type { Fault, Provider } from "../SandboxOptions.ts"

/** How a provider that is down behaves: a 503, a broken connection, or silence. */
export type Outage = "serverError" | "resetBefore" | "hang"

/** One call, as the server saw it. */
export interface LogEntry {
  /** Arrival, in Unix milliseconds. */
  readonly time: number
  readonly provider: Provider
  readonly method: string
  readonly url: string
  /** Below the provider's base URL, query included. */
  readonly path: string
  /** As received, keys included. */
  readonly headers: Readonly<Record<string, string>>
  /** 0 when no answer was sent. */
  readonly status: number
  /** Whether the rate limit let it in. */
  readonly accepted: boolean
  /** Whether it went to the provider's download host. */
  readonly download: boolean
  readonly fault: Fault["kind"] | undefined
}

/** Totals. Unlike the log, they forget nothing. */
export interface Counters {
  readonly requests: number
  /** Calls that the rate limit let in. */
  readonly accepted: number
  /** Calls that the rate limit refused. Injected 429s count as `faults`. */
  readonly rateLimited: number
  readonly faults: number
  readonly credits: number
  readonly byStatus: Readonly<Record<number, number>>
  readonly firstAcceptedAt: number | undefined
  readonly lastAcceptedAt: number | undefined
}

type Tally = { -readonly [Key in keyof Counters]: Counters[Key] } & { byStatus: Record<number, number> }

export interface CallLog {
  readonly record: (entry: LogEntry, credits: number) => void
  readonly entries: () => Array<LogEntry>
  readonly counters: (provider?: Provider) => Counters
}

export const makeCallLog = (size: number): CallLog => {
  const ring: Array<LogEntry> = []
  let oldest = 0
  const tallies = new Map<Provider | undefined, Tally>()
  const tallyOf = (provider: Provider | undefined): Tally => {
    const tally = tallies.get(provider) ?? {
      requests: 0,
      accepted: 0,
      rateLimited: 0,
      faults: 0,
      credits: 0,
      byStatus: {},
      firstAcceptedAt: undefined,
      lastAcceptedAt: undefined
    }
    tallies.set(provider, tally)
    return tally
  }
  return {
    record: (entry, credits) => {
      if (ring.length < size) ring.push(entry)
      else if (size > 0) {
        ring[oldest] = entry
        oldest = (oldest + 1) % size
      }
      for (const tally of [tallyOf(undefined), tallyOf(entry.provider)]) {
        tally.requests++
        tally.credits += credits
        tally.byStatus[entry.status] = (tally.byStatus[entry.status] ?? 0) + 1
        if (entry.fault !== undefined) tally.faults++
        if (entry.accepted) {
          tally.accepted++
          tally.firstAcceptedAt ??= entry.time
          tally.lastAcceptedAt = entry.time
        } else if (entry.fault === undefined) tally.rateLimited++
      }
    },
    entries: () => [...ring.slice(oldest), ...ring.slice(0, oldest)],
    counters: (provider) => ({ ...tallyOf(provider), byStatus: { ...tallyOf(provider).byStatus } })
  }
}
