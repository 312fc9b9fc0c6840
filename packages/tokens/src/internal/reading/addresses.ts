/**
 * What addresses look like, and when two spellings are one address.
 */
import { chainByForm } from "../../unstable/Chains.ts"

/** An address that may be on some chain even if CoinGecko does not list it. */
export const looksLikeAddress = (text: string): boolean =>
  /^0x[0-9a-f]{20,}$|^0x[0-9a-f]+::/i.test(text) || chainByForm(text) !== undefined

/** What a spreadsheet makes of a hexadecimal address. */
export const isMangled = (text: string): boolean => /^\d([.,]\d+)?e\+\d{2,3}$/i.test(text)

/** TON's two readable forms wrap the same 32 bytes in different flags and checksums. */
const rawTon = (address: string): string => {
  const bytes = atob(address.replaceAll("-", "+").replaceAll("_", "/")).slice(2, 34)
  return `0:${[...bytes].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, "0")).join("")}`
}

/** The same for every spelling of an address. It is for comparing only: providers want the address as they spell it. */
export const addressKey = (text: string): string => {
  const address = text.trim()
  const [, digits, type = ""] = /^(?:0x|xdc(?=.{40}$))([\da-f]+)(::.*)?$/i.exec(address) ?? []
  // An EVM address has 40 digits. Any other is a number, as on Starknet, Sui and Aptos, where leading zeros are optional.
  if (digits !== undefined)
    return `0x${(digits.length === 40 ? digits : digits.replace(/^0+(?=.)/, "")).toLowerCase()}${type}`
  if (/^(ibc\/|0:)?[\da-f]{32,}$/i.test(address) || /^[A-Z]+1[\dA-Z]{38,}$/.test(address)) return address.toLowerCase()
  if (/^[EU]Q[\w-]{46}$/.test(address)) return rawTon(address)
  // Stellar and the XRP Ledger: a code and its issuer, joined by any of three signs.
  return address.replace(/^(\w+)[-:.](G[A-Z2-7]{55}|r\w{24,34})(-\d)?$/, "$1-$2")
}
