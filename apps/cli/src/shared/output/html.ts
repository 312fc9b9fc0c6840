/**
 * What every self-contained page needs.
 */
import { createHash } from "node:crypto"
import { safe } from "../terminal/text.ts"

/** Text that stays text in an element or a quoted attribute. */
export const htmlText = (raw: string): string => safe(raw).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** What a content security policy names an inline style or script by. */
export const hashOf = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`
