/**
 * Checks the shape of a declaration as plain JavaScript gives it, where no compiler has.
 */
import * as Duration from "effect/Duration"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { anything, where } from "../configuring/optionRules.ts"
import { type Rule, type Rules, readOptions } from "../configuring/options.ts"

const isDuration = (value: unknown): boolean => Option.isSome(Duration.decodeUnknown(value))

const isWindow = (window: unknown): boolean =>
  Predicate.isRecord(window) && Predicate.isNumber(window.limit) && (window.per === "month" || isDuration(window.per))

const isPolicy = (policy: unknown): boolean =>
  Predicate.isRecord(policy) && Array.isArray(policy.windows) && policy.windows.every(isWindow)

const oneOf = (...values: ReadonlyArray<string>): Rule =>
  where(`one of ${values.join(", ")}`, (value) => values.includes(value as string))

const object = (example: string, fields: Rules): Rule => ({ ...where(example, Predicate.isRecord), fields })

/** Names that are only there to catch their misspellings. */
const named = (...names: ReadonlyArray<string>): Rules => Object.fromEntries(names.map((name) => [name, anything]))

const text = where("text", Predicate.isString)
const schema = where("a Schema, such as Schema.Struct({ id: Schema.String })", Schema.isSchema)
const policy = '{ windows: [{ limit: 60, per: "1 minute" }] }'

const settingsRules: Rules = {
  ...named("keyHeader", "needsKey", "headers", "credits", "pageLimits"),
  baseUrl: where("an address", Predicate.isString),
  auth: object('an object such as { header: "x-api-key" }', {
    header: text,
    prefix: text,
    query: text,
    sign: where("a function", Predicate.isFunction)
  }),
  limits: where(`an object such as ${policy}`, isPolicy),
  limitGroups: where(
    `an object such as { search: ${policy} }`,
    (groups) => Predicate.isRecord(groups) && Object.values(groups).every(isPolicy)
  )
}

const routeRules: Rules = {
  ...named("isRead", "isPublic", "isSecret", "isAccountData", "weight", "credits", "limitGroup"),
  ...named("queryParams", "headerParams"),
  params: schema,
  response: schema,
  ttl: where('a length of time, such as "5 minutes" or 5000', (ttl) => Predicate.isFunction(ttl) || isDuration(ttl)),
  rows: where('a list of field names, such as ["data"]', Array.isArray),
  bodyFormat: oneOf("json", "form"),
  listStyle: oneOf("comma", "brackets", "repeat", "json"),
  paging: object('an object such as { by: "page", param: "page" }', {
    ...named("position", "firstPage"),
    by: oneOf("page", "offset", "cursor", "time", "link"),
    param: text
  })
}

const mistakeBy = (rules: Rules, required: ReadonlyArray<string>, given: object): string | undefined => {
  const read = readOptions(rules, given)
  if (Either.isLeft(read)) return read.left
  const missing = required.find((name) => (given as Record<string, unknown>)[name] == null)
  return missing && `the option ${missing} is missing. Give ${rules[missing]?.expected}.`
}

const mistakeInRoutes = (node: unknown, path: string): string | undefined => {
  if (!Predicate.isRecord(node)) return `${path} is no route. Make one with Route.get, Route.post or their like.`
  if (node._tag !== "Route") {
    return Object.entries(node)
      .map(([name, child]) => mistakeInRoutes(child, `${path}.${name}`))
      .find(Predicate.isString)
  }
  const mistake = mistakeBy(routeRules, ["response"], node)
  return mistake && `in ${path}, ${mistake}`
}

export const noSettings = "settings must be a function that returns { baseUrl, limits }."

export const mistakeInShape = (routes: unknown, settings: unknown): string | undefined => {
  if (!Predicate.isRecord(settings)) return noSettings
  const mistake = mistakeBy(settingsRules, ["baseUrl", "limits"], settings)
  return mistake === undefined ? mistakeInRoutes(routes, "routes") : `in settings, ${mistake}`
}
