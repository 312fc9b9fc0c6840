/**
 * Recognises, without copying it, a parsed JSON value that Schema would accept and give back unchanged. The checks are
 * closures derived from the schema's AST, so they need no `eval`. Whatever they do not vouch for goes to Schema.
 */
import * as Option from "effect/Option"
import * as AST from "effect/SchemaAST"

/** True: Schema gives the value back. False: it refuses. Undefined: only Schema can tell. */
type Verdict = boolean | undefined

/** A value of one of the `kinds` passes without a call, which settles most fields. `judge` sees all others. */
interface Check {
  readonly kinds: number
  readonly judge: (value: unknown) => Verdict
}

/** Unknown fields are kept, in their order, so that both paths give the same value. */
export const parseOptions: AST.ParseOptions = { onExcessProperty: "preserve", propertyOrder: "original" }

const Kind = { number: 1, string: 2, null: 4, boolean: 8, undefined: 16, bigint: 32, other: 64 } as const

const kindOf = (value: unknown): number => {
  if (typeof value === "number") return Kind.number
  if (typeof value === "string") return Kind.string
  if (value === null) return Kind.null
  if (typeof value === "boolean") return Kind.boolean
  if (value === undefined) return Kind.undefined
  return typeof value === "bigint" ? Kind.bigint : Kind.other
}

const run = (check: Check, value: unknown): Verdict => (check.kinds & kindOf(value)) !== 0 || check.judge(value)

const refuse = (): Verdict => false
const ofKinds = (kinds: number): Check => ({ kinds, judge: refuse })
const judging = (judge: Check["judge"]): Check => ({ kinds: 0, judge })
const anything = ofKinds(-1)
const unsure = judging(() => undefined)

const tuple = ({ elements, rest }: AST.TupleType): Check => {
  if (rest.length > 1) return unsure
  const leading = elements.map(({ type }) => checkOf(type))
  const shortest = elements.filter(({ isOptional }) => !isOptional).length
  const others = rest[0] === undefined ? ofKinds(0) : checkOf(rest[0].type)
  return judging((value) => {
    if (!Array.isArray(value) || value.length < shortest) return false
    for (let index = 0; index < value.length; index++) {
      // Indexing would make V8 box the numbers of every array that passes here.
      const verdict = run(index < leading.length ? (leading[index] as Check) : others, value.at(index))
      if (verdict !== true) return verdict
    }
    return true
  })
}

interface Field {
  readonly name: PropertyKey
  readonly check: Check
  readonly isRequired: boolean
}

const both = (first: Check, second: Check): Check => ({
  kinds: first.kinds & second.kinds,
  judge: (value) => run(first, value) && run(second, value)
})

const struct = ({ propertySignatures, indexSignatures: [index, ...moreIndexes] }: AST.TypeLiteral): Check => {
  if (propertySignatures.length === 0 && index === undefined) return ofKinds(~(Kind.null | Kind.undefined))
  if (moreIndexes.length > 0 || (index !== undefined && !isPlainString(index.parameter))) return unsure
  if (propertySignatures.some(({ name }) => typeof name !== "string" || name in Object.prototype)) return unsure
  const others = index === undefined ? anything : checkOf(index.type)
  const fields = new Map<PropertyKey, Field>()
  for (const { name, type, isOptional } of propertySignatures) {
    fields.set(name, { name, check: index ? both(checkOf(type), others) : checkOf(type), isRequired: !isOptional })
  }
  const required = [...fields.values()].filter(({ isRequired }) => isRequired)
  // Looked at first, or each member of a recursive union would walk the whole value before it met its tag.
  const tags = propertySignatures.flatMap(({ name, type, isOptional }) =>
    AST.isLiteral(type) && !isOptional && !changesParsing(type) ? [{ name, literal: type.literal }] : []
  )
  // Schema drops this key.
  fields.set("__proto__", { name: "__proto__", check: unsure, isRequired: false })
  const unknownField: Field = { name: 0, check: others, isRequired: false }
  // The rows of a list have their keys in one order, so the last row's order saves most look-ups.
  const lastOrder = Array.from(fields, () => unknownField)

  // Schema adds a missing field whose type allows undefined.
  const judgeMissing = (value: object): Verdict =>
    required.some(({ name, check }) => !(name in value) && run(check, undefined) === false) ? false : undefined

  return judging((value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return false
    if (Object.getPrototypeOf(value) !== Object.prototype) return undefined
    for (const { name, literal } of tags) if ((value as Record<PropertyKey, unknown>)[name] !== literal) return false
    let position = 0
    let found = 0
    for (const name in value) {
      let field = lastOrder[position]
      if (field?.name !== name) {
        field = fields.get(name) ?? unknownField
        if (position < lastOrder.length) lastOrder[position] = field
      }
      const verdict = run(field.check, (value as Record<string, unknown>)[name])
      if (verdict !== true) return verdict
      if (field.isRequired) found++
      position++
    }
    return found === required.length || judgeMissing(value)
  })
}

