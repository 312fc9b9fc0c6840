/**
 * The public surface of a built library, as text.
 */
import { readdirSync } from "node:fs"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import type * as Route from "@tidegate/http-client/Route"
import * as Schema from "effect/Schema"
import { listRoutes, type Names, shapeOf } from "./shapes.ts"
import { type Package, providers, read, root } from "./workspace.ts"

type Exports = Readonly<Record<string, unknown>>

const statementsOf = (file: string): ReadonlyArray<string> =>
  read(file)
    .replace(/^ *\/\*\*.*?\*\/\n|^\/\/#[^\n]*/gms, "")
    .replace(/new <A extends Record<string, any>.*?_tag: ("\w+");\s*\} & Readonly<A>/gs, "TaggedError<$1>")
    .split(/^(?=export |import |declare |type |interface )/m)
    .map((statement) => statement.trim().replaceAll("    ", "  "))
    .filter((statement) => statement !== "" && statement !== "export {};")

const nameOf = (statement: string): string =>
  /^(?:export )?(?:declare )?(?:const|class|interface|type|function) ([\w$]+)/.exec(statement)?.[1] ?? ""

/** The words that may refer to a declaration: not keywords of an import, and not the names of fields or parameters. */
const wordsIn = (text: string): ReadonlyArray<string> => text.match(/\b(?!(?:as|type)\b)[\w$]+\b(?!\??:)/g) ?? []

/** The source of an import or re-export from a private file, and the names that it takes. None stands for all. */
const borrowing = (file: string, statement: string) => {
  // An export that has moved to another package is still listed at its old path. Providers only pass on the core's.
  const [, moved, library = "", module] =
    /^export (?:type )?(\{.*\}) from "@tidegate\/(.*)\/(\w+)";$/s.exec(statement) ?? []
  if (moved !== undefined && !providers.some((name) => file.startsWith(join(root, "packages", name, "dist"))))
    return { source: join(root, "packages", library, "dist", `${module}.d.ts`), names: wordsIn(moved) }
  const [, clause = "", path] = /^(?:import|export) (.*) from "(\..*)\.[jt]s";$/s.exec(statement) ?? []
  const source = join(dirname(file), `${path}.d.ts`)
  if (path === undefined || !/[\\/]dist[\\/]internal[\\/]/.test(source)) return undefined
  return { source, names: clause.includes("*") ? undefined : wordsIn(clause) }
}

/**
 * A file's declarations, with the private ones that they mention, which are public too. `isListed` picks out those
 * that are listed in a shorter form.
 */
const reachable = (
  file: string,
  roots: ReadonlyArray<string> | undefined,
  isListed: (name: string) => boolean
): ReadonlyArray<string> => {
  const statements = statementsOf(file).filter((statement) => !isListed(nameOf(statement)))
  const isRoot = (statement: string) => roots?.includes(nameOf(statement)) ?? statement.startsWith("export ")
  const kept = new Set(statements.filter(isRoot))
  const mentioned = new Set<string>()
  for (const statement of kept) {
    for (const word of wordsIn(statement)) mentioned.add(word)
    for (const other of statements) if (mentioned.has(nameOf(other))) kept.add(other)
  }
  return statements.flatMap((statement) => {
    const { source, names } = borrowing(file, statement) ?? {}
    const used = names?.filter((name) => mentioned.has(name))
    return [
      ...(kept.has(statement) ? [statement] : []),
      ...(source === undefined || used?.length === 0 ? [] : reachable(source, used, isListed))
    ]
  })
}

// Error classes are schemas too, but their declarations are short and say more.
const schemasIn = (exports: Exports) =>
  Object.entries(exports).flatMap(([name, value]) =>
    Schema.isSchema(value) && !("identifier" in value) ? [[value.ast, name] as const] : []
  )

const listModule = (file: string, exports: Exports, names: Names): ReadonlyArray<string> => {
  const { routes } = (exports.provider ?? {}) as { readonly routes?: Route.Group }
  const hasOwnSchemas = !/^export \* from "@/m.test(read(file))
  const schemas = hasOwnSchemas ? schemasIn(exports) : []
  const isListed = (name: string) => name === "routes" || schemas.some(([, listed]) => listed === name)
  return [
    ...new Set(reachable(file, undefined, isListed)),
    ...schemas.map(([ast, name]) => `schema ${name} = ${shapeOf(ast, names)}`),
    ...(routes === undefined ? [] : ["", "### Routes", ...listRoutes(routes, names)])
  ]
}

export const listDeclarations = async ({ folder }: Package): Promise<string> => {
  const modules = await Promise.all(
    readdirSync(join(folder, "src"))
      .filter((file) => file.endsWith(".ts"))
      .sort()
      .map(async (source) => {
        const name = source.slice(0, -3)
        const exports: Exports = await import(pathToFileURL(join(folder, "dist", `${name}.js`)).href)
        return { name, exports }
      })
  )
  // A public schema may be plain `Schema.String`, which must not give its name to every string.
  const names = new Map(
    modules.flatMap(({ exports }) => schemasIn(exports)).filter(([ast]) => !ast._tag.endsWith("Keyword"))
  )
  return modules
    .map(({ name, exports }) =>
      [`## ${name}`, ...listModule(join(folder, "dist", `${name}.d.ts`), exports, names)].join("\n")
    )
    .join("\n\n")
}
