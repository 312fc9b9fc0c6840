/**
 * Compares the public surface with the listing in `api/`: declarations, providers' routes, and the command's flags.
 * `--write` accepts a change. It reads the build, so build first.
 */
import { existsSync, mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import type * as Route from "@tidegate/http-client/Route"
import * as SchemaAST from "effect/SchemaAST"
import { listDeclarations } from "./declarations.ts"
import { libraries, type Package, providers, read, report, root, run } from "./workspace.ts"

const listRoutes = (group: Route.Group, prefix: string): ReadonlyArray<string> =>
  Object.entries(group).flatMap(([name, node]) => {
    if (node._tag !== "Route") return listRoutes(node as Route.Group, `${prefix}${name}.`)
    const route = node as Route.Any
    const params =
      route.params === undefined ? [] : SchemaAST.getPropertySignatures(SchemaAST.typeAST(route.params.ast))
    const names = params.map(({ name, isOptional }) => `${String(name)}${isOptional ? "?" : ""}`)
    return [
      `${prefix}${name}(${names.join(", ")}): ${route.name}${route.paging ? `, paged by ${route.paging.by}` : ""}`
    ]
  })

const listLibrary = async (library: Package): Promise<string> => {
  if (!providers.includes(library.name)) return listDeclarations(library)
  const modules: Record<string, { readonly provider?: { readonly routes: Route.Group } }> = await import(
    pathToFileURL(join(library.folder, "dist/index.js")).href
  )
  const routes = Object.values(modules).flatMap(({ provider }) => listRoutes(provider?.routes ?? {}, ""))
  return [listDeclarations(library), "", "## Routes", ...routes].join("\n")
}

const listCommand = (words: ReadonlyArray<string>): ReadonlyArray<string> => {
  const help = run(process.execPath, ["apps/cli/dist/tidegate.js", ...words, "--help"])
  const flags = [...help.matchAll(/^ +((?:-\w, )?--[\w-]+(?: \S+)?)(?: {2}|$)/gm)].map(([, flag]) => `  ${flag}`)
  const section = /^Commands:?\n(.*?)(?:\n\n|$(?!\n))/ims.exec(help)?.[1] ?? ""
  const commands = [...section.matchAll(/^ {2}([a-z-]+)/gm)].map(([, name = ""]) => name)
  return [["tidegate", ...words].join(" "), ...flags, ...commands.flatMap((name) => listCommand([...words, name]))]
}

const listings = [
  ...(await Promise.all(libraries.map(async (library) => [library.name, await listLibrary(library)] as const))),
  ["cli", listCommand([]).join("\n")] as const
]

mkdirSync(join(root, "api"), { recursive: true })
const problems = listings.flatMap(([name, listing]) => {
  const file = join(root, "api", `${name}.txt`)
  if (process.argv.includes("--write")) writeFileSync(file, `${listing}\n`)
  if (existsSync(file) && read(file) === `${listing}\n`) return []
  return [`The surface of ${name} has changed. Run "pnpm api:write", review api/${name}.txt, and add a changeset.`]
})

report(problems, "The public surface is as listed.")
