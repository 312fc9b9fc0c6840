/**
 * Figures and times, as providers send them and as they stand in notes.
 */
import { figure } from "@tidegate/tokens/unstable/Prices"

export const minute = 60_000
export const hour: number = 60 * minute
export const day: number = 24 * hour

export const iso = (time: number): string => new Date(time).toISOString()

/** To the minute: `2026-06-08 14:00 UTC`. */
export const moment = (time: number): string => `${iso(time).slice(0, 16).replace("T", " ")} UTC`

export { figure }

export const usd = (value: number): string => `${figure(value)} USD`

/** Providers send amounts as numbers or text, and absence as null, 0 or `"NaN"`. */
export const positive = (value: unknown): number | undefined => {
  const number = typeof value === "string" ? Number(value) : value
  return typeof number === "number" && Number.isFinite(number) && number > 0 ? number : undefined
}

/** Like {@link positive}, for figures of either sign. */
export const finite = (value: unknown): number | undefined => {
  const number = typeof value === "string" ? Number.parseFloat(value) : value
  return typeof number === "number" && Number.isFinite(number) ? number : undefined
}

/** Like {@link positive}, for amounts where 0 is a fact. */
export const amount = (value: unknown): number | undefined =>
  value === null || value === undefined ? undefined : (positive(value) ?? 0)

export const timeOf = (text: string | null | undefined): number | undefined => {
  const time = Date.parse(text ?? "")
  return Number.isNaN(time) ? undefined : time
}

export const earliest = (times: Iterable<number | undefined>): number | undefined => {
  const known = [...times].filter((time) => time !== undefined)
  return known.length === 0 ? undefined : Math.min(...known)
}
