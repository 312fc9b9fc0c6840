/**
 * Gathers the tokens of a file, and an account of all that was not taken for one.
 */
import * as Token from "../../unstable/Token.ts"
import { isAddress, mostRows, tooManyRows } from "./cells.ts"

/** The tokens of a file. */
export interface Watchlist {
  /** In order, duplicates included. */
  readonly tokens: ReadonlyArray<Token.Token>
  /** The titles of the columns that they came from. */
  readonly columns: ReadonlyArray<string>
  /** What was passed over, so that no guess is a silent one. */
  readonly notices: ReadonlyArray<string>
}

export interface Collector {
  readonly add: (token: Token.Token) => void
  /** For a holding or a statement's row, where USD is money and not the coin that borrows its symbol. */
  readonly addUnlessMoney: (token: Token.Token) => void
  readonly useColumn: (title: string) => void
  readonly note: (place: string, text: string) => void
  /** For what may happen in every row. Only the first few are told one by one. */
  readonly skip: (place: string, text: string) => void
  readonly result: () => Watchlist
}

const mostSkipsTold = 5
const mostNotices = 20

/** `EUR`, or a pair such as `EUR/USD`. */
export const isMoney = (text: string): boolean =>
  Token.isMoney(text) || (/^(Z?[A-Z]{3})[/_-]?(Z?[A-Z]{3})$/.exec(text)?.slice(1).every(Token.isMoney) ?? false)

/** An id or an address, which no other cell of its row can put in doubt. */
export const isExact = (token: Token.Token): boolean =>
  typeof token === "string" ? isAddress(token) : (token.id ?? token.address) !== undefined

export const makeCollector = (): Collector => {
  const tokens: Array<Token.Token> = []
  const [columns, money, notices] = [new Set<string>(), new Set<string>(), new Set<string>()]
  let skips = 0
  const add = (token: Token.Token) => {
    if (tokens.push(token) > mostRows) throw tooManyRows()
  }
  const note = (place: string, text: string) => {
    if (notices.size < mostNotices) notices.add(`${place}: ${text}`)
  }
  return {
    add,
    addUnlessMoney: (token) => {
      if (!isExact(token) && isMoney(Token.label(token))) money.add(Token.label(token))
      else add(token)
    },
    useColumn: (title) => void columns.add(title),
    note,
    skip: (place, text) => {
      if (++skips <= mostSkipsTold) note(place, text)
    },
    result: () => ({
      tokens,
      columns: [...columns],
      notices: [
        ...notices,
        ...(skips > mostSkipsTold ? [`rows skipped in all: ${skips}.`] : []),
        ...(money.size > 0 ? [`skipped as money: ${[...money].slice(0, 20).join(", ")}.`] : [])
      ]
    })
  }
}
