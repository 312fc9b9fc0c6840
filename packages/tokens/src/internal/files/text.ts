/**
 * Bytes into lines, a piece at a time, so that a large file is never in memory as text.
 */
import { quoted, Unreadable } from "./cells.ts"

const pieceSize = 65_536
const mostLines = 2_000_000
export const longestRow = 16_000_000

export const signatureOf = (bytes: Uint8Array): string =>
  Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("")

const encodingOf = (bytes: Uint8Array, chosen = "utf-8"): string => {
  const start = signatureOf(bytes)
  if (/^(d0cf11e0|1f8b|fffe0000|0000feff)/.test(start)) {
    throw new Unreadable(
      undefined,
      "it is an old or locked workbook, an archive or UTF-32. Save it as .xlsx, or as CSV in UTF-8."
    )
  }
  if (start.startsWith("efbbbf")) return "utf-8"
  if (/^(fffe|(?!00)..00)/.test(start)) return "utf-16le"
  return /^(feff|00(?!00)..)/.test(start) ? "utf-16be" : chosen
}

const decoderFor = (encoding: string): TextDecoder => {
  try {
    return new TextDecoder(encoding)
  } catch {
    throw new Unreadable(
      undefined,
      `--encoding ${quoted(encoding)} is not known. Try windows-1252, windows-1251, shift_jis or gbk.`
    )
  }
}

export function* piecesOf(content: Uint8Array | string, encoding: string | undefined): Generator<string> {
  if (typeof content === "string") {
    for (let at = 0; at < content.length; at += pieceSize) yield content.slice(at, at + pieceSize)
    return
  }
  const decoder = decoderFor(encodingOf(content, encoding))
  for (let at = 0; at < content.length; at += pieceSize) {
    yield decoder.decode(content.subarray(at, at + pieceSize), { stream: at + pieceSize < content.length })
  }
}

/** Without what joining and copying leave: byte-order marks, DOS's end of file and Markdown's fences. */
const cleaned = (line: string): string => line.replace(/^\ufeff?(?:```\w*$)?/, "").replaceAll("\u001a", "")

export const rowTooLong = (line: number): Unreadable =>
  new Unreadable(
    `line ${line}`,
    "it is longer than 16,000,000 characters, which is too long for a row. Give one token on each line."
  )

export function* linesOf(
  pieces: Iterable<string>,
  isLenient: boolean,
  longest: number = longestRow
): Generator<string> {
  let [rest, count, endedInReturn] = ["", 0, false]
  const finish = (line: string): string => {
    if (++count > mostLines)
      throw new Unreadable(undefined, "it has more than 2,000,000 lines. Remove the empty ones, or split it.")
    if (isLenient || !line.includes("\ufffd")) return cleaned(line)
    throw new Unreadable(
      `line ${count}`,
      "it is not UTF-8 text. Save the file as UTF-8, or name its code page with --encoding."
    )
  }
  for (const piece of pieces) {
    const lines = piece.slice(endedInReturn && piece.startsWith("\n") ? 1 : 0).split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    endedInReturn = piece.endsWith("\r")
    lines[0] = rest + lines[0]
    if (lines[0].length > longest) throw rowTooLong(count + 1)
    rest = lines.pop() ?? ""
    for (const line of lines) yield finish(line)
  }
  if (rest !== "") yield finish(rest)
}

/** Refuses what is not plain text, by its start. One stray control code in a note does not make a file binary. */
export const demandPlain = (start: string): void => {
  if (/^\s*(?:<(?:\?xml|!doctype|html|table)|\{\\rtf)/i.test(start)) {
    throw new Unreadable(undefined, "it is HTML, XML or rich text. Save it as CSV or as plain text.")
  }
  const codes = start.includes("\0") ? (start.slice(0, 4096).match(/[^\P{Cc}\t\n]/gu)?.length ?? 0) : 0
  if (start.startsWith("%PDF-") || codes > 3) {
    throw new Unreadable(undefined, "it is a binary file, not text. Save it as CSV or as plain text.")
  }
}
