/**
 * The terminal's alternate screen, on which a watch redraws its table without filling the scrollback.
 */
import { openSync } from "node:fs"
import { emitKeypressEvents, type Key } from "node:readline"
import { ReadStream } from "node:tty"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { divert, printLine } from "../shared/terminal/stderr.ts"
import { frameOf, scrolled } from "./viewport.ts"

export interface Screen {
  /** Replaces the table, which is rendered again whenever the width changes. */
  readonly show: (render: (columns: number) => string) => void
}

// The alternate screen, no cursor, no wrapping.
const enter = "\x1b[?1049h\x1b[?25l\x1b[?7l"
const leave = "\x1b[?7h\x1b[?25h\x1b[?1049l"
const messagesKept = 20

/** Standard input may have been the watchlist. */
const openKeyboard = (): ReadStream | undefined => {
  if (process.stdin.isTTY && !process.stdin.destroyed) return process.stdin
  try {
    return new ReadStream(openSync("/dev/tty", "r"))
  } catch {
    return undefined
  }
}

const open = () => {
  const { stdout } = process
  const keyboard = openKeyboard()
  const content = { table: [] as Array<string>, messages: [] as Array<string>, status: "" }
  let render = (_columns: number) => ""
  let frame = frameOf(content, 0, 80, 24)

  const draw = (offset = frame.offset) => {
    frame = frameOf(content, offset, stdout.columns || 80, stdout.rows || 24)
    const lines = frame.lines.map((line, index) => `\x1b[${index + 1}H\x1b[K${line}`)
    const below = frame.lines.length < (stdout.rows || 24) ? `\x1b[${frame.lines.length + 1}H\x1b[J` : ""
    stdout.write(lines.join("") + below)
  }
  const layOut = () => {
    content.table = render(stdout.columns || 80)
      .split("\n")
      .slice(0, -1)
    draw()
  }
  const setActive = (isActive: boolean) => {
    keyboard?.setRawMode(isActive)
    stdout.write(isActive ? enter : leave)
  }
  const resume = () => {
    setActive(true)
    layOut()
  }
  // In raw mode the terminal sends no signals of its own.
  const onKey = (_: unknown, { name = "", ctrl, shift }: Key) => {
    if (name === "q" || (ctrl && name === "c")) process.kill(process.pid, "SIGINT")
    else if (ctrl && name === "z" && process.platform !== "win32") {
      setActive(false)
      process.kill(0, "SIGTSTP")
    } else draw(scrolled(frame, shift && name === "g" ? "G" : name))
  }
  const onLine = (text: string) => {
    if (content.messages.push(text) > messagesKept) content.messages.shift()
    draw()
  }
  const onStatus = (text: string) => {
    content.status = text
    draw()
  }

  if (process.stderr.isTTY) divert({ onLine, onStatus })
  if (keyboard !== undefined) emitKeypressEvents(keyboard.on("keypress", onKey).on("error", () => {}))
  stdout.on("resize", layOut)
  process.on("SIGCONT", resume)
  setActive(true)
  return {
    show: (next: (columns: number) => string) => {
      render = next
      content.messages = []
      layOut()
    },
    close: () => {
      process.off("SIGCONT", resume)
      stdout.off("resize", layOut)
      divert(undefined)
      setActive(false)
      keyboard?.off("keypress", onKey).pause()
      stdout.write(content.table.map((line) => `${line}\n`).join(""))
      for (const text of content.messages) printLine(text)
    }
  }
}

/** When the scope closes, the last table and its messages are left on the ordinary screen. */
export const openScreen: Effect.Effect<Screen, never, Scope.Scope> = Effect.acquireRelease(
  Effect.sync(open),
  ({ close }) => Effect.sync(close)
)
