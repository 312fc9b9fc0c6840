/**
 * Reads the client's routes from the schemas that it runs with, so that no specification is needed.
 */
import type * as Route from "@tidegate/http-client/Route"
import * as Option from "effect/Option"
import * as SchemaAST from "effect/SchemaAST"
import { routes } from "../../src/internal/generated/routes.ts"
import { methods } from "../methods.ts"
import { isOnchain } from "../model.ts"
import { type Outline, type RouteOutline, unionOf } from "./outline.ts"

const outlineOf = (ast: SchemaAST.AST, prefix: string): Outline => {
  const inner = (child: SchemaAST.AST) => outlineOf(child, prefix)
  switch (ast._tag) {
    case "Suspend": {
      const name = Option.getOrUndefined(SchemaAST.getIdentifierAnnotation(ast.f()))
      return { ...inner(ast.f()), name: name && prefix + name }
    }
    case "Refinement":
    case "Transformation":
      return inner(ast.from)
    case "Union":
      return unionOf(ast.types.map(inner))
    case "TupleType":
      return { kinds: ["list"], item: unionOf([...ast.elements, ...ast.rest].map(({ type }) => inner(type))) }
    case "TypeLiteral": {
      const fields = ast.propertySignatures.map(
        ({ name, type, isOptional }) => [String(name), { ...inner(type), isRequired: !isOptional }] as const
      )
      const rest = ast.indexSignatures[0]
      return { kinds: ["object"], fields: new Map(fields), rest: rest && inner(rest.type) }
    }
    case "Literal":
      return ast.literal === null ? { kinds: ["null"] } : { kinds: [typeof ast.literal], values: [String(ast.literal)] }
    case "UndefinedKeyword":
      return { kinds: [] }
    default:
      return { kinds: [ast._tag.replace("Keyword", "").toLowerCase()] }
  }
}

/** Methods that share a path of the specification, as the holders of a coin do, come under that path. */
export const readClient = (): ReadonlyArray<RouteOutline> =>
  Object.entries(methods).map(([name, { path }]) => {
    const route = name.split(".").reduce<unknown>((group, step) => (group as Route.Group)[step], routes) as Route.Any
    const fields = (route.params && outlineOf(route.params.ast, "").fields) ?? []
    return {
      path: `${route.method} ${path}`,
      query: new Map([...fields].filter(([name]) => !path.includes(`{${name}}`))),
      response: outlineOf(route.response.ast, isOnchain(path) ? "Onchain" : "")
    }
  })
