import { sha256 } from "@noble/hashes/sha2"
import { bytesToHex } from "@noble/hashes/utils"

export const sha256Hex = (text: string): string => bytesToHex(sha256(text))

/** Two multiplicative hashes of 32 bits, for every answer, where SHA-256 would cost more than the call. It is stored. */
export const quickHash = (text: string): string => {
  let [low, high] = [0x811c9dc5, text.length]
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x2c1b3c6d)
  }
  return `${(low >>> 0).toString(36)}_${(high >>> 0).toString(36)}`
}
