/**
 * The facts of a specification in a form that can be checked in and compared.
 */
import { rewrite, type Shape } from "./shape.ts"
import type { Operation, Parameter } from "./spec.ts"

type Facts = Readonly<Record<string, string>>

export interface Digest {
  readonly operations: Readonly<Record<string, { readonly parameters: Facts; readonly response: string }>>
  /** The type at each path of an answer. */
  readonly responses: Readonly<Record<string, Facts>>
}

export const digestPath = "scripts/generated/digest.json"

const describeParameter = ({ type, isRequired, isList, values }: Parameter): string =>
  [isRequired && "required", isList && "list of", type, values && `(${values.toSorted().join(", ")})`]
    .filter(Boolean)
    .join(" ")

const describeShape = (shape: Shape): string =>
  shape.kind === "union" ? shape.members.map(describeShape).sort().join(" or ") : shape.kind

const fieldsOf = (response: Shape): Facts => {
  const fields: Array<[string, string]> = []
  rewrite(response, "body", (shape, path) => {
    fields.push([path, describeShape(shape)])
    return shape
  })
  return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)))
}

export const digestOf = (operations: ReadonlyArray<Operation>): Digest => ({
  operations: Object.fromEntries(
    operations.map(({ method, path, parameters, component }) => [
      `${method} ${path}`,
      {
        parameters: Object.fromEntries(parameters.map((parameter) => [parameter.name, describeParameter(parameter)])),
        response: component
      }
    ])
  ),
  responses: Object.fromEntries(operations.map(({ component, response }) => [component, fieldsOf(response)]))
})

const compare = (what: string, known: Facts = {}, current: Facts = {}): ReadonlyArray<string> => {
  const [before, after] = [new Map(Object.entries(known)), new Map(Object.entries(current))]
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const [was, is] = [before.get(name), after.get(name)]
    if (was === is) return []
    if (was === undefined) return `${what} ${name} was added: ${is}`
    return is === undefined ? `${what} ${name} was removed` : `${what} ${name} changed from ${was} to ${is}`
  })
}

/** One sentence for each difference. The names of components, and the order of anything, make none. */
export const drift = (known: Digest, current: Digest): ReadonlyArray<string> =>
  Object.keys({ ...known.operations, ...current.operations }).flatMap((name) => {
    const [was, is] = [known.operations[name], current.operations[name]]
    if (was === undefined || is === undefined) return `${name}: the operation was ${is ? "added" : "removed"}`
    return [
      ...compare(`${name}: the parameter`, was.parameters, is.parameters),
      ...compare(`${name}: the field`, known.responses[was.response], current.responses[is.response])
    ]
  })
