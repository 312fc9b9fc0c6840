/**
 * Which part of a tall table is on the screen, and how keys move it.
 */
import { clip, wrap } from "../shared/terminal/style.ts"

export interface Content {
  /** The first line stays in place if it is a header. */
  readonly table: ReadonlyArray<string>
  /** What stderr has said since the table was made. */
  readonly messages: ReadonlyArray<string>
  readonly status: string
}

export interface Frame {
  readonly lines: ReadonlyArray<string>
  /** How many lines are scrolled past, within what is possible. */
  readonly offset: number
  readonly pageSize: number
}

export const frameOf = ({ table, messages, status }: Content, wanted: number, width: number, height: number): Frame => {
  const pinned = table[0]?.includes("From ATH") ? table.slice(0, 1) : []
  const roomForMessages = Math.max(Math.floor(height / 3), height - 1 - table.length)
  const said = messages.flatMap((text) => wrap(text, Math.max(2, width)))
  const footer = said.slice(Math.max(0, said.length - roomForMessages))
  const size = table.length - pinned.length
  const pageSize = Math.max(1, height - 1 - footer.length - pinned.length)
  const offset = Math.max(0, Math.min(wanted, size - pageSize))
  const body = table.slice(pinned.length + offset, pinned.length + offset + pageSize)
  const position =
    size > pageSize ? `Lines ${offset + 1}-${offset + body.length} of ${size}. ↑ ↓ PgUp PgDn scroll, q quits.` : ""
  const last = clip([position, status].filter(Boolean).join("  "), Math.max(2, width))
  return { lines: [...pinned, ...body, ...footer, last].slice(0, height), offset, pageSize }
}

const moves: ReadonlyArray<readonly [keys: ReadonlyArray<string>, lines: number, pages: number]> = [
  [["up", "k"], -1, 0],
  [["down", "j", "return"], 1, 0],
  [["pageup", "b"], 0, -1],
  [["pagedown", "space"], 0, 1],
  [["home", "g"], Number.NEGATIVE_INFINITY, 0],
  [["end", "G"], Number.POSITIVE_INFINITY, 0]
]

/** The offset that a key asks for. */
export const scrolled = ({ offset, pageSize }: Frame, key: string): number => {
  const [, lines = 0, pages = 0] = moves.find(([keys]) => keys.includes(key)) ?? []
  return offset + lines + pages * pageSize
}
