/**
 * Finding the header, below whatever stands above it.
 */
import { filled, isAddress, isAmount, isUpperCase, isValue, type Line, quoted, Unreadable } from "./cells.ts"
import { isColumnName, isSameTitle, mayHoldTokens, namesToken } from "./titles.ts"

/** Each of these is also the symbol or the id of a coin. */
const mayBeToken = (cell: string): boolean => /^(?:id|symbol|token|coin|asset|mint|ca|crypto)$/i.test(cell)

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

const knownTitles = (line: Line | undefined): number => line?.cells.filter(isColumnName).length ?? 0

const widthOf = (line: Line | undefined): number => (line === undefined ? 0 : filled(line).length)

const hasData = ({ cells }: Line): boolean => cells.some((cell) => isValue(cell) || isAddress(cell))

/** A row that can be nothing else, wherever it stands. */
export const isPlainlyHeader = (line: Line): boolean =>
  !hasData(line) && line.cells.some(mayHoldTokens) && knownTitles(line) > 1

/** The first row with a title such as id, symbol or address. */
const findByTokenTitle = (lines: ReadonlyArray<Line>): number | undefined => {
  for (const [index, line] of lines.slice(0, searchDepth).entries()) {
    const cells = filled(line)
    const name = cells.find(namesToken)
    if (name === undefined || cells.some(isAddress)) continue
    const [above, below] = [lines.slice(0, index), lines.slice(index + 1, index + searchDepth)]
    const known = knownTitles(line)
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

/** Short titles such as "unit" and "par" are symbols too. */
const isLoneTitle = (cell: string): boolean => mayHoldTokens(cell) && !/^(?!name|pair)[a-z]{1,4}$/i.test(cell)

/** The widest row of words over a row of figures, whatever its language; or else a lone title at the top. */
const findByShape = (lines: ReadonlyArray<Line>): number | undefined => {
  const candidates = lines.slice(0, searchDepth).flatMap((line, index) => {
    const [cells, below] = [filled(line), lines[index + 1]]
    if (hasData(line)) return []
    const hasSymbol = cells.some(isUpperCase)
    if (below === undefined) return isPlainlyHeader(line) && knownTitles(line) > 3 && !hasSymbol ? [index] : []
    const isOverFigures = cells.length > 1 && below.cells.some(isValue) && (knownTitles(line) > 1 || !hasSymbol)
    const isAtTop = lines.slice(0, index).every((one, at) => isTitle(one, lines[at + 1]))
    return isPlainlyHeader(line) || isOverFigures || (isAtTop && !hasSymbol && cells.some(isLoneTitle)) ? [index] : []
  })
  return candidates.sort((a, b) => widthOf(lines[b]) - widthOf(lines[a]))[0]
}

/** The index of the header among the first `lines`, if there is one. `chosen` holds titles that the user gave. */
export const findHeader = (lines: ReadonlyArray<Line>, chosen: ReadonlyArray<string>): number | undefined => {
  // A column's number would match any row of data that holds it as an amount.
  const titles = chosen.filter(
    (typed) => !(/^\d+$/.test(typed) && lines.some(({ cells }) => cells.length >= Number(typed)))
  )
  const hasChosen = (line: Line) => titles.some((title) => line.cells.some((cell) => isSameTitle(cell, title)))
  const withChosen = lines.slice(0, searchDepth).flatMap((line, index) => (hasChosen(line) ? [index] : []))
  const byShape = findByShape(lines)
  if (withChosen.length > 0) return withChosen.find((index) => index === byShape) ?? withChosen[0]
  const byTitle = findByTokenTitle(lines)
  const [titled, shaped] = [lines[byTitle ?? -1], lines[byShape ?? -1]]
  if (titled === undefined || shaped === undefined) return byTitle ?? byShape
  // A word such as "Assets" may also head the table, or be a cell in it.
  const isHeading =
    Number(byTitle) < Number(byShape) &&
    knownTitles(titled) === 1 &&
    isPlainlyHeader(shaped) &&
    widthOf(shaped) > widthOf(titled)
  const isCell =
    Number(byTitle) > Number(byShape) && titled.cells.some(isValue) && knownTitles(titled) < knownTitles(shaped)
  return isHeading || isCell ? byShape : byTitle
}

/** Refuses a list of tokens above the header, which would be lost as titles. */
export const demandNoTokens = (above: ReadonlyArray<Line>, header: Line): void => {
  const isLoose = (line: Line) => {
    const [text = "", ...rest] = filled(line)
    return rest.length === 0 && !/\s|:$/.test(text) && !(widthOf(header) > 3 && /^\p{Lu}\p{Ll}+$/u.test(text))
  }
  const isOwner = (line: Line) => /wallet|account|user|owner|address/i.test(filled(line)[0] ?? "")
  const loose = above.filter(isLoose)
  const stray =
    above.find((line) => line.cells.some(isAddress) && !isOwner(line)) ?? (loose.length > 1 ? loose[0] : undefined)
  if (stray !== undefined) {
    throw new Unreadable(stray.place, `tokens seem to stand above the header on ${header.place}. Move them below it.`)
  }
}
