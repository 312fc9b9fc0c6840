/**
 * The symbols that a text may be written with, as far as that shows without the coin list.
 */
import { builtIn } from "../../unstable/Chains.ts"
import type { ByName } from "../../unstable/Query.ts"
import { moneyOf } from "./money.ts"
import { normalSymbol } from "./text.ts"
import { type Guess, guessesAt, isOnVenue, symbolOfCode } from "./tickers.ts"

/** The text without its exchange, in lower case, and whether it is known to name a market. */
export const tickerOf = ({ form, text }: ByName): { readonly ticker: string; readonly isPair: boolean } => {
  const [, venue = "", rest = ""] = /^([^:]+): ?(.+)$/.exec(normalSymbol(text)) ?? []
  if (form !== "pair" && isOnVenue(venue, rest)) return { ticker: rest, isPair: true }
  // Hyperliquid writes a thousand PEPE as kPEPE.
  const ticker = normalSymbol(text.replace(/^k(?=[A-Z]{3})/, "1000").replace(/^t(?=[A-Z]{6,}$)/, ""))
  return { ticker, isPair: form === "pair" }
}

export const twoParts = (text: string): RegExpExecArray | null =>
  /^(.+?) ?[([]([^()[\]]+)[)\]]$/.exec(text) ?? /^(.+?)(?: [-|/·]|[,:]) (.+)$/.exec(text)

/** The parts of `USDT (TRC20)` and of `Ether (ETH)`. */
export const withRemark = (
  text: string
): { readonly symbol: string; readonly remark: string; readonly chain?: string } | undefined => {
  const [, first, second] = twoParts(text) ?? []
  if (first === undefined || second === undefined) return undefined
  const isSymbol = (part: string) => part === part.toUpperCase()
  const chain = builtIn.of(second.replace(/-(?=20$)/, ""))
  if (builtIn.isKnown(chain) && isSymbol(first)) return { symbol: first, remark: second, chain }
  return isSymbol(second) ? { symbol: second, remark: first } : { symbol: first, remark: second }
}

/** The likeliest first. Each is followed by its usual spelling, where it is an exchange's own. */
export const symbolsOf = (query: ByName): ReadonlyArray<Guess> => {
  const { ticker, isPair } = tickerOf(query)
  const inTicker = guessesAt(ticker, isPair)
  const remarked = withRemark(query.text)?.symbol
  return [
    ...(isPair || inTicker[0]?.isUnmarked === false ? [] : [{ symbol: normalSymbol(query.text), isUnmarked: false }]),
    ...inTicker,
    ...(remarked === undefined ? [] : [{ symbol: normalSymbol(remarked), isUnmarked: true }])
  ].flatMap((guess) => {
    const usual = symbolOfCode(guess.symbol) ?? moneyOf(guess.symbol) ?? guess.symbol
    return usual === guess.symbol ? [guess] : [guess, { ...guess, symbol: usual }]
  })
}
