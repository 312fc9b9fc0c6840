/**
 * The forms in which words are compared.
 */

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text)

/** Undoes what pasting does to text: wide letters, invisible characters, odd spaces and dashes. Keeps the case. */
export const tidy = (text: string): string =>
  (isAscii(text)
    ? text
    : text
        .normalize("NFKC")
        .replace(/\p{Cf}|\uFE0F/gu, "")
        .replace(/[\p{Pd}−]/gu, "-")
        .replace(/[‘’]/g, "'")
  )
    .replace(/\s+/g, " ")
    .trim()

export const fold = (text: string): string => tidy(text).toLowerCase()

export const normalSymbol = (symbol: string): string => fold(symbol).replace(/^\$(?=.)/, "")

/** Letters and digits alone, without accents, so that a name meets its slug. */
export const squash = (text: string): string =>
  (isAscii(text) ? text : text.normalize("NFKD")).toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "")
