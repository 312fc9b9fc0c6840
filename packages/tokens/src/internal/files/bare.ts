/**
 * Rows with no header. Only shapes that can mean one thing are read.
 */
import * as Token from "@tidegate/ath/Token"
import { quoted } from "../../../../../apps/cli/src/shared/terminal/text.ts"
import {
  demandIntact,
  filled,
  isAddress,
  isAmount,
  type Line,
  Unreadable,
  type Watchlist,
  withoutComment
} from "./cells.ts"
import { isColumnName } from "./header.ts"

const withoutBullet = (text: string): string => text.replace(/^(?:[-*•]|\d+[.)])\s+/, "")

/** The cells before a trailing comment. */
const cellsOf = (line: Line): ReadonlyArray<string> => {
  const cells = filled(line)
  const end = cells.findIndex((cell) => /(?:^|\s)(?:#(?![A-Z/0]+[!?]|N\/A)|\/\/)/.test(cell))
  const kept = end < 0 ? cells : [...cells.slice(0, end), withoutComment(` ${cells[end]}`).trim()]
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

const splitWords = (cells: ReadonlyArray<string>, isOnlyLine: boolean): ReadonlyArray<string> => {
  const words = cells.length === 1 && !/:\s/.test(cells[0] ?? "") ? (cells[0] ?? "").split(/ +/) : cells
  return isOnlyLine || hasKnownChain(words) ? words : cells
}

const needsHeader = (place: string, cells: ReadonlyArray<string>) =>
  new Unreadable(
    place,
    `it has several cells (${cells.slice(0, 3).map(quoted).join(", ")}), and no header says which names the token. ` +
      "Name a column id, symbol or address (with chain), or put one token on each line."
  )

export const readBare = (lines: ReadonlyArray<Line>): Watchlist => {
  const isOnlyLine = lines.length === 1
  const rows = lines.map((line) => {
    const cells = splitWords(cellsOf(line), isOnlyLine)
    return { place: line.place, cells: isOnlyLine ? cells : withoutLabels(cells) }
  })
  for (const { place, cells } of rows) {
    // Beside a token, a number with a small exponent is an amount.
    for (const cell of cells) if (cells.length === 1 || !/e\+[012]\d$/i.test(cell)) demandIntact(cell, place)
  }
  const [first] = rows
  if (first === undefined) return { tokens: [], notices: [] }
  if (first.cells.length === 1 && /^(?:(?:coin|token) ?)?name$/i.test(first.cells[0] ?? "")) {
    throw new Unreadable(first.place, "a name does not identify a token. Give a column id, symbol or address.")
  }
  const isList = first.cells.filter((cell) => !isAmount(cell)).length > 1 && !first.cells.every(isColumnName)
  if (rows.length === 1 && isList && !hasKnownChain(first.cells)) return { tokens: first.cells, notices: [] }

  // A chain that is new to us is believed where most rows have a known one in its place.
  const pairs = rows.filter(({ cells }) => pairOf(cells) !== undefined)
  const hasChains = pairs.filter(({ cells }) => hasKnownChain(cells)).length * 2 > pairs.length
  const tokens = rows.flatMap(({ place, cells }): ReadonlyArray<Token.Token> => {
    const words = cells.filter((cell) => !isAmount(cell))
    if (cells.length <= 1) return cells
    if (words.length === 1 || (words.length === cells.length && words.every(isAddress))) return words
    const pair = pairOf(cells)
    if (pair === undefined || !hasChains) throw needsHeader(place, cells)
    return [pair]
  })
  const withAmount = rows.find(({ cells }) => cells.length > 1 && cells.some(isAmount))
  return {
    tokens,
    notices: withAmount === undefined ? [] : [`${withAmount.place}: numbers beside a token are ignored.`]
  }
}
