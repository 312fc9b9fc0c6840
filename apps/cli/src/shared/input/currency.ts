/**
 * `--currency`: its form is checked here, and whether it exists by CoinGecko.
 */
import * as Effect from "effect/Effect"
import { type CliError, messageOf, usageError } from "../errors.ts"
import { quoted } from "../terminal/text.ts"

/** In lower case. */
export const currencyOf = (text: string): Effect.Effect<string, CliError> => {
  const code = text.trim().toLowerCase()
  return /^[a-z\d]{2,10}$/.test(code)
    ? Effect.succeed(code)
    : usageError(`--currency must be a code such as usd, eur or btc, not ${quoted(text)}.`)
}

/** Where an error, or a note on one, is CoinGecko's refusal of the currency. */
export const currencyError = (error: unknown, currency: string): CliError | undefined =>
  /invalid vs_currency/i.test(messageOf(error))
    ? usageError(`CoinGecko has no prices in ${quoted(currency)}. Give --currency a code such as usd, eur or btc.`, [
        "To list them all: tidegate get coingecko /simple/supported_vs_currencies"
      ])
    : undefined
