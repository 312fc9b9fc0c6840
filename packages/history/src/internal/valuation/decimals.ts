/**
 * Numbers as statements write them, and their exact products.
 */
import * as BigDecimal from "effect/BigDecimal"

/** What stands before a fraction. */
export type DecimalMark = "point" | "comma"

const grouped = (signs: string) => `[1-9]\\d{0,2}(?:([${signs}])\\d{3})(?:\\1\\d{3})*`
const indian = "[1-9]\\d?(?:,\\d\\d)+,\\d{3}"

const forms: Readonly<Record<DecimalMark, RegExp>> = {
  point: new RegExp(`^(?=\\.?\\d)(?:\\d*|${grouped(", '")}|${indian})(?:\\.\\d*)?(?:e[-+]?\\d\\d?)?$`, "i"),
  comma: new RegExp(`^(?=,?\\d)(?:\\d*|${grouped(". '")})(?:,\\d*)?(?:e[-+]?\\d\\d?)?$`, "i")
}

/** The mark that these digits must have. `either` is for `1,234` and `1.234`, and undefined for no mark or no number. */
export const markOf = (digits: string): DecimalMark | "either" | undefined => {
  if (!/[.,]/.test(digits)) return undefined
  const [point, comma] = [forms.point.test(digits), forms.comma.test(digits)]
  return point && comma ? "either" : point ? "point" : comma ? "comma" : undefined
}

/** Undefined where the digits are no number under this mark. */
export const decimalOf = (digits: string, mark: DecimalMark): BigDecimal.BigDecimal | undefined => {
  if (!forms[mark].test(digits)) return undefined
  const [mantissa = "", exponent = "0"] = digits.split(/e/i)
  const [whole = "", fraction = ""] = mantissa.split(mark === "point" ? "." : ",")
  return BigDecimal.make(BigInt(whole.replace(/\D/g, "") + fraction), fraction.length - Number(exponent))
}

/** Every digit. `BigDecimal.format` turns to exponents, which spreadsheets and ledgers round or refuse. */
export const plainText = (decimal: BigDecimal.BigDecimal): string => {
  const { value, scale } = BigDecimal.normalize(decimal)
  if (scale <= 0) return String(value * 10n ** BigInt(-scale))
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, "0")
  return `${value < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`
}
