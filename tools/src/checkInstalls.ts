/**
 * Tries every install line of the docs in an empty folder outside the checkout, under each package manager, and uses
 * what it gave. It reads `tarballs/`, so pack first; a git URL gives the last commit.
 */
import assert from "node:assert/strict"
import { join } from "node:path"
import { isFromGit, type Line, lineOf, linesIn, unversionedIn } from "./installs/lines.ts"
import { type Manager, managersFor, npm } from "./installs/managers.ts"
import { core, rowsIn } from "./installs/table.ts"
import { assertNoDrivers, useCommand, useLibraries } from "./installs/use.ts"
import { blocksOf, listPages } from "./markdown.ts"
import { emptyFolder, emptyProject, inThisCheckout, shell, tarball } from "./outside.ts"
import { runTrials, type Trial } from "./trials.ts"
import { published, read, root } from "./workspace.ts"

const has = ({ words }: Line, name: string): boolean => words.includes(tarball(name))
const hasCommand = (line: Line): boolean => isFromGit(line) || has(line, "tidegate") || has(line, "cli")

const inProject = async (line: Line, manager: Manager): Promise<void> => {
  const folder = emptyProject()
  const add = (args: string) => shell(`${manager.add} ${inThisCheckout(args)}`, folder, manager.env)
  // What the project of a page's reader has already.
  if (isFromGit(line) || (has(line, "effect4") && !line.words.includes("effect@4"))) await add("effect@4")
  if (has(line, "effect4") && !hasCommand(line)) await add(tarball("tidegate"))
  await add(line.args)
  if (hasCommand(line)) await useCommand(folder, [join(folder, "node_modules/.bin")])
  else if (manager.name === "npm" && !line.words.some((word) => /store-|effect4/.test(word))) assertNoDrivers(folder)
  await useLibraries(folder, line.needs)
}

const globally = async (line: Line, manager: Manager): Promise<void> => {
  const prefix = emptyFolder()
  const bins = [join(prefix, "bin"), prefix]
  const env = {
    ...manager.env,
    PATH: [manager.env.PATH, ...bins].join(":"),
    npm_config_prefix: prefix,
    PNPM_HOME: prefix
  }
  await shell(`${manager.add} --global ${inThisCheckout(line.args)}`, emptyFolder(), env)
  await useCommand(emptyFolder(), bins)
}

const trialsOf = (line: Line): ReadonlyArray<Trial> =>
  managersFor(line).map((manager) => {
    const isGlobal = line.words.includes("--global")
    const isCommandAlone = hasCommand(line) && line.words.filter((word) => !word.startsWith("-")).length === 1
    // For a global install from git, npm has a line of its own.
    const isAlsoGlobal = isCommandAlone && !isGlobal && !(isFromGit(line) && manager.name === "npm")
    return {
      name: `${manager.name}${isAlsoGlobal ? ", also globally" : ""}: ${line.args} (${line.place})`,
      run: async () => {
        assert.deepEqual(unversionedIn(line), [], `Name a version of ${unversionedIn(line).join(" and ")}.`)
        // In turn, so that pnpm builds a commit once.
        if (!isGlobal) await inProject(line, manager)
        if (isGlobal || isAlsoGlobal) await globally(line, manager)
      }
    }
  })

const refusal: Trial = {
  name: "npm names the missing flag of a global install from git",
  run: () =>
    assert.rejects(globally(lineOf("", "npm", "git+file:///path/to/tidegate"), npm), /unless you add --install-links/)
}

const lint = (name: string): Trial => ({
  name: `publint and attw: ${name}`,
  run: async () => {
    await shell(`publint run '${tarball(name)}' --strict`, root, process.env)
    if (name !== "cli") await shell(`attw '${tarball(name)}' --profile esm-only`, root, process.env)
  }
})

const page = "docs/install.md"
const text = read(join(root, page))
const rows = rowsIn(text)
const documented = linesIn(listPages().flatMap((path) => blocksOf(path)))
const effect3Line = documented.find((line) => has(line, "http-client"))
assert.ok(effect3Line, `${page} has no line for Effect 3.`)

// What the page describes in words and in its table.
const peers = effect3Line.words.filter((word) => !word.endsWith(".tgz")).join(" ")
const lineWith = (others: string, names: ReadonlyArray<string>): Line =>
  lineOf(page, "npm", `${others} /path/to/tidegate/tarballs/tidegate-{${[...names, ...core]}}.tgz`)
const described = [
  ...rows.map(({ packages, needs }) => ({ ...lineWith(peers, [...packages, ...needs]), needs })),
  // With the package whose own Effect dependencies could clash with it.
  lineWith(`${peers} ${/`(@effect\/platform-node.*?)`/.exec(text)?.[1]}`, ["store-sql", "queue"]),
  lineOf(page, "npm", "/path/to/tidegate/tarballs/tidegate-cli.tgz")
]

await runTrials([
  // The slowest first.
  ...[...documented, ...described].sort((a, b) => Number(isFromGit(b)) - Number(isFromGit(a))).flatMap(trialsOf),
  refusal,
  ...["tidegate", ...published.map(({ name }) => name)].map(lint)
])
