/**
 * Everything that is not data goes through here, so that lines and the progress bar do not write over each other.
 * Handlers use `Effect.logInfo` and `Effect.logWarning`, which end up here and obey `--log-level`.
 */
import { safe } from "./text.ts"

const clearLine = "\r\x1b[K"

let statusLine = ""

/** Whether stderr can redraw a line. */
export const canRedraw = (): boolean => process.stderr.isTTY === true && process.env.TERM !== "dumb"

/** What a full-screen view shows in stderr's place. Its text has been made safe. */
export interface Diversion {
  readonly onLine: (text: string) => void
  readonly onStatus: (text: string) => void
}

let diversion: Diversion | undefined

/** Undefined ends it. */
export const divert = (next: Diversion | undefined): void => {
  setStatusLine("")
  diversion = next
}

/** Prints one line, made safe, above the status line. */
export const printLine = (text: string): void => {
  if (diversion !== undefined) diversion.onLine(safe(text))
  else process.stderr.write(`${statusLine === "" ? "" : clearLine}${safe(text)}\n${statusLine}`)
}

/** Replaces the line at the bottom of a terminal. Empty text removes it. */
export const setStatusLine = (text: string): void => {
  const next = safe(text).slice(0, (process.stderr.columns || 80) - 1)
  if (next === statusLine) return
  if (diversion !== undefined) diversion.onStatus(next)
  else process.stderr.write(clearLine + next)
  statusLine = next
}
