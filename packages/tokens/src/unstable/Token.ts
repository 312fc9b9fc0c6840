/**
 * `Token`, and what the readers of files ask about a cell.
 */
import { isMetal, isRareCurrency, moneyOf } from "../internal/reading/money.ts"
import { symbolsOf, tickerOf, withRemark } from "../internal/reading/symbols.ts"
import { fold } from "../internal/reading/text.ts"
import { type Guess, isAgainstCoin } from "../internal/reading/tickers.ts"
import type { Token } from "../Token.ts"
import { builtIn } from "./Chains.ts"
import { parse } from "./Query.ts"

export { formOf } from "../internal/reading/forms.ts"
export * from "../Token.ts"
export { isRareCurrency, moneyOf }

/** Whether a cell of a statement names a currency such as USD, rather than the coin that borrows its symbol. */
export const isMoney = (text: string): boolean => moneyOf(text) !== undefined

/**
 * The symbols that a token may be written with, in lower case and the likeliest first: the `luna` of `LUNA/USDT`,
 * `LUNABUSD`, `LUNA.S` or `Terra (LUNA)`. None for an id or an address.
 */
export const symbolsIn = (token: Token): ReadonlyArray<Guess> => {
  const query = parse(token)
  return query.kind === "name" && query.form !== "id" && query.form !== "slug" ? symbolsOf(query) : []
}

/**
 * Whether a token shows that a currency's `code` in it is the coin of this `name`: by a `$`, a chain, that name, or a
 * market against another coin. Metals are traded against coins too, and coins are named after them.
 */
export const showsCoin = (token: Token, code: string, name = ""): boolean => {
  const query = parse(token)
  if (query.kind !== "name" || query.text.startsWith("$")) return true
  if (isMetal(code)) return false
  const remarked = withRemark(query.text)
  const hasName = fold(name) !== code && fold(name) === (query.name ?? (remarked && fold(remarked.remark)))
  return hasName || builtIn.isKnown(query.chain ?? remarked?.chain ?? "") || isAgainstCoin(tickerOf(query).ticker, code)
}
