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

/** Undefined is the route of a raw call, which is a GET. */
export const isRead = (route: Route.Any | undefined): boolean =>
  route === undefined || route.method === "GET" || route.isRead === true
