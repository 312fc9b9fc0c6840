/**
 * Colour and width on a terminal.
 */
import stringWidth from "string-width"

export interface Terminal {
  /** Infinite for a pipe or a file. */
  readonly width: number
  readonly colours: 0 | 16 | 256
}

/** `FORCE_COLOR` outranks `NO_COLOR`, as it does in Node itself. `columns` is undefined off a terminal. */
export const terminalOf = (env: NodeJS.ProcessEnv, columns: number | undefined): Terminal => {
  const width = Number(/^[1-9]\d*$/.exec(env.COLUMNS ?? "")?.[0] ?? columns) || Number.POSITIVE_INFINITY
  const isWanted = env.FORCE_COLOR
    ? !/^(0|false)$/.test(env.FORCE_COLOR)
    : columns !== undefined && !env.NO_COLOR && env.TERM !== "dumb"
  const isBasic = /^(linux|ansi|vt\d+)$/.test(env.TERM ?? "")
  return { width, colours: isWanted ? (isBasic ? 16 : 256) : 0 }
}

const codes = {
  green: "32",
  yellow: "33",
  orange: "38;5;208",
  red: "31",
  cyan: "36",
  magenta: "35",
  bold: "1",
  dim: "2"
}

export type Style = keyof typeof codes

export const paint = ({ colours }: Terminal, style: Style | undefined, text: string): string => {
  if (colours === 0 || style === undefined || text === "") return text
  return `\x1b[${colours === 16 && style === "orange" ? "91" : codes[style]}m${text}\x1b[0m`
}

const isNarrow = (text: string): boolean => /^[ -~≤≥…━·▁-█]*$/.test(text)

export const widthOf = (text: string): number => (isNarrow(text) ? text.length : stringWidth(text))

let segmenter: Intl.Segmenter | undefined

/** The longest start that fits, without cutting a character in two. */
const startOf = (text: string, width: number): string => {
  if (isNarrow(text)) return text.slice(0, width)
  segmenter ??= new Intl.Segmenter()
  let used = 0
  for (const { segment, index } of segmenter.segment(text)) {
    used += widthOf(segment)
    if (used > width) return text.slice(0, index)
  }
  return text
}

export const clip = (text: string, width: number): string =>
  widthOf(text) <= width ? text : `${startOf(text, width - 1).trimEnd()}…`

/** Lines of at most `width`, broken at spaces where there are any. */
export const wrap = (text: string, width: number): ReadonlyArray<string> => {
  const lines: Array<string> = []
  let rest = text
  while (widthOf(rest) > width) {
    const start = startOf(rest, width) || rest
    const space = rest.lastIndexOf(" ", start.length)
    const end = space > 0 ? space : start.length
    lines.push(rest.slice(0, end))
    rest = rest.slice(end).trimStart()
  }
  return rest === "" ? lines : [...lines, rest]
}
