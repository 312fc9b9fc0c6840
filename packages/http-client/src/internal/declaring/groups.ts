import type { BadRow } from "../../Client.ts"
import type * as Route from "../../Route.ts"

export const isGroup = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype

const isRoute = (node: Route.Any | Route.Group): node is Route.Any => node._tag === "Route"

export const flattenRoutes = (group: Route.Group): ReadonlyArray<Route.Any> =>
  Object.values(group).flatMap((node) => (isRoute(node) ? [node] : flattenRoutes(node)))

/** `names` leads from the top of the client to the route. */
export const mapRoutes = (
  group: Route.Group,
  f: (route: Route.Any, names: ReadonlyArray<string>) => unknown,
  parents: ReadonlyArray<string> = []
): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(group).map(([name, node]) => [
      name,
      isRoute(node) ? f(node, [...parents, name]) : mapRoutes(node, f, [...parents, name])
    ])
  )

export const mergeGroups = (base: unknown, added: unknown): unknown => {
  if (!isGroup(base) || !isGroup(added)) return added ?? base
  const merged = { ...base }
  for (const [name, value] of Object.entries(added)) merged[name] = mergeGroups(base[name], value)
  return merged
}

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
