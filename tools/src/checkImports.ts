/**
 * Fails on an import that points up the package map, is undeclared, or ties a portable package to Node, on a
 * library's unused dependency, and on a cycle between files. Between packages, the levels rule cycles out.
 */
import { join, relative, sep } from "node:path"
import { cyclesIn } from "./cycles.ts"
import { apps, filesIn, libraries, type Package, providers, read, report, root } from "./workspace.ts"

// The library of the root package, and the bridge to Effect 4.
const entryPoints = ["standalone", "effect4"]

const levels: ReadonlyArray<ReadonlyArray<string>> = [
  ["rate-limiter", "retry", "paginator", "cache", "queue"],
  ["http-client"],
  ["store-sql", "store-redis", "transport-node"],
  providers,
  ["status", "tokens"],
  ["ath", "batch", "gateway", "history", "sandbox"],
  entryPoints,
  apps.map(({ name }) => name).filter((name) => !entryPoints.includes(name))
]

// GeckoTerminal serves the same on-chain data as CoinGecko, and shares its schemas.
const sideways = new Set(["geckoterminal @tidegate/coingecko/OnchainSchemas"])
const needsNode = new Set(["store-sql", "store-redis", "transport-node", "sandbox", ...apps.map(({ name }) => name)])
const barrels = new Set(["effect", "@effect/platform", "@effect/platform-node"])

const levelOf = (name: string): number => levels.findIndex((level) => level.includes(name))

const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? ""

const problemWith = (from: Package, file: string, specifier: string): string | undefined => {
  if (specifier.startsWith(".")) {
    // Apps may borrow the helpers of the tests.
    const allowed = [from.folder, ...(apps.includes(from) ? [join(root, "test-support")] : [])]
    const isInside = allowed.some((folder) => join(file, "..", specifier).startsWith(folder + sep))
    return isInside ? undefined : "import another package by its name"
  }
  // Resolved inside the package, by the `imports` of its manifest.
  if (specifier.startsWith("#")) return undefined
  if (specifier.startsWith("node:")) return needsNode.has(from.name) ? undefined : "this package must run without Node"
  const target = packageOf(specifier)
  if (barrels.has(specifier)) return "import single modules, which load faster"
  if (!from.declared.includes(target)) return "package.json does not declare it"
  if (!target.startsWith("@tidegate/") || sideways.has(`${from.name} ${specifier}`)) return undefined
  const name = target.slice("@tidegate/".length)
  if (providers.includes(from.name) && name.startsWith("store-")) return "a provider must not pull in a store"
  return levelOf(name) < levelOf(from.name) ? undefined : "imports point only down the package map"
}

const specifiers = /^(?:import |(?:import|export)\b[^"`;=:]*?\bfrom )"([^"]+)"$|\bimport\("([^"$]+)"\)/gm

const neededIndirectly = new Set([
  // The SQL drivers need it as a peer.
  "store-sql @effect/platform",
  // Promise clients load it on Node, where it is installed, through the manifest's `imports`.
  "http-client @tidegate/transport-node"
])

const problems = [...libraries, ...apps].flatMap((from) => {
  if (levelOf(from.name) < 0) return [`${from.name} has no level in tools/src/checkImports.ts.`]
  const imports = filesIn(join(from.folder, "src"), ".ts").flatMap((file) =>
    [...read(file).matchAll(specifiers)].map(([, fixed, lazy]) => ({ file, specifier: fixed ?? lazy ?? "" }))
  )
  const isNeeded = (name: string) =>
    neededIndirectly.has(`${from.name} ${name}`) || imports.some(({ specifier }) => packageOf(specifier) === name)
  const unused = libraries.includes(from) ? from.declared.filter((name) => !isNeeded(name)) : []
  const local = new Map<string, ReadonlyArray<string>>()
  for (const { file, specifier } of imports.filter(({ specifier }) => specifier.startsWith("."))) {
    local.set(file, [...(local.get(file) ?? []), join(file, "..", specifier)])
  }
  return [
    ...cyclesIn(local).map((cycle) => `A cycle: ${cycle.map((file) => relative(root, file)).join(" -> ")}`),
    ...imports.flatMap(({ file, specifier }) => {
      const problem = problemWith(from, file, specifier)
      return problem === undefined ? [] : [`${relative(root, file)} imports ${specifier}: ${problem}.`]
    }),
    ...unused.map((name) => `${from.name} declares ${name}, and does not import it.`)
  ]
})

report(problems, "Imports point only down, with no cycle.")
