import * as Effect from "effect/Effect"
import { type CliError, usageError } from "../errors.ts"
import { quoted } from "../terminal/text.ts"

const unitMillis: Readonly<Record<string, number>> = { "": 1000, s: 1000, m: 60_000, h: 3_600_000 }

/** In milliseconds. Undefined leaves the queue's default. */
export const parseMaxWait = (text: string | undefined): Effect.Effect<number | undefined, CliError> => {
  if (text === undefined) return Effect.succeed(undefined)
  const [, amount, unit = ""] = /^(\d{1,9}(?:\.\d+)?) ?([smh]?)$/.exec(text.trim()) ?? []
  return amount === undefined
    ? usageError(`--max-wait must be a length of time, such as 30s, 10m or 1h, not ${quoted(text)}.`)
    : Effect.succeed(Number(amount) * (unitMillis[unit] ?? 0))
}
