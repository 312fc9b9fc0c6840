/**
 * Currencies that states issue, as statements write them.
 */
import { fold } from "./text.ts"

/** In a statement these are money, whichever small coin has borrowed one. */
export const moneyCodes: ReadonlyArray<string> = (
  "usd eur gbp jpy chf cad aud nzd cny cnh hkd sgd krw inr brl mxn try rub uah pln czk huf sek nok dkk zar ngn idr " +
  "thb php vnd myr aed sar ils ars clp cop twd pkr bgn kes egp kzt bdt lkr kwd bhd bmd mmk vef isk ghs qar"
).split(" ")

const rareCodes = new Set(
  (
    "afn all amd ang aoa awg azn bam bbd bif bnd bob bov bsd btn bwp byn bzd cdf che chw clf cou crc cuc cup cve " +
    "djf dop dzd ern etb fjd fkp gel gip gmd gnf gtq gyd hnl hrk htg iqd irr jmd jod kgs khr kmf kpw kyd lak lbp " +
    "lrd lsl lyd mad mdl mga mkd mnt mop mru mur mvr mwk mxv mzn nad nio npr omr pab pen pgk pyg ron rsd rwf sbd " +
    "scr sdg shp sle sll sos srd ssp stn svc syp szl tjs tmt tnd top ttd tzs ugx usn uyi uyu uyw uzs ved ves vuv " +
    "wst xaf xag xau xba xbb xbc xbd xcd xcg xdr xof xpd xpf xpt xsu xua yer zmw zwg zwl"
  ).split(" ")
)

const unitNames = /^(?:(?:dollar|pound|franc|peso|rupee|shekel)s?|yen|yuan|dong|tenge|gold|silver)$/

/**
 * The rest of ISO 4217, metals included, and the bare names of units, in lower case. A statement may as well mean a
 * coin by one: RON, MNT, GEL, Dollar.
 */
export const isRareCurrency = (code: string): boolean => rareCodes.has(code) || unitNames.test(code)

export const isMetal = (code: string): boolean => /^x(?:au|ag|pt|pd)$/.test(code)

const names: Readonly<Record<string, ReadonlyArray<string>>> = {
  usd: ["$", "us$", "us dollar", "us dollars", "u.s. dollar", "united states dollar"],
  eur: ["€", "euro", "euros"],
  gbp: ["£", "british pound", "pound sterling"],
  jpy: ["¥", "japanese yen"],
  chf: ["swiss franc"],
  cad: ["canadian dollar"],
  aud: ["australian dollar"],
  brl: ["brazilian real"],
  mxn: ["mexican peso"],
  ars: ["argentine peso"],
  clp: ["chilean peso"],
  cop: ["colombian peso"]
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
  const word = fold(text).replace(/\.(hold|[a-z])?$/, "")
  const [, name = "", code = ""] = /^(.+?) ?\((.+)\)$/.exec(word) ?? []
  return codes.get(word) ?? (codes.get(name) === codes.get(code) ? codes.get(code) : undefined)
}
