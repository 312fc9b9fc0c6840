/**
 * Stretches lifetimes so that a month's credits last the month. Each refresh raises a level, which drains at the rate
 * that the remaining credits allow, and the stretch grows with the level until the two balance. It needs no forecast
 * of what callers will ask, and all that others spend lowers the rate.
 */

/** The oldest that an answer is ever served, unless its route keeps it longer. */
export const day = 86_400_000

/** For first calls, which no lifetime can save. */
const reserveShare = 0.02
/** Spending this share of what is left raises the level by 1, and so the stretch by a factor of e. */
const sharePerLevel = 0.001
/** A burst of this many levels passes without a stretch. */
const freeLevels = 10
/** Stands in for the lifetime of a route that has none. */
export const shortestLifetime = 1000
const highestLevel = freeLevels + Math.log(day / shortestLifetime)

export const endOfMonth = (now: number): number => {
  const date = new Date(now)
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1)
}

export class Pace {
  private level = 0
  private levelAt = 0
  private drainPerMilli = 0
  private monthEnd = 0
  private readonly allowance: number

  constructor(allowance: number) {
    this.allowance = allowance
  }

  private levelNow(now: number): number {
    return now >= this.monthEnd ? 0 : Math.max(0, this.level - this.drainPerMilli * Math.max(0, now - this.levelAt))
  }

  /** `spent` is the month's total, with these credits in it. */
  noteRefresh(credits: number, spent: number, now: number): void {
    const spendable = Math.max(0, this.allowance * (1 - reserveShare) - spent)
    const creditsPerLevel = Math.max(credits, spendable * sharePerLevel)
    this.level = Math.min(highestLevel, this.levelNow(now) + credits / creditsPerLevel)
    this.levelAt = now
    this.monthEnd = endOfMonth(now)
    this.drainPerMilli = spendable / creditsPerLevel / (this.monthEnd - now)
  }

  stretch(now: number): number {
    return Math.exp(Math.max(0, this.levelNow(now) - freeLevels))
  }

  lifetime(ttl: number, now: number): number {
    const stretch = this.stretch(now)
    return stretch === 1 ? ttl : Math.max(ttl, Math.min(day, Math.max(ttl, shortestLifetime) * stretch))
  }
}
