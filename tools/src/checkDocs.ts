/**
 * Type-checks every TypeScript block of the Markdown files, each as a module of its own,
 * follows every local link, and checks the form of the changesets.
 */
import { spawnSync } from "node:child_process"
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { read, report, root, run } from "./workspace.ts"

const pages = run("git", ["ls-files", "--cached", "--others", "--exclude-standard", "*.md"])
  .split("\n")
  .filter((page) => page !== "" && existsSync(join(root, page)))

const prose = (text: string): string => text.replace(/^```.*?^```/gms, "")

const anchorsOf = (path: string): ReadonlyArray<string> =>
  [...prose(read(path)).matchAll(/^#+ (.+)$/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-")
  )

const brokenLinks = pages.flatMap((page) =>
  [...prose(read(join(root, page))).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].flatMap(
    ([link, file, anchor]) => {
      const target = file ? join(root, dirname(page), file) : join(root, page)
      const isSound = existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor))
      return isSound ? [] : [`${page}: the link ${link.slice(1)} leads nowhere.`]
    }
  )
)

// The release reads these, and a formatter can take their front matter for headings.
const brokenChangesets = pages
  .filter((page) => page.startsWith(".changeset/"))
  .filter((page) => !/^---\n("@tidegate\/[\w-]+": (patch|minor|major)\n)+---\n/.test(read(join(root, page))))
  .map((page) => `${page}: it must start with its packages and their bumps, between two lines of ---.`)

// Inside the examples app, whose dependencies are those that the docs use.
const scratch = join(root, "apps/examples/.blocks")
rmSync(scratch, { recursive: true, force: true })
mkdirSync(scratch)
const origins = pages.flatMap((page) => {
  const text = read(join(root, page))
  return [...text.matchAll(/^ *```(?:ts|typescript)\n(.*?)^ *```/gms)].map(({ 1: code, index }) => ({
    page,
    // Padded, so that a line in an error is the line in the page.
    code: `${"\n".repeat(text.slice(0, index).split("\n").length)}${code}export {}\n`
  }))
})
for (const [index, { code }] of origins.entries()) writeFileSync(join(scratch, `block${index}.ts`), code)
const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false }
writeFileSync(
  join(scratch, "tsconfig.json"),
  JSON.stringify({
    extends: "../tsconfig.json",
    compilerOptions,
    include: [],
    files: origins.map((_, index) => `block${index}.ts`)
  })
)
const { status, stdout, error } = spawnSync("tsc", ["--pretty", "false"], { cwd: scratch, encoding: "utf8" })
rmSync(scratch, { recursive: true })
const typeErrors =
  status === 0
    ? []
    : [error?.message ?? stdout.replace(/block(\d+)\.ts/g, (_, index) => origins[Number(index)]?.page ?? "")]

report(
  [...brokenLinks, ...brokenChangesets, ...typeErrors],
  `${origins.length} code blocks and the links of ${pages.length} pages are sound.`
)
