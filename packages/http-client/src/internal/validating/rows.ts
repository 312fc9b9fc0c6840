/**
 * Reads and replaces the list in a body.
 */
import type { BadRow } from "../../Client.ts"

export const valueAt = (value: unknown, path: ReadonlyArray<string>): unknown =>
  path.reduce((parent, name) => (parent as Record<string, unknown> | null | undefined)?.[name], value)

export const rowsAt = (body: unknown, path: ReadonlyArray<string> | undefined): ReadonlyArray<unknown> => {
  const rows = path === undefined ? undefined : valueAt(body, path)
  return Array.isArray(rows) ? rows : []
}

/** A copy of `body` with another list at `path`. */
export const withRows = (body: unknown, path: ReadonlyArray<string>, rows: ReadonlyArray<unknown>): unknown => {
  const [name, ...rest] = path
  return name === undefined ? rows : { ...(body as object), [name]: withRows(valueAt(body, [name]), rest, rows) }
}

export const withoutBadRows = (body: unknown, path: ReadonlyArray<string>, badRows: ReadonlyArray<BadRow>): unknown => {
  if (badRows.length === 0) return body
  const indexes = new Set(badRows.map(({ index }) => index))
  return withRows(
    body,
    path,
    rowsAt(body, path).filter((_, index) => !indexes.has(index))
  )
}
