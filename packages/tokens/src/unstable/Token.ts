/**
 * `Token`, and what the readers of files ask about a cell.
 */
import { moneyOf } from "../internal/reading/money.ts"

export { formOf } from "../internal/reading/forms.ts"
export * from "../Token.ts"
export { moneyOf }

/** Whether a cell of a statement names a currency such as USD, rather than the coin that borrows its symbol. */
export const isMoney = (text: string): boolean => moneyOf(text) !== undefined
