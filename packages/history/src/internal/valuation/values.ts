/**
 * The value of one leg, from its entry, its asset and its price.
 */
import { plain } from "@tidegate/tokens/unstable/Notes"
import * as Token from "@tidegate/tokens/unstable/Token"
import * as BigDecimal from "effect/BigDecimal"
import * as Either from "effect/Either"
import type { Found, Price } from "../../Price.ts"
import type { Source } from "../../Series.ts"
import { plainDecimal } from "../../unstable/Ledger.ts"
import type { When } from "../../unstable/When.ts"
import { certainAssetOf, keyOf } from "./assets.ts"
import { plainText } from "./decimals.ts"
import type { Entry } from "./entries.ts"
import { type Identity, moneyIn } from "./identity.ts"
import { indexIn, type Stamps } from "./stamps.ts"
import { quoted } from "./titles.ts"

/** One leg of one row. Only `ok` has a value, and only `error` may pass, so that it is worth asking again. */
export interface Value {
  readonly status:
    | "ok"
    | "no_amount"
    | "other_currency"
    | "unreadable"
    | "ambiguous"
    | "not_found"
    | "no_data"
    | "error"
  /** CoinGecko's id, or `chain:address` for a token that it does not list. Null for money. */
  readonly id: string | null
  /** Of one coin, as a decimal without an exponent. */
  readonly price: string | null
  /** Of the point that was used. */
  readonly time: Date | null
  readonly source: Source | null
  /** The exact product, with the amount's sign, as a decimal without an exponent. */
  readonly value: string | null
  readonly notes: ReadonlyArray<string>
}

/** An asset of the statement, and its price at each of its stamps. */
export interface Priced {
  readonly identity: Identity
  readonly stamps: Stamps
  readonly prices: ReadonlyArray<Price>
}

const lacking = (status: Value["status"], notes: ReadonlyArray<string>, id: string | null = null): Value => ({
  status,
  id,
  price: null,
  time: null,
  source: null,
  value: null,
  notes
})

const multiplied = (priced: Value & { price: string }, { amount }: Entry, multiple = 1): Value => {
  if (amount === undefined) return { ...priced, status: "no_amount", notes: ["No amount is given.", ...priced.notes] }
  if (Either.isLeft(amount)) return { ...priced, status: "unreadable", notes: [amount.left, ...priced.notes] }
  const coins = BigDecimal.multiply(amount.right, BigDecimal.fromBigInt(BigInt(multiple)))
  return { ...priced, value: plainText(BigDecimal.multiply(coins, BigDecimal.unsafeFromString(priced.price))) }
}

const otherUnit = (unit: string, token: Token.Token): string =>
  `The amount is in ${unit}, but the asset is ${quoted(Token.label(token))}. --amount and --column choose other columns.`

/** The money that CoinGecko has prices in. For any other, `--currency` is no remedy. */
const pricedIn = (
  "usd aed ars aud bdt bhd bmd brl cad chf clp cny czk dkk eur gbp gel hkd huf idr ils inr jpy krw kwd lkr mmk " +
  "mxn myr ngn nok nzd php pkr pln rub sar sek sgd thb try twd uah vef vnd zar xdr xag xau"
).split(" ")

const moneyNote = (code: string, { meaning }: Entry): string => {
  const asset = plain(code.toUpperCase())
  const cause = pricedIn.includes(code) ? `is valued only with --currency ${code}` : "is not converted"
  const isPlain = meaning !== undefined || /^(?:usd|eur|gbp)$/.test(code)
  return `${asset} is money, and ${cause}.${isPlain ? "" : ` If a coin is meant, add --coin ${asset}=id:ID.`}`
}

const ofMoney = (entry: Entry, token: Token.Token, code: string, currency: string): Value => {
  const { unit } = entry
  // Many currencies are written with a $.
  if (
    unit !== undefined &&
    !(unit.endsWith("$") && /d$|mxn|brl|ars|clp|cop/.test(code)) &&
    ![code, entry.meaning?.asset].includes(Token.moneyOf(unit) ?? unit.toLowerCase())
  )
    return lacking("unreadable", [otherUnit(unit, token)])
  return code === currency
    ? multiplied({ ...lacking("ok", []), price: "1" }, entry)
    : lacking("other_currency", [moneyNote(code, entry)])
}

const priceNotes = ({ source, isFinal, notes }: Found): ReadonlyArray<string> => [
  ...(source === "geckoterminal" ? ["Priced from on-chain candles at GeckoTerminal."] : []),
  ...notes,
  ...(isFinal ? [] : ["This price is recent, and may still be revised."])
]

export const valueOfEntry = (
  entry: Entry,
  when: Either.Either<When, string>,
  assets: ReadonlyMap<string, Priced>,
  currency: string
): Value => {
  if (Either.isLeft(entry.token)) return lacking(entry.amount ? "unreadable" : "no_amount", [entry.token.left])
  const token = entry.token.right
  const named = { token, meaning: entry.meaning }
  const money = moneyIn(named)
  if (money !== undefined) return ofMoney(entry, token, money.code, currency)
  if (Either.isLeft(when)) return lacking("unreadable", [when.left])

  const { identity: resolution, stamps, prices } = assets.get(keyOf(named)) as Priced
  if (resolution.kind === "money") return ofMoney(entry, token, resolution.code, currency)
  const asset = certainAssetOf(resolution)
  if (asset === undefined || (resolution.kind !== "coin" && resolution.kind !== "unlisted")) {
    const { kind, notes } = resolution
    return lacking(kind === "ambiguous" || kind === "not_found" ? kind : "error", notes)
  }
  const id = typeof asset === "string" ? asset : `${asset.chain}:${asset.address}`
  const { multiple, symbol, alias } = resolution
  const { unit } = entry
  const names = [Token.label(token), ...(multiple === undefined ? [symbol, alias] : [])]
  if (unit !== undefined && !names.some((name) => name?.toLowerCase() === unit.toLowerCase()))
    return lacking("unreadable", [otherUnit(unit, token)], id)

  const found = prices[indexIn(stamps, when.right)] as Price
  if (found.status !== "ok") return lacking(found.status, [...found.notes, ...resolution.notes], id)
  const notes = [
    ...resolution.notes,
    ...(multiple === undefined ? [] : [`The value is the amount times ${multiple} times the price.`]),
    ...priceNotes(found)
  ]
  const { time, source } = found
  return multiplied(
    { status: "ok", id, price: plainDecimal(found.price), time, source, value: null, notes },
    entry,
    multiple
  )
}
