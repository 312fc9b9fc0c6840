export interface ExpiringMap<A> {
  readonly get: (key: string, now: number) => A | undefined
  readonly set: (key: string, value: A, now: number, keepFor: number) => void
}

/** Sweeps whenever it has doubled, so keys that come and go cost bounded memory and no timer. */
export const makeExpiringMap = <A>(): ExpiringMap<A> => {
  const entries = new Map<string, { readonly value: A; readonly until: number }>()
  let sweepAt = 64
  return {
    get: (key, now) => {
      const entry = entries.get(key)
      return entry !== undefined && entry.until > now ? entry.value : undefined
    },
    set: (key, value, now, keepFor) => {
      entries.set(key, { value, until: now + keepFor })
      if (entries.size < sweepAt) return
      for (const [name, { until }] of entries) if (until <= now) entries.delete(name)
      sweepAt = Math.max(64, entries.size * 2)
    }
  }
}
