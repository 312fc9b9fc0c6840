/**
 * The parts of an amount's cell: `-1,234.5`, `(0.1)`, `0.1BTC`, `EUR 12,50` or `$600.00`.
 */

export interface Amount {
  readonly isNegative: boolean
  /** Without the sign, and with plain spaces and apostrophes. */
  readonly digits: string
  /** A ticker, or a currency's sign. */
  readonly unit: string | undefined
  /** Why it cannot be trusted: the rest of a sentence about the cell. */
  readonly doubt?: string | undefined
}

const longest = 120

const number = "(?<digits>[.,]?\\d(?:[\\d.,']| (?=\\d{3}(?!\\d)))*(?:[eE][-+]?\\d+)?)"
const unitBefore = new RegExp(
  `^(?<first>[-+]?) ?(?<unit>[A-Z]{0,2}\\p{Sc}|[A-Z]{2,12}(?= )) ?(?<second>[-+]?)${number}$`,
  "u"
)
const unitAfter = new RegExp(
  `^(?<first>[-+]?) ?${number}(?<second>-?)(?<gap> ?)(?<unit>\\p{Sc}|\\d*\\p{L}[\\p{L}\\d.]{0,19})?$`,
  "u"
)

/** Exchanges write no space before these either, so `101INCH` is 10 of 1INCH. */
const numberedTicker = /(?:1INCH|1MBABYDOGE|1000000MOG|1000(?:SATS|CAT|CHEEMS|PEPE|SHIB|BONK|FLOKI|LUNC|XEC|RATS))$/

/** `market` is the row's pair or asset, which shows whether a ticker begins with digits. */
export const splitAmount = (cell: string, market = ""): Amount | undefined => {
  if (cell.length > longest || cell.startsWith("0x")) return undefined
  const plain = cell
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .replace(/[．，＋]/g, (wide) => wide.normalize("NFKC"))
  const inBrackets = /^\((.*)\)$/.exec(plain)?.[1]
  const text = inBrackets ?? plain
  const { first, second, digits, gap, unit } = (unitAfter.exec(text) ?? unitBefore.exec(text))?.groups ?? {}
  const signs = `${inBrackets === undefined ? "" : "-"}${first}${second}`
  if (digits === undefined || signs.length > 1) return undefined
  const amount = { isNegative: signs === "-", digits, unit }
  if (unit === undefined || gap !== "" || market.startsWith(unit)) return amount

  const lead = /^\d+/.exec(market)?.[0] ?? ""
  if (lead !== "" && digits.length > lead.length && digits.endsWith(lead) && market.startsWith(lead + unit))
    return { ...amount, digits: digits.slice(0, -lead.length), unit: lead + unit }
  if (/^(?:\p{L}|mm|bn)$/iu.test(unit))
    return { ...amount, doubt: `is not an amount, as ${unit} may be a factor. Write out its digits` }
  const other = numberedTicker.exec(digits.slice(1) + unit)?.[0]
  return { ...amount, doubt: other && `could count ${unit} or ${other}. Put a space before the ticker` }
}

/** Parts of a coin, whose names other coins have taken as symbols. */
export const isSubunit = (unit: string): boolean =>
  /^(?:[sS]ats?|[mμµu]BTC|[bB]its)$/.test(unit) || /^(?:satoshis?|g?wei|lamports?)$/i.test(unit)
