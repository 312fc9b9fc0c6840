/**
 * The Markdown pages, and their code blocks.
 */
import { existsSync } from "node:fs"
import { join } from "node:path"
import { read, root, run } from "./workspace.ts"

export interface Block {
  readonly page: string
  /** Of its opening fence. */
  readonly line: number
  readonly language: string
  /** The file that it is, from `title="…"` after the language. */
  readonly title: string | undefined
  /** Marked `live`: it needs the internet, so no check runs it. */
  readonly isLive: boolean
  readonly code: string
  /** The `text` block straight after it, which shows what it prints. */
  readonly output: string | undefined
}

/** Paths from the root. */
export const listPages = (): ReadonlyArray<string> =>
  run("git", ["ls-files", "--cached", "--others", "--exclude-standard", "*.md"])
    .split("\n")
    .filter((page) => page !== "" && existsSync(join(root, page)))

export const blocksOf = (page: string, text: string = read(join(root, page))): ReadonlyArray<Block> =>
  [...text.matchAll(/^( *)```(\w*)([^\n]*)\n(.*?)^ *```$/gms)].map((match) => {
    const [whole, indent = "", language = "", marks = "", code = ""] = match
    return {
      page,
      line: text.slice(0, match.index).split("\n").length,
      language: language === "typescript" ? "ts" : language,
      title: /\btitle="([^"]+)"/.exec(marks)?.[1],
      isLive: marks.split(" ").includes("live"),
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      output: /\s*```text\n(.*?)^ *```$/msy.exec(text.slice(match.index + whole.length))?.[1]
    }
  })

export const placeOf = ({ page, line }: Block): string => `${page}:${line}`

/** Whether a block is for a project that has the `tidegate` package and Effect 4, and not the single packages. */
export const isForEffect4 = ({ page, code }: Block): boolean =>
  code.includes('"@tidegate/effect4') ||
  (!code.includes('"@tidegate/') && (/from "tidegate["/]/.test(code) || /effect4|getting-started/.test(page)))
