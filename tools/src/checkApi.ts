/**
 * Compares the public surface with the listing in `api/`: declarations, providers' routes, and the command's flags.
 * `--write` accepts a change, but never the loss of something that was released. It reads the build, so build first.
 */
import { existsSync, mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { listSurface } from "../../apps/standalone/scripts/surface.ts"
import { listDeclarations } from "./declarations.ts"
import { lossesOf } from "./losses.ts"
import { listingsOf, releases } from "./releases.ts"
import { libraries, read, report, root, run } from "./workspace.ts"

const sectionOf = (help: string, title: string): ReadonlyArray<string> =>
  (new RegExp(`^${title}:\n(.*?)\n\n`, "ms").exec(help)?.[1] ?? "").split(/^ {2}(?=\S)/m).slice(1)

/** A flag with its choices and its default, without the words that explain it. */
const listFlag = (entry: string): string => {
  const [term, ...rest] = entry.trim().split(/\s{2,}/)
  const facts = /(?:: [\w-]+(?:, [\w-]+)+)?(?: \((?:default: [^)]*|required|may be repeated)\))*$/.exec(rest.join(" "))
  return `  ${term}${facts?.[0] ?? ""}`
}

const listCommand = (words: ReadonlyArray<string>): ReadonlyArray<string> => {
  const help = run(process.execPath, ["apps/cli/dist/tidegate.js", ...words, "--help"])
  const usage = /^Usage: (.*)$/m.exec(help)?.[1]
  const flags = sectionOf(help, "Flags").map(listFlag)
  const commands = sectionOf(help, "Commands").map((entry) => entry.replace(/\s.*/s, ""))
  if (usage === undefined || flags.length + commands.length === 0) {
    throw new Error(`The help of "tidegate ${words.join(" ")}" has a form that this check cannot read.`)
  }
  return [usage, ...flags, ...commands.flatMap((name) => listCommand([...words, name]))]
}

const listings = [
  ...(await Promise.all(libraries.map(async (library) => [library.name, await listDeclarations(library)] as const))),
  ["tidegate", listSurface()] as const,
  ["cli", listCommand([]).join("\n")] as const
]

mkdirSync(join(root, "api"), { recursive: true })
const problems = listings.flatMap(([name, listing]) => {
  const file = join(root, "api", `${name}.txt`)
  if (process.argv.includes("--write")) writeFileSync(file, `${listing}\n`)
  if (existsSync(file) && read(file) === `${listing}\n`) return []
  return [`The surface of ${name} has changed. Run "pnpm api:write", review api/${name}.txt, and add a changeset.`]
})

// Released lines that read differently today and mean the same, each under a comment that says why.
const equivalents = new Set(read(join(root, "tools/equivalent-api.txt")).split("\n"))
const current = new Map(listings.map(([name, listing]) => [`${name}.txt`, listing]))
const losses = releases.flatMap((release) =>
  [...listingsOf(release)]
    .flatMap(([file, released]) => lossesOf(released, current.get(file) ?? "").map((loss) => `${file} ${loss}`))
    .filter((loss) => !equivalents.has(loss))
    .map((loss) => `Released in ${release}, and no longer there: ${loss}`)
)

report([...problems, ...losses], "The public surface is as listed, and has lost nothing that was released.")
