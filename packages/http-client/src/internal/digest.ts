import { sha256 } from "@noble/hashes/sha2"
import { bytesToHex } from "@noble/hashes/utils"

export const digest = (text: string): string => bytesToHex(sha256(text)).slice(0, 32)
