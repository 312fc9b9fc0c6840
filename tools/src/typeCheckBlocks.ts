/**
 * Type-checks the TypeScript blocks of the docs, each as a module of its own.
 */
import { spawnSync } from "node:child_process"
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { type Block, isForEffect4 } from "./markdown.ts"
import { root } from "./workspace.ts"

const entries = join(root, "apps/standalone/src/entries")

const compilerOptions = {
  types: ["node"],
  declaration: false,
  declarationMap: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  paths: { tidegate: [join(entries, "index.ts")], "tidegate/*": [join(entries, "*.ts")] }
}

/** The blocks are put inside `host`, so that they import its version of Effect. */
const errorsIn = (host: string, blocks: ReadonlyArray<Block>): ReadonlyArray<string> => {
  if (blocks.length === 0) return []
  const scratch = join(root, host, ".blocks")
  const write = (file: string, text: string): string => {
    mkdirSync(dirname(join(scratch, file)), { recursive: true })
    writeFileSync(join(scratch, file), text)
    return file
  }
  rmSync(scratch, { recursive: true, force: true })
  const files = blocks.map(({ page, line, title, code }) => {
    // Padded, so that a line in an error is the line in the page.
    const text = `${"\n".repeat(line)}${code}export {}\n`
    // For the page's other blocks to import.
    if (title !== undefined) write(join(page, title), text)
    return write(join(page, dirname(title ?? ""), `block${line}.ts`), text)
  })
  write("tsconfig.json", JSON.stringify({ extends: join(root, "tsconfig.base.json"), compilerOptions, files }))
  const { status, stdout, error } = spawnSync("tsc", ["--pretty", "false"], { cwd: scratch, encoding: "utf8" })
  rmSync(scratch, { recursive: true })
  return status === 0 ? [] : [error?.message ?? stdout.replace(/\.md\/\S+?\.ts\(/g, ".md(")]
}

export const typeErrorsIn = (blocks: ReadonlyArray<Block>): ReadonlyArray<string> => [
  ...errorsIn(
    "apps/examples",
    blocks.filter((block) => !isForEffect4(block))
  ),
  ...errorsIn("packages/effect4", blocks.filter(isForEffect4))
]
