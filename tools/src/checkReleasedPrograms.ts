/**
 * Runs the programs that were written against earlier releases, unchanged, on today's tarballs. Pack first.
 */
import assert from "node:assert/strict"
import { existsSync, readdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { compile, outside, projectWith, tarball } from "./outside.ts"
import { effect3Libraries, read, root, run } from "./workspace.ts"

const source = join(process.env.TIDEGATE_REFERENCE ?? join(root, "../shared"), "released")

const peers = [
  "effect@3",
  "@effect/platform@0.97",
  "@effect/platform-node@0.108",
  "@coingecko/coingecko-typescript@8.2"
]

if (existsSync(source)) {
  const folder = await projectWith([...effect3Libraries.map(({ name }) => tarball(name)), ...peers])
  const files = readdirSync(source)
  for (const file of files) writeFileSync(join(folder, file), read(join(source, file)))
  const programs = files.filter((file) => /^\d+-.*\.mjs$/.test(file))
  assert.ok(programs.length > 0, `There is no program in ${source}.`)
  for (const program of programs) run(process.execPath, [program], folder, outside)
  await compile(folder, "types.ts")
  console.log(`${programs.length} released programs pass, and the released types check.`)
} else {
  console.error("The released programs need the reference data (TIDEGATE_REFERENCE), and were not run.")
  if (process.env.CI) process.exitCode = 1
}
