/**
 * Reads the routes of the official SDK from the sources that it ships. Nothing of it is run.
 */
import { existsSync, readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import ts from "@typescript/typescript6"
import { InputError, valuesIn } from "../spec.ts"
import { type Fields, type Outline, type RouteOutline, unionOf } from "./outline.ts"

export const installedSdk = (): string =>
  dirname(createRequire(import.meta.url).resolve("@coingecko/coingecko-typescript"))

const deepest = 40

const outlineOf = (checker: ts.TypeChecker, type: ts.Type, depth = 0): Outline => {
  const inner = (child: ts.Type) => outlineOf(checker, child, depth + 1)
  const is = (flags: ts.TypeFlags) => (type.flags & flags) !== 0
  if (type.isUnion()) return unionOf(type.types.map(inner))
  if (is(ts.TypeFlags.Undefined)) return { kinds: [] }
  if (is(ts.TypeFlags.Null)) return { kinds: ["null"] }
  if (is(ts.TypeFlags.BooleanLike)) return { kinds: ["boolean"] }
  const values = type.isStringLiteral() || type.isNumberLiteral() ? [String(type.value)] : undefined
  if (is(ts.TypeFlags.StringLike)) return { kinds: ["string"], values }
  if (is(ts.TypeFlags.NumberLike)) return { kinds: ["number"], values }
  if (!is(ts.TypeFlags.Object) || depth > deepest) return { kinds: ["unknown"] }
  const [item, rest] = [type.getNumberIndexType(), type.getStringIndexType()]
  if (item && checker.isArrayType(type)) return { kinds: ["list"], item: inner(item) }
  const fields = type.getProperties().map((field) => {
    const outline = inner(checker.getTypeOfSymbol(field))
    const values = outline.values ?? valuesIn(ts.displayPartsToString(field.getDocumentationComment(checker)))
    return [field.name, { ...outline, values, isRequired: (field.flags & ts.SymbolFlags.Optional) === 0 }] as const
  })
  return { kinds: ["object"], fields: new Map(fields), rest: rest && inner(rest) }
}

const requestsIn = (node: ts.Node): ReadonlyArray<ts.CallExpression> => {
  if (ts.isCallExpression(node) && /^this\._client\.\w+$/.test(node.expression.getText())) return [node]
  const found: Array<ts.CallExpression> = []
  node.forEachChild((child) => void found.push(...requestsIn(child)))
  return found
}

const routeOf = (checker: ts.TypeChecker, request: ts.CallExpression): RouteOutline => {
  const method = ts.findAncestor(request, ts.isMethodDeclaration)
  const address = /^(?:path)?['"`](\/.*)['"`]$/.exec(request.arguments[0]?.getText() ?? "")?.[1]
  const answer = method?.type && ts.isTypeReferenceNode(method.type) ? method.type.typeArguments?.[0] : undefined
  if (!method || !address || !answer) {
    throw new InputError(`A call in ${request.getSourceFile().fileName} has a form that this check cannot read.`)
  }
  const params = method.parameters.find(({ name }) => /^(query|params)$/.test(name.getText()))
  const fields: Fields = (params && outlineOf(checker, checker.getTypeAtLocation(params)).fields) ?? new Map()
  const verb = request.expression.getText().replace(/.*\./, "").toUpperCase()
  return {
    path: `${verb} ${address.replaceAll("${", "{")}`,
    query: new Map([...fields].filter(([name]) => !address.includes(`{${name}}`))),
    response: outlineOf(checker, checker.getTypeFromTypeNode(answer))
  }
}

export const readSdk = (folder: string): { readonly version: string; readonly routes: ReadonlyArray<RouteOutline> } => {
  const [manifest, resources] = [join(folder, "package.json"), join(folder, "src/resources")]
  if (!existsSync(manifest) || !existsSync(resources)) {
    throw new InputError(`${folder} is not the folder of @coingecko/coingecko-typescript: it has no src/resources.`)
  }
  const files = ts.sys.readDirectory(resources, [".ts"])
  const program = ts.createProgram(files, { strict: true, noResolve: true, lib: ["lib.es5.d.ts"], types: [] })
  const sources = files.flatMap((file) => program.getSourceFile(file) ?? [])
  // The checker also links each node to its parent, which `getText` needs.
  const checker = program.getTypeChecker()
  return {
    version: JSON.parse(readFileSync(manifest, "utf8")).version,
    routes: sources.flatMap(requestsIn).map((request) => routeOf(checker, request))
  }
}
