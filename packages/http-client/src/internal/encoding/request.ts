/**
 * Checks typed parameters and turns them into a request.
 */
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as Json from "../../Json.ts"
import type * as Route from "../../Route.ts"
import { isHeaderSafe } from "../configuring/connection.ts"
import { explain } from "../validating/schema.ts"

export interface Prepared {
  /** Undefined for a path that no route declares. */
  readonly route: Route.Any | undefined
  readonly name: string
  readonly path: string
  /** Encoded, without the question mark. */
  readonly query: string
  readonly params: Route.WireParams
  readonly headers: Readonly<Record<string, string>>
  readonly body?: string | undefined
}

const noParams = Schema.Record({ key: Schema.String, value: Schema.Undefined }) as unknown as Schema.Schema<unknown>

const loneSurrogate = /\p{Surrogate}/u

const textOf = (value: unknown): string => (value instanceof Date ? value.toISOString() : String(value))

const problemWith = (name: string, texts: ReadonlyArray<string>, isCommaList: boolean): string | undefined => {
  if (texts.length === 0) return `${name} is an empty list. Give at least one value, or leave it out`
  if (texts.some((text) => loneSurrogate.test(text))) return `${name} is not valid Unicode`
  if (isCommaList && texts.some((text) => text.includes(","))) {
    return `an item of ${name} has a comma, which would make two of it. Give each item separately`
  }
  return undefined
}

export const encode = (
  route: Route.Any,
  given: unknown,
  listStyle: "comma" | "brackets" = "comma"
): Either.Either<Prepared, string> => {
  const checked = ParseResult.encodeUnknownEither(route.params ?? noParams, { onExcessProperty: "error" })(given ?? {})
  if (Either.isLeft(checked)) {
    const { path, message } = explain(checked.left)
    return Either.left(`${path === "" ? "the parameters" : `the parameter ${path}`}: ${message}`)
  }
  let path = route.path
  const query: Array<string> = []
  const params: Record<string, string> = {}
  const headers: Record<string, string> = {}
  let body: Record<string, unknown> | undefined
  for (const [name, value] of Object.entries(checked.right as object)) {
    if (value === undefined) continue
    const isInPath = route.path.includes(`{${name}}`)
    const header = route.headerParams?.[name]
    if (route.method !== "GET" && !isInPath && header === undefined) {
      body = { ...body, [name]: value }
      continue
    }
    if (value === null) continue
    const isList = Array.isArray(value)
    const isRepeated = isList && listStyle === "brackets" && !isInPath
    const texts = isList ? value.map(textOf) : [textOf(value)]
    const problem = problemWith(name, texts, isList && !isRepeated)
    if (problem !== undefined) return Either.left(problem)
    const text = texts.join(",")
    const encoded = texts.map(encodeURIComponent)
    params[name] = text
    if (isInPath) {
      // A URL would swallow these, and the call would reach another route.
      if (/^\.{0,2}$/.test(text)) return Either.left(`${name} cannot be ${JSON.stringify(text)}`)
      path = path.replace(`{${name}}`, () => encoded.join(","))
    } else if (header !== undefined) {
      if (!isHeaderSafe(text)) return Either.left(`${name} may hold only plain ASCII text`)
      headers[header] = text
    } else if (isRepeated) query.push(...encoded.map((item) => `${name}%5B%5D=${item}`))
    else query.push(`${name}=${encoded.join(",")}`)
  }
  const json = body && Json.stringify(body)
  return Either.right({ route, name: route.name, path, query: query.join("&"), params, headers, body: json })
}

const nameOf = (pair: string): string => new URLSearchParams(pair).keys().next().value ?? ""

/** Sets or removes one query parameter, and leaves the others as they were written. */
export const withParam = (request: Prepared, name: string, value: string | number | undefined): Prepared => {
  const pairs = request.query.split("&").filter((pair) => pair !== "" && nameOf(pair) !== name)
  const text = value === undefined ? undefined : String(value)
  if (text !== undefined) pairs.push(`${name}=${encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"))}`)
  return { ...request, query: pairs.join("&"), params: { ...request.params, [name]: text } }
}
