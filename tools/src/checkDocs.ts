/**
 * Type-checks every TypeScript block of the Markdown files, follows every local link, and checks the form of the
 * changesets and the table of tarballs.
 */
import { existsSync } from "node:fs"
import { dirname, join } from "node:path"
import { mistakesIn, rowsIn } from "./installs/table.ts"
import { blocksOf, listPages } from "./markdown.ts"
import { typeErrorsIn } from "./typeCheckBlocks.ts"
import { read, report, root } from "./workspace.ts"

const pages = listPages()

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

const blocks = pages.flatMap((page) => blocksOf(page)).filter(({ language }) => language === "ts")

report(
  [
    ...brokenLinks,
    ...brokenChangesets,
    ...mistakesIn(rowsIn(read(join(root, "docs/install.md")))),
    ...typeErrorsIn(blocks)
  ],
  `${blocks.length} code blocks and the links of ${pages.length} pages are sound.`
)
