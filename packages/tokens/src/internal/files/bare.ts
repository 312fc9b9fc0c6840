/**
 * Rows with no header. Only shapes that can mean one thing are read.
 */
import * as Token from "../../unstable/Token.ts"
import {
  demandIntact,
  filled,
  isAddress,
  isAmount,
  isSection,
  type Line,
  mostRows,
  quoted,
  some,
  tooManyRows,
  Unreadable,
  unitOf,
  withoutComment
} from "./cells.ts"
import type { Collector } from "./collector.ts"
import { isColumnName } from "./titles.ts"

const withoutBullet = (text: string): string => text.replace(/^(?:[-*•]|\d+[.)])\s+/, "")

/** The cells before a trailing comment. */
const cellsOf = (line: Line, found: Collector): ReadonlyArray<string> => {
  const cells = filled(line).filter((cell) => !isSection(cell))
  const end = cells.findIndex((cell) => /(?:^|\s)(?:#(?![A-Z/0]+[!?]|N\/A)|\/\/)/.test(cell))
  const kept = end < 0 ? cells : [...cells.slice(0, end), withoutComment(` ${cells[end]}`).trim()]
  const lost = end < 0 ? [] : cells.slice(end + 1).filter((cell) => !/\s/.test(cell))
  if (lost.length > 0) found.skip(line.place, `skipped ${some(lost, 3)} as part of a comment.`)
  return kept.filter((cell) => cell !== "").map(withoutBullet)
}

/** `chain,address` in either order, with nothing else beside it but amounts. */
const pairOf = (cells: ReadonlyArray<string>): { readonly chain: string; readonly address: string } | undefined => {
  const words = cells.filter((cell) => !isAmount(cell))
  const [address, chain] = [words.find(isAddress), words.find((word) => !isAddress(word))]
  return words.length === 2 && address !== undefined && chain !== undefined ? { chain, address } : undefined
}

const hasKnownChain = (cells: ReadonlyArray<string>): boolean => Token.isChain(pairOf(cells)?.chain ?? "")

/** An address with a known chain beside it says everything, so the row's other cells are labels and amounts. */
const withoutLabels = (cells: ReadonlyArray<string>): ReadonlyArray<string> => {
  if (cells.length < 3 || cells.filter(isAddress).length !== 1) return cells
  const at = cells.findIndex(isAddress)
  const pairs = [cells.slice(Math.max(0, at - 1), at + 1), cells.slice(at, at + 2)].filter(hasKnownChain)
  // A symbol such as ETH or ARB also spells a chain.
  const [pair, other] = pairs
  return pair !== undefined &&
    other === undefined &&
    cells.filter((cell) => !isAmount(cell) && Token.isChain(cell)).length === 1
    ? pair
    : cells
}

/** What shows that words side by side are one name, such as `Shiba Inu` or `Bitcoin (BTC)`. */
const partOfName =
  /[()]| - |\b(?:The|Wrapped|Staked|Bridged|Official) | (?:Inu|Cash|Classic|Coin|Token|Protocol|Network|Finance|Chain|Computer|Gold|Dollar)\b/

const splitWords = (
  { place, raw }: Line,
  cells: ReadonlyArray<string>,
  isOnlyLine: boolean,
  found: Collector
): ReadonlyArray<string> => {
  const [text = ""] = cells
  if (cells.length !== 1 || !text.includes(" ") || /:\s/.test(text)) return cells
  const words = text.split(/ +/, mostRows + 1)
  if (hasKnownChain(words) || unitOf(text) !== undefined) return words
  const mayBeName = /\b\p{Lu}\p{Ll}/u.test(text) && !words.some(isAddress)
  if (!isOnlyLine || (mayBeName && (raw.length > 1 || partOfName.test(text)))) return cells
  if (mayBeName)
    found.note(place, `${quoted(text)} is read as ${words.length} tokens. If it is one name, end it with a comma.`)
  return words
}

const isPair = (cell: string): boolean => Token.formOf(cell) === "pair"

const needsHeader = (place: string, cells: ReadonlyArray<string>) =>
  new Unreadable(
    place,
    `it has several cells (${some(cells, 3)}), and no header says which names the token. ` +
      "Give that column's number with --column, or name it id, symbol or address (with chain)."
  )

/** Room for a chain, a label and amounts beside each token. */
const mostCells = 5 * mostRows

export const readBare = (lines: Iterable<Line>, isOnlyLine: boolean, found: Collector): void => {
  const rows: Array<{ readonly place: string; readonly cells: ReadonlyArray<string>; readonly isList: boolean }> = []
  let size = 0
  for (const line of lines) {
    const { place } = line
    const words = splitWords(line, cellsOf(line, found), isOnlyLine, found)
    const cells = isOnlyLine ? words : withoutLabels(words)
    size += cells.length
    if (size > mostCells) throw tooManyRows()
    // Beside a token, a number with a small exponent is an amount.
    for (const cell of cells) if (cells.length === 1 || !/e\+[012]\d$/i.test(cell)) demandIntact(cell, place)
    const hasSeveral = cells.filter((cell) => !isAmount(cell)).length > 1 && !cells.every(isColumnName)
    const isList =
      hasSeveral && !hasKnownChain(cells) && (isOnlyLine || line.cells.some(isSection) || cells.every(isPair))
    rows.push({ place, cells, isList })
  }

  // A chain that is new to us is believed where most rows have a known one in its place.
  const pairs = rows.filter(({ cells }) => pairOf(cells) !== undefined)
  const hasChains = pairs.filter(({ cells }) => hasKnownChain(cells)).length * 2 > pairs.length
  for (const { place, cells, isList } of rows) {
    const words = cells.filter((cell) => !isAmount(cell))
    const pair = pairOf(cells)
    if (isList || cells.length <= 1 || (words.length === cells.length && words.every(isAddress))) {
      for (const cell of cells) found.add(cell)
    } else if (words[0] !== undefined && words.length === 1) found.addUnlessMoney(words[0])
    else if (pair !== undefined && hasChains) found.add(pair)
    else throw needsHeader(place, cells)
  }
  const withAmount = rows.find(({ cells, isList }) => !isList && cells.length > 1 && cells.some(isAmount))
  if (withAmount !== undefined) found.note(withAmount.place, "numbers beside a token are ignored.")
}
