/**
 * Fails on an import that points up the package map, is undeclared, or ties a portable package to Node. Cycles
 * between files are the linter's to find; between packages the levels rule them out.
 */
import { join, relative } from "node:path"
import { apps, filesIn, libraries, type Package, providers, read, report, root } from "./workspace.ts"

const levels: ReadonlyArray<ReadonlyArray<string>> = [
  ["rate-limiter", "retry", "paginator", "cache", "queue"],
  ["http-client"],
  ["store-sql", "store-redis"],
  providers,
  ["ath", "sandbox"],
  apps.map(({ name }) => name)
]

// GeckoTerminal serves the same on-chain data as CoinGecko, and shares its schemas.
const sideways = new Set(["geckoterminal @tidegate/coingecko/OnchainSchemas"])
const needsNode = new Set(["store-sql", "store-redis", "sandbox", ...apps.map(({ name }) => name)])
const barrels = new Set(["effect", "@effect/platform", "@effect/platform-node"])

const levelOf = (name: string): number => levels.findIndex((level) => level.includes(name))

const problemWith = (from: Package, specifier: string): string | undefined => {
  if (specifier.startsWith(".")) return undefined
  if (specifier.startsWith("node:")) return needsNode.has(from.name) ? undefined : "this package must run without Node"
  const [target = ""] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? []
  if (barrels.has(specifier)) return "import single modules, which load faster"
  if (!from.declared.includes(target)) return "package.json does not declare it"
  if (!target.startsWith("@tidegate/") || sideways.has(`${from.name} ${specifier}`)) return undefined
  const name = target.slice("@tidegate/".length)
  if (providers.includes(from.name) && name.startsWith("store-")) return "a provider must not pull in a store"
  return levelOf(name) < levelOf(from.name) ? undefined : "imports point only down the package map"
}

const specifiers = /^(?:import|export)\b[^"`;=]*?"([^"]+)"$|\bimport\("([^"]+)"\)/gm

const problems = [...libraries, ...apps].flatMap((from) => {
  if (levelOf(from.name) < 0) return [`${from.name} has no level in tools/src/checkImports.ts.`]
  return filesIn(join(from.folder, "src"), ".ts").flatMap((file) =>
    [...read(file).matchAll(specifiers)].flatMap(([, fixed, lazy]) => {
      const problem = problemWith(from, fixed ?? lazy ?? "")
      return problem === undefined ? [] : [`${relative(root, file)} imports ${fixed ?? lazy}: ${problem}.`]
    })
  )
})

report(problems, "Imports point only down.")
