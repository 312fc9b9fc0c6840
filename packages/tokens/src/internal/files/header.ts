/**
 * Finding the header, and what its columns mean.
 */
import { quoted } from "../../../../../apps/cli/src/shared/terminal/text.ts"
import { filled, isAddress, isAmount, type Line, Unreadable, withoutComment } from "./cells.ts"

/** `any` holds whatever could be typed as an argument. */
export type Role = "id" | "symbol" | "address" | "chain" | "any"

const names: ReadonlyArray<readonly [Role, RegExp]> = [
  ["id", /^(?:(?:coin|token|asset|api|cg|gecko|coingecko(?:coin|api)?)?ids?)$/],
  ["symbol", /^(?:(?:coin|token|asset|ticker|crypto)?symbols?|(?:coin|token|asset|crypto)?tickers?)$/],
  ["address", /^(?:(?:token)?(?:contract|mint)?addr(?:ess(?:es)?)?|(?:token)?(?:contract|mint)s?|ca)$/],
  ["chain", /^(?:(?:block)?chain|network|platform)(?:id|name)?$/],
  ["any", /^(?:tokens?|coins?|assets?|input|crypto(?:currency)?)$/]
]

const otherNames =
  /^(?:(?:coin|token)?name|amount|quantity|qty|balance|holdings?|price|value|cost|notes?|comments?|rank|date|tags?)$/

const keyOf = (cell: string): string =>
  withoutComment(cell)
    .toLowerCase()
    .replace(/\([^()]*\)|[\s_.:*-]/g, "")

export const roleOf = (cell: string): Role | undefined => {
  const key = cell.length > 60 ? "" : keyOf(cell)
  return names.find(([, pattern]) => pattern.test(key))?.[0]
}

const namesToken = (cell: string): boolean => (roleOf(cell) ?? "chain") !== "chain"

export const isColumnName = (cell: string): boolean => roleOf(cell) !== undefined || otherNames.test(keyOf(cell))

/** Each of these is also the symbol or the id of a coin. */
const mayBeToken = (cell: string): boolean => /^(?:id|symbol|token|coin|asset|mint|ca|crypto)$/i.test(cell)

const isUpperCase = (cell: string): boolean => /^\$?[A-Z0-9]*[A-Z][A-Z0-9]*$/.test(cell)

const titleWord = /\b(?:watch ?list|portfolio|holdings|coins|tokens|export(?:ed)?|report|sheet ?\d*|list)\b/i

/** Whether a row above the tokens reads as a title rather than as one of them. */
export const isTitle = (line: Line, next: Line | undefined): boolean => {
  const [text = "", ...rest] = filled(line)
  const words = text.split(/\s+/)
  if (rest.length > 0 || words.some(isAddress)) return false
  const isOverTable = next !== undefined && filled(next).length > 1
  if (isOverTable && line.cells.length > 1 && /^\p{Lu}\p{Ll}+$/u.test(text) && filled(next).some(isAddress)) return true
  if (words.length === 1) return /^(?:watchlist|portfolio|holdings|sheet\d)$|:$/i.test(text)
  return !words.every(isUpperCase) && (titleWord.test(text) || words.length > 3 || next?.isAfterGap === true)
}

const searchDepth = 30

/** The index of the header among `lines`, if there is one. */
export const findHeader = (lines: ReadonlyArray<Line>): number | undefined => {
  for (const [index, line] of lines.slice(0, searchDepth).entries()) {
    const cells = filled(line)
    const name = cells.find(namesToken)
    if (name === undefined || cells.some(isAddress)) continue
    const [above, below] = [lines.slice(0, index), lines.slice(index + 1, index + searchDepth)]
    const known = cells.filter(isColumnName).length
    if (lines.length === 1) return known * 2 > cells.length && !cells.every(isUpperCase) ? 0 : undefined
    if (known > 1 || !mayBeToken(name)) return index
    const isAtTop = above.every(
      (one, at) =>
        isTitle(one, lines[at + 1]) ||
        filled(one).length < cells.length ||
        (index === 1 && line.isAfterGap === true && !isUpperCase(name))
    )
    if (!isAtTop || cells.some(isAmount)) continue
    const isAmongSymbols = [line, ...below].every((one) => filled(one).every(isUpperCase))
    if (isAmongSymbols && name !== "SYMBOL") {
      throw new Unreadable(
        line.place,
        `${quoted(name)} could be a header or a symbol. Write "symbol" for the header, or "$${name}" for the token.`
      )
    }
    return index
  }
  return undefined
}

/** Tells "id" from "coingecko_id", and a wallet's "address" from "contract". */
const isVague = (cell: string): boolean =>
  /^(?:(?:asset|token)?id|address|platform|chainid|networkid)$/.test(keyOf(cell))

/** The columns of each role. A vague name gives way to an exact one. */
export const columnsOf = (header: Line, role: Role): ReadonlyArray<number> => {
  const all = header.cells.flatMap((cell, column) => (roleOf(cell) === role ? [{ cell, column }] : []))
  const exact = all.filter(({ cell }) => !isVague(cell))
  return (exact.length > 0 ? exact : all).map(({ column }) => column)
}

/** Beside no address, "platform" is more likely an exchange than a chain. */
export const isPlatform = (cell: string): boolean => keyOf(cell) === "platform"
