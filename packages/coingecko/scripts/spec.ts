/**
 * Reads an OpenAPI document down to its facts: operations, parameters and the shapes of answers. Descriptions, examples
 * and defaults are left behind; the defaults of this specification are sample input.
 */
import { readFile } from "node:fs/promises"
import { merge, type Shape } from "./shape.ts"

interface Node {
  readonly $ref?: string
  readonly type?: string | ReadonlyArray<string>
  readonly enum?: ReadonlyArray<string | number>
  readonly items?: Node
  readonly properties?: Readonly<Record<string, Node>>
  readonly additionalProperties?: Node | boolean
  readonly oneOf?: ReadonlyArray<Node>
  readonly anyOf?: ReadonlyArray<Node>
  readonly allOf?: ReadonlyArray<Node>
}

interface ParameterNode {
  readonly $ref?: string
  readonly name: string
  readonly required?: boolean
  readonly description?: string
  readonly schema?: Node
}

interface OperationNode {
  readonly parameters?: ReadonlyArray<ParameterNode>
  readonly responses?: Record<string, { readonly $ref?: string; readonly content?: Record<string, { schema?: Node }> }>
}

export interface Parameter {
  readonly name: string
  readonly type: string
  readonly isRequired: boolean
  readonly isList: boolean
  readonly values: ReadonlyArray<string> | undefined
}

export interface Operation {
  readonly method: string
  readonly path: string
  readonly parameters: ReadonlyArray<Parameter>
  /** The specification's name for the answer. */
  readonly component: string
  readonly response: Shape
}

/** A mistake in what a script was given. It is shown without a stack trace. */
export class InputError extends Error {}

const methods = ["get", "post", "put", "patch", "delete"]
const deepestShape = 40
const largestDocument = 20_000_000

const follow = <A extends { readonly $ref?: string }>(document: unknown, node: A): A => {
  if (node.$ref === undefined) return node
  const steps = node.$ref.split("/").slice(1)
  const target = steps.reduce((at, step) => (at as Record<string, unknown> | undefined)?.[step], document)
  if (target === undefined) throw new InputError(`The reference ${JSON.stringify(node.$ref)} leads nowhere.`)
  return target as A
}

const typeOf = ({ type }: Node = {}): string => [type ?? []].flat().find((name) => name !== "null") ?? "unknown"

const shapeOf = (document: unknown, node: Node, within: ReadonlyArray<Node> = []): Shape => {
  if (within.includes(node)) return { kind: "unknown" }
  if (within.length > deepestShape) throw new InputError(`A schema is nested over ${deepestShape} levels deep.`)
  const inner = (child: Node) => shapeOf(document, child, [...within, node])
  if (node.$ref !== undefined) return inner(follow(document, node))
  const parts = (node.oneOf ?? node.anyOf ?? node.allOf)?.filter(({ type }) => type !== "null")
  if (parts?.length) return parts.map(inner).reduce(merge)
  const type = node.properties === undefined ? typeOf(node) : "object"
  if (type === "integer" || type === "number") return { kind: "number" }
  if (type === "string" || type === "boolean") return { kind: type }
  if (type === "array") return { kind: "list", item: inner(node.items ?? {}) }
  if (type !== "object") return { kind: "unknown" }
  if (node.properties === undefined) {
    return { kind: "map", item: inner(typeof node.additionalProperties === "object" ? node.additionalProperties : {}) }
  }
  const fields = Object.entries(node.properties).map(([name, child]) => [name, inner(child)])
  return { kind: "object", fields: Object.fromEntries(fields) }
}

// That a parameter is a list, and what the list may hold, is said only in its description.
const describesList = (description: string): boolean => /comma/i.test(description)

export const valuesIn = (description: string): ReadonlyArray<string> | undefined =>
  describesList(description)
    ? (/(?:valid|available)\s+values:(.*)/is.exec(description)?.[1]?.match(/(?<=`)\w+(?=`)/g) ?? undefined)
    : undefined

const parameterOf = (document: unknown, given: ParameterNode): Parameter => {
  const { name, required = false, description = "", schema = {} } = follow(document, given)
  const node = follow(document, schema)
  return {
    name,
    type: typeOf(node),
    isRequired: required,
    isList: describesList(description) || typeOf(node) === "array",
    values: node.enum?.map(String) ?? valuesIn(description)
  }
}

export const operationsOf = (document: unknown): ReadonlyArray<Operation> => {
  const { paths } = (document ?? {}) as { paths?: Record<string, Record<string, OperationNode> & OperationNode> }
  const operations = Object.entries(paths ?? {}).flatMap(([path, item]) =>
    methods.flatMap((method) => {
      const operation = item?.[method]
      if (operation === undefined) return []
      const schema = follow(document, operation.responses?.["200"] ?? {}).content?.["application/json"]?.schema ?? {}
      const parameters = [...(item.parameters ?? []), ...(operation.parameters ?? [])]
      return {
        method: method.toUpperCase(),
        path,
        parameters: parameters.map((parameter) => parameterOf(document, parameter)),
        component: schema.$ref?.split("/").at(-1) ?? path,
        response: shapeOf(document, schema)
      }
    })
  )
  if (operations.length === 0) throw new InputError("The document has no operations. Give an OpenAPI 3 file, as JSON.")
  return operations
}

const download = async (url: string): Promise<string> => {
  const response = await fetch(url, { signal: AbortSignal.timeout(60_000) })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.text()
}

export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source)

export const loadSpec = async (source: string): Promise<ReadonlyArray<Operation>> => {
  try {
    const text = await (isUrl(source) ? download(source) : readFile(source, "utf8"))
    if (text.length > largestDocument) throw new Error(`it is over ${largestDocument / 1e6} MB`)
    return operationsOf(JSON.parse(text.replace(/^\uFEFF/, "")))
  } catch (error) {
    const { message, cause } = error as Error
    throw new InputError(`Cannot read ${source} as OpenAPI JSON: ${cause instanceof Error ? cause.message : message}`)
  }
}
