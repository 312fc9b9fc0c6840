/**
 * Schemas and routes as short text. Their declarations run to pages, in which no reviewer would see a change.
 */
import type * as Route from "@tidegate/http-client/Route"
import * as SchemaAST from "effect/SchemaAST"

/** The public schemas, which are referred to by name. */
export type Names = ReadonlyMap<SchemaAST.AST, string>

const block = (lines: ReadonlyArray<string>): string => {
  const short = `{ ${lines.join(", ")} }`
  if (lines.length === 0) return "{}"
  return short.length <= 80 && !short.includes("\n")
    ? short
    : `{\n${lines.map((line) => line.replace(/^/gm, "  ")).join("\n")}\n}`
}

/** The type that a schema decodes to. */
export const shapeOf = (ast: SchemaAST.AST, names: Names): string => {
  const of = (inner: SchemaAST.AST): string => names.get(inner) ?? shapeOf(inner, names)
  const membersOf = (inner: SchemaAST.AST): ReadonlyArray<string> =>
    SchemaAST.isUnion(inner) && (inner === ast || !names.has(inner)) ? inner.types.flatMap(membersOf) : [of(inner)]
  switch (ast._tag) {
    case "TypeLiteral":
      return block([
        ...ast.propertySignatures.map(({ name, isOptional, type }) =>
          isOptional ? `${String(name)}?: ${of(type).replace(/ \| undefined$/, "")}` : `${String(name)}: ${of(type)}`
        ),
        ...ast.indexSignatures.map(({ parameter, type }) => `[${of(parameter)}]: ${of(type)}`)
      ])
    case "TupleType": {
      const fixed = ast.elements.map(({ type, isOptional }) => `${of(type)}${isOptional ? "?" : ""}`)
      const rest = ast.rest.map(({ type }) => `Array<${of(type)}>`)
      return fixed.length === 0 && rest.length === 1
        ? rest.join()
        : `[${[...fixed, ...rest.map((list) => `...${list}`)].join(", ")}]`
    }
    case "Union":
      return [...new Set(membersOf(ast))].join(" | ")
    case "Suspend":
      return of(ast.f())
    case "Refinement":
      return of(ast.from)
    case "Transformation":
      return of(ast.to)
    case "StringKeyword":
    case "NumberKeyword":
    case "BigIntKeyword":
    case "UnknownKeyword":
      return ast._tag.replace("Keyword", "").toLowerCase()
    default:
      return String(ast)
  }
}

export const listRoutes = (group: Route.Group, names: Names, prefix = ""): ReadonlyArray<string> =>
  Object.entries(group).flatMap(([name, node]) => {
    if (node._tag !== "Route") return listRoutes(node as Route.Group, names, `${prefix}${name}.`)
    const { params, response, paging, name: path } = node as Route.Any
    const given = params === undefined ? "" : shapeOf(params.ast, names)
    const answer = names.get(response.ast) ?? shapeOf(response.ast, names)
    return [`// ${path}${paging ? `, paged by ${paging.by}` : ""}\n${prefix}${name}(${given}): ${answer}`]
  })
