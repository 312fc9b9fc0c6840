/**
 * What the gateway has done since it started. Every label is one of a fixed few, so it takes bounded memory.
 */

/** Where an answer came from. */
export type Origin = "loaded" | "joined" | "merged" | "cached" | "paced" | "revalidated" | "stale"

export interface RouteCounts {
  calls: number
  credits: number
}

export interface ProviderCounts {
  readonly answers: Map<Origin | "failed", number>
  /** By declared path, or `other`. */
  readonly routes: Map<string, RouteCounts>
  /** What the answers would have cost, each with a call of its own. */
  creditsAsked: number
  /** The last hour, by minute since 1970, oldest first. */
  readonly minutes: Map<number, RouteCounts & { requests: number }>
}

export const minute = 60_000
export const minutesKept = 60

const increment = <Key>(counts: Map<Key, number>, key: Key): void => void counts.set(key, (counts.get(key) ?? 0) + 1)

const minuteOf = ({ minutes }: ProviderCounts, now: number) => {
  const index = Math.floor(now / minute)
  const known = minutes.get(index)
  if (known !== undefined) return known
  for (const old of minutes.keys()) if (Math.abs(index - old) >= minutesKept) minutes.delete(old)
  const counts = { requests: 0, calls: 0, credits: 0 }
  minutes.set(index, counts)
  return counts
}

export class Activity {
  waiting = 0
  readonly refusals = new Map<string, number>()
  readonly startedAt: number
  private readonly providers = new Map<string, ProviderCounts>()

  constructor(startedAt: number) {
    this.startedAt = startedAt
  }

  of(provider: string): ProviderCounts {
    const known = this.providers.get(provider)
    if (known !== undefined) return known
    const counts = { answers: new Map(), routes: new Map(), creditsAsked: 0, minutes: new Map() }
    this.providers.set(provider, counts)
    return counts
  }

  noteAnswer(provider: string, origin: Origin | "failed", credits: number, now: number): void {
    const counts = this.of(provider)
    increment(counts.answers, origin)
    counts.creditsAsked += credits
    minuteOf(counts, now).requests++
  }

  noteCall(provider: string, route: string | undefined, credits: number, now: number): void {
    const counts = this.of(provider)
    const ofRoute = counts.routes.get(route ?? "other") ?? { calls: 0, credits: 0 }
    counts.routes.set(route ?? "other", ofRoute)
    for (const total of [ofRoute, minuteOf(counts, now)]) {
      total.calls++
      total.credits += credits
    }
  }

  noteRefusal(code: string): void {
    increment(this.refusals, code)
  }
}
