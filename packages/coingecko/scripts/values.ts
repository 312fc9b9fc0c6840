/**
 * The kinds of value that a parameter takes, each as its type and its schema in src/internal/parameters.ts.
 */
import type { Printed } from "./shape.ts"

const plain = (name: string, type: string): Printed => ({ type, schema: `P.${name}` })

export const text: Printed = plain("text", "string")
export const texts: Printed = plain("texts", "ReadonlyArray<string>")
export const tokens: Printed = plain("tokens", "ReadonlyArray<string>")
export const flag: Printed = plain("flag", "boolean")
export const integer: Printed = plain("integer", "number")
export const number: Printed = plain("number", "number")
export const countOrMax: Printed = plain("countOrMax", 'number | "max"')
export const time: Printed = plain("time", "number | Date")
export const day: Printed = plain("day", "string")

export const count = (max?: number): Printed => plain(`count(${max ?? ""})`, "number")

const literalsOf = (values: ReadonlyArray<string | number>) => values.map((value) => JSON.stringify(value))

export const oneOf = (...values: ReadonlyArray<string | number>): Printed =>
  plain(`oneOf(${literalsOf(values).join(", ")})`, literalsOf(values).join(" | "))

export const someOf = (...values: ReadonlyArray<string | number>): Printed =>
  plain(`someOf(${literalsOf(values).join(", ")})`, `ReadonlyArray<${oneOf(...values).type}>`)
