/**
 * What titles say about how columns belong together. `Table` has already told each column's kind.
 */
import { plain } from "@tidegate/tokens/unstable/Notes"
import type { Column } from "@tidegate/tokens/unstable/Table"

export const quoted = (text: string): string => JSON.stringify(plain(text))

export const titlesOf = (columns: ReadonlyArray<Column>, joint = ", "): string =>
  columns
    .slice(0, 20)
    .map(({ title }) => quoted(title))
    .join(joint)

export const mostly = ({ values }: Column, test: (value: string) => boolean): boolean =>
  values.filter(test).length * 2 > values.length

const wordsOf = ({ title }: Column): ReadonlyArray<string> =>
  title
    .replace(/\([^()]*\)/g, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? []

const hasWord =
  (pattern: RegExp) =>
  (column: Column): boolean =>
    wordsOf(column).some((word) => pattern.test(word))

const assetWord = /^(?:currency|cur|curr|ccy|asset|coin|token|ticker|symbol|unit|code|w(?:ä|ae)hrung|devise|moneda)$/
const amountWord = /^(?:amount|quantity|qty|size|menge|anzahl|betrag|montant|cantidad)$/

export const namesAsset = hasWord(assetWord)
export const namesAmount = hasWord(amountWord)
export const isFee = hasWord(/^(?:fees?|commission|geb(?:ü|ue)hr(?:en)?|frais|comisi[oó]n|taxa)$/)
export const isBalance = hasWord(/^(?:balance|holdings?|remaining)$/)

/** A price, or what the statement itself thinks that a leg is worth. */
export const isWorth = hasWord(
  /^(?:price|rate|cost|worth|native|fiat|(?:counter)?value|market|(?:sub)?total|usd|eur|gbp|gain|profit|pnl)$/
)

export const isDirected = hasWord(
  /^(?:in|out|incoming|outgoing|sen[dt]|received?|buy|bought|sell|sold|credit(?:ed)?|debit(?:ed)?|kauf|verkauf|eingang|ausgang)$/
)

/** What a list of today's quotes has. */
export const isQuote = hasWord(/^(?:high|low|current|cap|24h)$/)

/** Among quotes, these are the market's figures. */
export const mayBeStatistic = hasWord(/^(?:change|vol(?:ume)?)$/)

/** The `sent` of `Sent Amount` and `Sent Currency`. Empty for `Amount`. */
export const sideOf = (column: Column): string =>
  wordsOf(column)
    .filter((word) => !assetWord.test(word) && !amountWord.test(word))
    .map((word) => (word === "fees" ? "fee" : word))
    .join("_")

export const slugOf = (column: Column): string => wordsOf(column).join("_")

/** `Sent Currency` and `Sent Amount`; `Size Unit` and `Size`; `Fee Coin` and `Trading Fee`. */
export const belongTogether = (asset: Column, amount: Column): boolean =>
  sideOf(asset) === ""
    ? slugOf(asset).startsWith(`${slugOf(amount)}_`)
    : sideOf(asset) === sideOf(amount) || (asset.role === "fee" && isFee(amount) && !isWorth(amount))

export const mayBeRunning = hasWord(/^(?:balance|remaining)$/)

/** Wallets call a payment its value. */
export const mayBeChange = (column: Column): boolean =>
  !isFee(column) && !isBalance(column) && (!isWorth(column) || slugOf(column) === "value")

/** Block explorers call an amount a value. */
export const isTokenValue = (column: Column): boolean => slugOf(column) === "token_value"

/** The `BTC` of `Amount (BTC)`. */
export const unitInTitle = ({ title }: Column): string | undefined =>
  /[([](?:in )?([A-Z\d]*[A-Z][A-Z\d]+|\p{Sc}|[Ss]at(?:oshi)?s?|[Gg]?wei|mBTC)[)\]]$/u.exec(title)?.[1]

/** Lower is likelier to count the asset itself: beside a quantity, an amount is what it cost. */
export const rankOf = (column: Column): number => {
  if (isBalance(column)) return 6
  const has = (pattern: RegExp) => hasWord(pattern)(column)
  const isCount = has(
    /^(?:quantity|qty|size|units|asset|coin|token|menge|anzahl|quantit[éeàa]|cantidad|quantidade|aantal)$/
  )
  const rank = has(/^vol(?:ume)?$/) ? 5 : isCount ? 3 : 4
  return has(/^(?:executed|filled)$/) ? rank - 3 : rank
}
