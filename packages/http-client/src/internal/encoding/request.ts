/**
 * Checks typed parameters and turns them into a request.
 */
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as Json from "../../Json.ts"
import type * as Route from "../../Route.ts"
import { explain } from "../validating/schema.ts"
import { isHeaderSafe, nameOf, pairsOf, textOf, textsOf } from "./text.ts"

export interface Prepared {
  /** Undefined for a path that no route declares. */
  readonly route: Route.Any | undefined
  readonly name: string
  readonly path: string
  /** Encoded, without the question mark. */
  readonly query: string
  /** The whole address, where the provider gave it. */
  readonly url?: string | undefined
  readonly params: Route.WireParams
  readonly headers: Readonly<Record<string, string>>
  readonly body?: string | undefined
  /** The parameters as their schema encodes them. Undefined for a call by path. */
  readonly fields?: unknown
}

export const urlOf = (baseUrl: string, { url, path, query }: Prepared): string =>
  url ?? (query === "" ? baseUrl + path : `${baseUrl}${path}${path.includes("?") ? "&" : "?"}${query}`)

const noParams = Schema.Record({ key: Schema.String, value: Schema.Undefined }) as unknown as Schema.Schema<unknown>

const placeOf = (route: Route.Any, name: string): "path" | "header" | "query" | "body" => {
  if (route.path.includes(`{${name}}`)) return "path"
  if (route.headerParams?.[name] !== undefined) return "header"
  return route.method === "GET" || route.queryParams === "all" || route.queryParams?.includes(name) ? "query" : "body"
}

const wireText = (value: unknown): string =>
  textOf(value) ?? (Array.isArray(value) ? value.map(wireText).join(",") : Json.stringify(value))

const encodeBody = (
  route: Route.Any,
  value: unknown,
  style: Route.ListStyle
): Either.Either<string | undefined, string> => {
  if (value === undefined) return Either.right(undefined)
  if (route.bodyFormat !== "form") return Either.right(Json.stringify(value))
  if (!Predicate.isRecord(value)) return Either.left("a form is made of named fields, and this body is not an object")
  const pairs = Object.entries(value).map(([name, field]) => pairsOf(name, field, style))
  return Either.map(Either.all(pairs), (lists) => lists.flat().join("&"))
}

/** What the path still asks for, written as it should be or as Express has it. */
const unfilled = (route: Route.Any, path: string, params: Route.WireParams): string | undefined => {
  const [, missing] = /\{([^{}]*)\}/.exec(path) ?? []
  if (missing !== undefined) {
    return `the path needs a parameter ${missing}, and got ${Object.keys(params).join(", ") || "none"}. Give it under that name`
  }
  const [, name] = /\/:(\w+)/.exec(route.path) ?? []
  return name !== undefined && name in params ? `the path has :${name}. Declare it as {${name}}` : undefined
}

const place = (
  route: Route.Any,
  fields: unknown,
  providerStyle: Route.ListStyle = "comma"
): Either.Either<Prepared, string> => {
  const style = route.listStyle ?? providerStyle
  const hasNames = Predicate.isRecord(fields)
  if (!hasNames && route.method === "GET") return Either.left("the parameters of a GET must be an object")
  let path = route.path
  const query: Array<string> = []
  const params: Record<string, string> = {}
  const headers: Record<string, string> = {}
  let rest: Record<string, unknown> | undefined
  for (const [name, value] of hasNames ? Object.entries(fields) : []) {
    if (value === undefined) continue
    const where = placeOf(route, name)
    if (where === "body") rest = { ...rest, [name]: value }
    if (value === null) continue
    const text = wireText(value)
    params[name] = text
    if (where === "body") continue
    const parts = where === "query" ? pairsOf(name, value, style) : textsOf(name, value, true)
    if (Either.isLeft(parts)) return Either.left(parts.left)
    if (where === "query") query.push(parts.right.join("&"))
    else if (where === "path") {
      // A URL would swallow these, and the call would reach another route.
      if (/^\.{0,2}$/.test(text)) return Either.left(`${name} cannot be ${JSON.stringify(text)}`)
      path = path.replaceAll(`{${name}}`, () => parts.right.map(encodeURIComponent).join(","))
    } else if (isHeaderSafe(text)) headers[route.headerParams?.[name] ?? name] = text
    else return Either.left(`${name} may hold only plain ASCII text`)
  }
  const problem = path.includes("{") || path.includes("/:") ? unfilled(route, path, params) : undefined
  if (problem !== undefined) return Either.left(problem)
  const content = route.body === undefined ? (hasNames ? rest : fields) : route.body(fields)
  return Either.map(encodeBody(route, content, style), (body) => ({
    route,
    name: route.name,
    path,
    query: query.join("&"),
    params,
    headers,
    body,
    fields
  }))
}

export const encode = (route: Route.Any, given: unknown, style?: Route.ListStyle): Either.Either<Prepared, string> => {
  const checked = ParseResult.encodeUnknownEither(route.params ?? noParams, { onExcessProperty: "error" })(given ?? {})
  if (Either.isRight(checked)) return place(route, checked.right, style)
  const { path, message } = explain(checked.left)
  return Either.left(`${path === "" ? "the parameters" : `the parameter ${path}`}: ${message}`)
}

/** Sets or removes one query parameter, and leaves the others as they were written. */
export const withQueryParam = (request: Prepared, name: string, value: string | number | undefined): Prepared => {
  const pairs = request.query.split("&").filter((pair) => pair !== "" && nameOf(pair) !== name)
  const text = value === undefined ? undefined : String(value)
  if (text !== undefined) pairs.push(`${name}=${encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"))}`)
  return { ...request, query: pairs.join("&"), params: { ...request.params, [name]: text } }
}

/** Sets or removes parameters, wherever their route carries them. */
export const withParams = (
  request: Prepared,
  values: Readonly<Record<string, string | number | undefined>>,
  style?: Route.ListStyle
): Either.Either<Prepared, string> => {
  const { route, fields } = request
  const entries = Object.entries(values)
  const isQueryOnly = (known: Route.Any) => !known.body && entries.every(([name]) => placeOf(known, name) === "query")
  return route === undefined || fields === undefined || isQueryOnly(route)
    ? Either.right(entries.reduce((changed, [name, value]) => withQueryParam(changed, name, value), request))
    : place(route, { ...(fields as object), ...values }, style)
}
