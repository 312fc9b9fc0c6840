export const minute = 60_000
export const hour = 60 * minute
export const day = 24 * hour

export const floorTo = (time: number, step: number): number => Math.floor(time / step) * step

export const seconds = (time: number): number => Math.floor(time / 1000)

export const iso = (time: number): string => new Date(time).toISOString()

/** An ISO time without the fraction and the zone. */
export const isoSeconds = (time: number): string => iso(time).slice(0, -5)

/** Where GeckoTerminal's free history starts: 184 daily candles, today's included. */
export const windowStart = (now: number): number => floorTo(now, day) - 183 * day

/** `to` is exclusive. Without it, the period has no end. */
export interface Period {
  readonly from: number
  readonly to?: number | undefined
}

export const isWithin = ({ from, to = Number.POSITIVE_INFINITY }: Period, time: number): boolean =>
  from <= time && time < to
