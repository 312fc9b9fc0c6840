/**
 * `Token`, and what the readers of files ask about a cell.
 */
import { moneyOf } from "../internal/reading/money.ts"
import { guessesAt } from "../internal/reading/tickers.ts"

export { formOf } from "../internal/reading/forms.ts"
export * from "../Token.ts"
export { moneyOf }

/** Whether a cell of a statement names a currency such as USD, rather than the coin that borrows its symbol. */
export const isMoney = (text: string): boolean => moneyOf(text) !== undefined

/**
 * The `luna` of `luna/usdt` or `luna.s`, and of `lunausdt` where that is known to be a pair. Undefined where the text
 * may be a symbol of its own, or counts several coins as one.
 */
export const baseOf = (lowerCase: string, isPair: boolean): string | undefined => {
  const [likeliest] = guessesAt(lowerCase, isPair)
  return likeliest?.isUnmarked === false && likeliest.multiple === undefined ? likeliest.symbol : undefined
}
