/**
 * Limits on the nesting and the number of values in JSON.
 */
import { endOfString } from "./jsonText.ts"

const deepestNesting = 64
// Each costs tens of bytes once parsed, so a small body could otherwise fill the heap.
const mostValues = 2_000_000

const tooDeep = `is nested more than ${deepestNesting} deep`

/** Why this JSON is too dangerous to parse, if it is. */
export const excessOf = (text: string): string | undefined => {
  let depth = 0
  let values = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === 0x22) index = endOfString(text, index)
    else if (code === 0x2c) values++
    else if (code === 0x5b || code === 0x7b) {
      values++
      if (++depth > deepestNesting) return tooDeep
    } else if (code === 0x5d || code === 0x7d) depth--
  }
  return values > mostValues ? `holds more than ${mostValues} values` : undefined
}

/** Text this short has too few values to do harm, and the engine's parser takes any depth. */
export const isSafeToParse = (text: string): boolean => text.length <= mostValues / 2

const nestsDeeper = (value: object, levels: number): boolean => {
  if (levels === 0) return true
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      // Indexing would make V8 box the numbers of every array that passes here.
      const item: unknown = value.at(index)
      if (typeof item === "object" && item !== null && nestsDeeper(item, levels - 1)) return true
    }
    return false
  }
  for (const name in value) {
    const field = (value as Record<string, unknown>)[name]
    if (typeof field === "object" && field !== null && nestsDeeper(field, levels - 1)) return true
  }
  return false
}

/** Like {@link excessOf} for text that was safe to parse, and far cheaper. */
export const excessOfParsed = (json: unknown): string | undefined =>
  typeof json === "object" && json !== null && nestsDeeper(json, deepestNesting) ? tooDeep : undefined
