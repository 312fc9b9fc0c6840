/**
 * Currencies that states issue, as statements write them.
 */
import { fold } from "./text.ts"

/** Left out are the codes that mostly mean a coin in a crypto statement, such as RON, MNT, SOL and GEL. */
export const moneyCodes: ReadonlyArray<string> = (
  "usd eur gbp jpy chf cad aud nzd cny cnh hkd sgd krw inr brl mxn try rub uah pln czk huf sek nok dkk zar ngn idr " +
  "thb php vnd myr aed sar ils ars clp cop twd pkr bgn kes egp kzt bdt lkr kwd bhd bmd mmk vef isk ghs qar"
).split(" ")

const names: Readonly<Record<string, ReadonlyArray<string>>> = {
  usd: ["$", "us$", "us dollar", "us dollars", "u.s. dollar", "united states dollar"],
  eur: ["€", "euro", "euros"],
  gbp: ["£", "british pound", "pound sterling"],
  jpy: ["¥", "japanese yen"],
  chf: ["swiss franc"],
  cad: ["canadian dollar"],
  aud: ["australian dollar"]
}

/** Kraken puts a Z before its oldest currencies. */
const withKrakenPrefix = ["usd", "eur", "gbp", "jpy", "cad", "aud"]

const codes = new Map([
  ...moneyCodes.map((code) => [code, code] as const),
  ...withKrakenPrefix.map((code) => [`z${code}`, code] as const),
  ...Object.entries(names).flatMap(([code, all]) => all.map((name) => [name, code] as const))
])

/** The currency's code in lower case, for `USD`, `ZUSD`, `EUR.HOLD`, `€` or `Euro (EUR)`. Stablecoins are not money. */
export const moneyOf = (text: string): string | undefined => {
  if (text.length > 40) return undefined
  const word = fold(text).replace(/\.(hold|[a-z])$/, "")
  const [, name = "", code = ""] = /^(.+?) ?\((.+)\)$/.exec(word) ?? []
  return codes.get(word) ?? (codes.get(name) === codes.get(code) ? codes.get(code) : undefined)
}
