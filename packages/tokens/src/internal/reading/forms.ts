/**
 * What a cell looks like, without the coin list.
 */
import { builtIn } from "../../unstable/Chains.ts"
import { isMangled, looksLikeAddress } from "./addresses.ts"
import { isLink } from "./links.ts"
import { moneyOf } from "./money.ts"
import { tidy } from "./text.ts"
import { isOnVenue, looksLikePair } from "./tickers.ts"

/**
 * A `word` could be an id, a symbol or a name, and `text` could not. A `hash` is a transaction's id or the like. A
 * `wallet` is an address that no token has; other wallets look like any `address`.
 */
export type Form =
  "word" | "pair" | "id" | "address" | "link" | "number" | "date" | "hash" | "wallet" | "text" | "empty"

const date =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|\d\d?:\d\d|[a-z]{3,9}\.? \d\d?, \d{4}|\d\d? [a-z]{3,9} \d{4})(?![\d.]*\.\d{3})/i
const number = /^[-+(]?[$€£¥]? ?[-+]?[.,]?\d[\d.,' ]*(e[-+]?\d+)? ?[%$€£¥)]?$/i
const hash =
  /^(0x[\da-f]{64}|[\da-f]{16,}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[1-9a-z]{80,90}|\w{6}-\w{5}-\w{6}(?<=\d.*))$/i
const wallet = /^((bc|ltc|tb|addr|stake)1[\da-z]{20,}|[xyz]pub\w+|[13][1-9A-HJ-NP-Za-km-z]{25,33})$/
const otherAddress =
  /^((ibc|factory)\/\S{20,}|[\w.-]+\.near|(\w{5}-){4}cai|\w+[-:.][Gr]\w{24,}(-\d)?|[a-z]+1[\da-z]{38,}|0\.0\.\d+)$/

/** An amount with its unit, such as `0.1BTC` or `3000 EUR`. */
const isAmount = (text: string): boolean => {
  const [, digits = "", unit = ""] = /^[-+]?(\d[\d.,]* ?)([A-Z]{2,10})$/.exec(text) ?? []
  return /[., ]/.test(digits) || moneyOf(unit) !== undefined
}

const mostWords = 8

/** Tells a column of tokens from the others. It is a guess: only a look-up can say whether a word is a coin. */
export const formOf = (cell: string): Form => {
  const text = tidy(cell)
  if (text === "") return "empty"
  if (isLink(text)) return "link"
  if (text.length > 300) return "text"
  if (wallet.test(text) && !number.test(text)) return "wallet"
  if (isMangled(text) || otherAddress.test(text)) return "address"
  if (date.test(text)) return "date"
  if (number.test(text) || isAmount(text)) return "number"
  if (hash.test(text)) return "hash"
  if (looksLikeAddress(text)) return "address"
  const [, prefix, rest = ""] = /^([a-z][\w -]*): ?(\S+)$/.exec(text.toLowerCase()) ?? []
  if (prefix === "id") return "id"
  if (prefix !== undefined && builtIn.isKnown(builtIn.of(prefix))) return "address"
  if (looksLikePair(text.toLowerCase()) || (prefix !== undefined && isOnVenue(prefix, rest))) return "pair"
  if (prefix !== undefined && rest.length > 20) return "address"
  const isSentence = text.length > 80 || text.split(" ").length > mostWords || / \d+[.,]\d+ /.test(text)
  return isSentence || !/[\p{L}\p{So}]/u.test(text) || text.includes("@") ? "text" : "word"
}