/** Schema tries members in an order of its own, so one that might change the value leaves the whole union to it. */
const union = ({ types }: AST.Union): Check => {
  const members = types.map(checkOf)
  if (members.includes(unsure)) return unsure
  const kinds = members.reduce((all, member) => all | member.kinds, 0)
  const judged = members.filter(({ judge }) => judge !== refuse)
  if (judged.length === 0) return ofKinds(kinds)
  const settled = ofKinds(kinds)
  return judging((value) => {
    let fits = run(settled, value)
    for (const member of judged) {
      const verdict = run(member, value)
      if (verdict === undefined) return undefined
      fits ||= verdict
    }
    return fits
  })
}

const refinement = (ast: AST.Refinement): Check => {
  const from = checkOf(ast.from)
  if (from === unsure) return unsure
  return judging((value) => run(from, value) && Option.isNone(ast.filter(value, parseOptions, ast)))
}

const suspend = (ast: AST.Suspend): Check => {
  let inner: Check | undefined
  return judging((value) => {
    inner ??= checkOf(ast.f())
    return run(inner, value)
  })
}

const changesParsing = ({ annotations }: AST.AST): boolean =>
  AST.ParseOptionsAnnotationId in annotations || AST.DecodingFallbackAnnotationId in annotations

const isPlainString = (ast: AST.AST): boolean => AST.isStringKeyword(ast) && !changesParsing(ast)

const compile = (ast: AST.AST): Check => {
  if (changesParsing(ast)) return unsure
  switch (ast._tag) {
    case "NumberKeyword":
      return ofKinds(Kind.number)
    case "StringKeyword":
      return ofKinds(Kind.string)
    case "BooleanKeyword":
      return ofKinds(Kind.boolean)
    case "BigIntKeyword":
      return ofKinds(Kind.bigint)
    case "UndefinedKeyword":
      return ofKinds(Kind.undefined)
    case "NeverKeyword":
      return ofKinds(0)
    case "UnknownKeyword":
    case "AnyKeyword":
    case "VoidKeyword":
      return anything
    case "Literal":
      return ast.literal === null ? ofKinds(Kind.null) : judging((value) => value === ast.literal)
    case "Enums":
      return judging((value) => ast.enums.some(([, member]) => member === value))
    case "TupleType":
      return tuple(ast)
    case "TypeLiteral":
      return struct(ast)
    case "Union":
      return union(ast)
    case "Refinement":
      return refinement(ast)
    case "Suspend":
      return suspend(ast)
    default:
      return unsure
  }
}

const compiled = new WeakMap<AST.AST, Check>()

const checkOf = (ast: AST.AST): Check => {
  const check = compiled.get(ast) ?? compile(ast)
  compiled.set(ast, check)
  return check
}

/** False does not mean that the value is wrong: only that Schema has to look. */
export const isValidAsItIs = (ast: AST.AST, json: unknown): boolean => run(checkOf(ast), json) === true
