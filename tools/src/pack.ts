/**
 * Packs every public package into `tarballs/`, as `tidegate-<name>.tgz`. It reads the build, so build first.
 */
import { mkdirSync, rmSync } from "node:fs"
import { join } from "node:path"
import { apps, libraries, root, run } from "./workspace.ts"

const folder = join(root, "tarballs")
const packages = [...libraries, ...apps].filter(({ isPrivate }) => !isPrivate)

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
for (const { name, folder: source } of packages)
  run("pnpm", ["pack", "--out", join(folder, `tidegate-${name}.tgz`)], source)
console.log(`Packed ${packages.length} packages into ${folder}`)
