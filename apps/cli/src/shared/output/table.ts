/**
 * A plain table, aligned by the width that text takes on a terminal.
 */
import stringWidth from "string-width"
import { safe } from "../terminal/text.ts"

export interface Column {
  readonly title: string
  /** Default: left. */
  readonly align?: "left" | "right"
}

/** Whole lines, with the titles first. Every cell is made safe, and none is cut. */
export const table = (columns: ReadonlyArray<Column>, rows: ReadonlyArray<ReadonlyArray<string>>): string => {
  const cells = [columns.map(({ title }) => title), ...rows].map((row) =>
    row.map(safe).map((text) => ({ text, width: stringWidth(text) }))
  )
  const widths = columns.map((_, index) => cells.reduce((most, row) => Math.max(most, row[index]?.width ?? 0), 0))
  const line = (row: (typeof cells)[number]): string =>
    row
      .map(({ text, width }, index) => {
        const padding = " ".repeat((widths[index] ?? width) - width)
        return columns[index]?.align === "right" ? padding + text : text + padding
      })
      .join("  ")
  return cells.map((row) => `${line(row).trimEnd()}\n`).join("")
}
