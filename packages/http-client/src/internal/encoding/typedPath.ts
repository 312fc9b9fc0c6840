/**
 * Finds the route of a path that a user typed.
 */
import * as Either from "effect/Either"
import type * as Route from "../../Route.ts"
import { editDistance } from "../../unstable/Spelling.ts"
import { settingName } from "../configuring/config.ts"
import type { Connection } from "../configuring/connection.ts"
import { holdsKey } from "../failing/redaction.ts"
import { type Prepared, withQueryParam } from "./request.ts"
import { isHeaderSafe } from "./text.ts"

const longestPath = 100_000

const segmentsOf = (path: string): ReadonlyArray<string> => path.replace(/\/+$/, "").split("/").slice(1)
const isVariable = (segment: string): boolean => segment.startsWith("{")

/** Reads, with a fixed segment before a variable one: `/coins/list` before `/coins/{id}`. */
export const routeTable = (routes: ReadonlyArray<Route.Any>) =>
  routes
    .filter(({ method }) => method === "GET")
    .map((route) => ({ route, segments: segmentsOf(route.path) }))
    .map((entry) => ({ ...entry, order: entry.segments.map((segment) => Number(isVariable(segment))).join("") }))
    .sort((a, b) => a.order.localeCompare(b.order))

export type RouteTable = ReturnType<typeof routeTable>

const nearest = (table: RouteTable, typed: ReadonlyArray<string>): string | undefined => {
  const scored = table.map(({ route, segments }) => {
    const filled = segments.map((segment, index) => (isVariable(segment) ? (typed[index] ?? "id") : segment))
    const distance = editDistance(typed.join("/").slice(0, 300), filled.join("/").slice(0, 300))
    // A variable matches anything, so it must not beat a fixed segment with a slip in it.
    return { path: route.path, score: distance + 2 * segments.filter(isVariable).length }
  })
  return scored.sort((a, b) => a.score - b.score)[0]?.path
}

const decodeSegment = (segment: string): string =>
  new URLSearchParams(`=${segment.replace(/[+&]/g, encodeURIComponent)}`).get("") ?? ""

export const prepareTyped = (
  connection: Connection,
  table: RouteTable,
  typed: string,
  isRaw: boolean
): Either.Either<Prepared, { readonly message: string; readonly remedy: string; readonly code?: string }> => {
  const { baseUrl, credentials } = connection
  const { provider } = connection.info
  const relative = { remedy: `Give a path below ${connection.info.baseUrl}, such as ${table[0]?.route.path ?? "/"}.` }
  if (typed.length > longestPath) {
    return Either.left({ message: `the path is over ${longestPath} characters long`, remedy: "Split the call." })
  }
  if (/^[a-z]+:\/\//i.test(typed)) return Either.left({ ...relative, message: "this is a whole address" })
  const url = new URL(`${baseUrl}/${typed.replace(/^\//, "").replaceAll("#", "%23")}`)
  const path = (url.origin + url.pathname).slice(baseUrl.length)
  if (!url.href.startsWith(`${baseUrl}/`)) return Either.left({ ...relative, message: "the path leaves the base URL" })
  const hasKeyParam = [...url.searchParams.keys()].some(
    (name) => name === credentials.auth.query || connection.provider.keyParams?.includes(name.toLowerCase())
  )
  if (hasKeyParam || holdsKey(connection, typed)) {
    const remedy = `Take it out, and set ${settingName(provider, "API_KEY")}.`
    return Either.left({ message: "the path holds an API key, which would end up in logs", remedy })
  }
  const segments = segmentsOf(path)
  const match = table.find(
    (entry) =>
      entry.segments.length === segments.length &&
      entry.segments.every((segment, index) => (isVariable(segment) ? segments[index] : segment === segments[index]))
  )
  if (match === undefined && !isRaw) {
    const remedy = `Did you mean ${nearest(table, segments)}? A raw call sends any path, unvalidated.`
    return Either.left({ message: "no such route is declared", remedy, code: "undeclared_route" })
  }
  const params = Object.fromEntries([
    ...url.searchParams,
    ...(match?.segments ?? []).flatMap((segment, index) =>
      isVariable(segment) ? [[segment.slice(1, -1), decodeSegment(segments[index] ?? "")]] : []
    )
  ])
  const route = match?.route
  let request: Prepared = {
    route,
    name: route?.name ?? `GET ${path}`,
    path,
    query: url.search.slice(1),
    params,
    headers: {}
  }
  for (const [param, header] of Object.entries(route?.headerParams ?? {})) {
    const value = url.searchParams.get(param) ?? url.searchParams.get(header)
    if (value === null) continue
    if (!isHeaderSafe(value)) return Either.left({ message: `${param} is not plain text`, remedy: "Check its value." })
    const { query } = withQueryParam(withQueryParam(request, param, undefined), header, undefined)
    request = { ...request, query, headers: { ...request.headers, [header]: value } }
  }
  return Either.right(request)
}
