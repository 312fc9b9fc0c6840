/**
 * Writes the declarations of the routes, in the groups of the table of methods.
 */
import { docOf, emptinessOf, type Method, methods } from "./methods.ts"
import { isOnchain, type Model } from "./model.ts"
import { parametersOf, printParamsSchema } from "./printParams.ts"
import { banner, print, printDoc } from "./printSchemas.ts"
import type { Shape } from "./shape.ts"
import { InputError, type Operation } from "./spec.ts"

const rowsOf = (method: Method, response: Shape, model: Model): ReadonlyArray<string> | undefined => {
  if (method.rows !== undefined) return method.rows.split(".")
  if (response.kind !== "named") return response.kind === "list" ? [] : undefined
  const shape = isOnchain(method.path) && model.onchainDefinitions.find(({ name }) => name === response.name)?.shape
  return shape && shape.kind === "object" && shape.fields.data?.kind === "list" ? ["data"] : undefined
}

const printRoute = (name: string, method: Method, operations: ReadonlyArray<Operation>, model: Model): string => {
  const { fixed = {}, keep, paging } = method
  const response = model.responses.get(method.path)
  if (!response) throw new InputError(`${method.path} is in methods.ts, but not in the specification.`)
  const parameters = parametersOf(method, operations)
  if (paging === undefined && parameters.some(({ name }) => name === "page" || name === "cursor")) {
    throw new InputError(`${method.path} has pages. Give it a paging in methods.ts.`)
  }
  const rows = rowsOf(method, response, model)
  const isTextList = response.kind === "list" && response.item.kind === "string"
  const { schema } = print(response, [], isOnchain(method.path) ? "Onchain." : "Schemas.")
  const tags = [method.needs, paging === "pools" && "pools"].filter(Boolean)
  const options = [
    parameters.length > 0 && `params: ${printParamsSchema(name, method, parameters)}`,
    `response: ${isTextList ? "Schema.Array(Schema.String)" : schema}`,
    rows && `rows: ${JSON.stringify(rows)}`,
    paging && `paging: Paging.${paging === "pools" ? "resources" : paging}`,
    keep && `ttl: Lifetimes.${keep}`,
    emptinessOf(method) && `isEmpty: Emptiness.${emptinessOf(method)}`,
    tags.length > 0 && `tags: ${JSON.stringify(tags)}`
  ]
  const path = method.path.replace(/\{(\w+)\}/g, (variable, name: string) => fixed[name] ?? variable)
  return `Route.${paging ? "paged" : "get"}("${path}", {\n${options.filter(Boolean).join(",\n")}\n})`
}

export const printRoutes = (operations: ReadonlyArray<Operation>, model: Model): string => {
  for (const { method, path } of operations) {
    if (method !== "GET" || !Object.values(methods).some((known) => known.path === path)) {
      throw new InputError(`${method} ${path} has no method. Name it in methods.ts.`)
    }
  }
  const printGroup = (prefix: string): string => {
    const inside = Object.keys(methods).filter((name) => name.startsWith(prefix))
    const members = [...new Set(inside.map((name) => name.slice(prefix.length).split(".")[0]))].map((member) => {
      const method = methods[prefix + member]
      if (method === undefined) return `${member}: ${printGroup(`${prefix}${member}.`)}`
      return `${printDoc(docOf(method))}${member}: ${printRoute(prefix + member, method, operations, model)}`
    })
    return `{\n${members.join(",\n")}\n}`
  }
  return [
    banner,
    'import * as Route from "@tidegate/http-client/Route"',
    'import * as Schema from "effect/Schema"',
    'import * as Onchain from "../../OnchainSchemas.ts"',
    'import type * as Params from "../../Params.ts"',
    'import * as Schemas from "../../Schemas.ts"',
    'import * as Emptiness from "../emptiness.ts"',
    'import * as Lifetimes from "../lifetimes.ts"',
    'import * as Paging from "../paging.ts"',
    'import * as P from "../parameters.ts"\n',
    `export const routes = ${printGroup("")}\n`
  ].join("\n")
}
