/**
 * Finds what is wrong with a declaration, where the types cannot.
 */
import type * as Route from "../../Route.ts"
import { flattenRoutes } from "./groups.ts"
import type { Settings } from "./provider.ts"
import { mistakeInShape } from "./shapes.ts"

const mistakeInRoute = (route: Route.Any, { limitGroups = {} }: Settings): string | undefined => {
  if (/^\w+:\/\//.test(route.path)) return "is a whole address. Give its path below the base URL"
  const colonName = /\/:(\w+)/.exec(route.path)?.[1]
  if (colonName !== undefined && Object.hasOwn((route.params as { fields?: object })?.fields ?? {}, colonName)) {
    return `names a parameter with a colon. Write {${colonName}}`
  }
  if (route.method === "GET" && (route.body ?? route.bodyFormat) !== undefined) {
    return "has a body, which a GET cannot. Declare it as a POST with isRead"
  }
  if (route.limitGroup !== undefined && !Object.hasOwn(limitGroups, route.limitGroup)) {
    return `is in the limit group ${route.limitGroup}. Add that to the limitGroups of the settings`
  }
  return undefined
}

export const mistakeIn = (routes: Route.Group, settings: Settings): string | undefined => {
  const misshapen = mistakeInShape(routes, settings)
  if (misshapen !== undefined) return misshapen
  if ("api" in routes)
    return "a route or a group cannot be named api, which is every client's calls by path. Rename it."
  if (settings.auth?.prefix !== undefined && (settings.auth.header ?? settings.keyHeader) === undefined) {
    return "auth has a prefix, but no header. Name the header, such as authorization."
  }
  for (const route of flattenRoutes(routes)) {
    const mistake = mistakeInRoute(route, settings)
    if (mistake !== undefined) return `the route ${route.name} ${mistake}.`
  }
  return undefined
}
