/**
 * Writes each method's parameters as a named type for editors, and as the schema that checks a call.
 */
import { parameterCorrections } from "./corrections.ts"
import { type Method, methods } from "./methods.ts"
import { parameterDocs } from "./parameterDocs.ts"
import { withTable } from "./patterns.ts"
import { banner, keyOf, printDoc } from "./printSchemas.ts"
import { matches, type Printed } from "./shape.ts"
import { InputError, type Operation, type Parameter } from "./spec.ts"
import * as Value from "./values.ts"

const byType: Readonly<Record<string, Printed>> = { boolean: Value.flag, integer: Value.integer, number: Value.number }

const printValue = (path: string, { name, type, isList, values }: Parameter): Printed => {
  if (values !== undefined) {
    const literals = values.map((value) => (/^\d+$/.test(value) ? Number(value) : value))
    // `include` is a list even where it has one choice, so that it is written the same way on every route.
    return (isList || name === "include" ? Value.someOf : Value.oneOf)(...literals)
  }
  const corrected = Object.entries(parameterCorrections).find(([at]) =>
    matches(at.replace("?", " "), `${path} ${name}`)
  )
  return corrected?.[1] ?? (isList ? Value.texts : (byType[type] ?? Value.text))
}

export const parametersOf = (
  { path, fixed = {} }: Method,
  operations: ReadonlyArray<Operation>
): ReadonlyArray<Parameter> =>
  operations.find((operation) => operation.path === path)?.parameters.filter(({ name }) => !(name in fixed)) ?? []

/** `coins.markets` takes `CoinsMarkets`. */
const typeNameOf = (name: string): string => name.replace(/(?:^|\.)(\w)/g, (_, first: string) => first.toUpperCase())

export const printParamsSchema = (name: string, method: Method, parameters: ReadonlyArray<Parameter>): string => {
  const fields = parameters.map((parameter) => {
    const { schema } = printValue(method.path, parameter)
    return `${keyOf(parameter.name)}: ${parameter.isRequired ? schema : `Schema.optional(${schema})`}`
  })
  const struct = `Schema.Struct({ ${fields.join(", ")} })`
  return `P.named<Params.${typeNameOf(name)}>(() => ${method.needsBothEnds ? `P.bothEnds(${struct})` : struct})`
}

// Aliases, since an interface could not be passed on as a `Record<string, unknown>`.
export const printParams = (operations: ReadonlyArray<Operation>): string =>
  withTable("parameterDocs.ts", parameterDocs, (docOf) => {
    const types = Object.entries(methods).flatMap(([name, method]) => {
      const fields = parametersOf(method, operations).map((parameter) => {
        const doc = docOf(`${name} ${parameter.name}`)
        if (doc === undefined) throw new InputError(`Describe "${name} ${parameter.name}" in parameterDocs.ts.`)
        const { type } = printValue(method.path, parameter)
        return `${printDoc(doc)}readonly ${keyOf(parameter.name)}${parameter.isRequired ? `: ${type}` : `?: ${type} | undefined`}`
      })
      if (fields.length === 0) return []
      return `${printDoc(`What \`${name}\` takes.`)}export type ${typeNameOf(name)} = {\n${fields.join("\n")}\n}\n`
    })
    return [banner, "", ...types].join("\n")
  })
