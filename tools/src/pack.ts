/**
 * Packs the root into `tarballs/tidegate.tgz`, and every public package into `tidegate-<name>.tgz`. Build first.
 */
import { rmSync } from "node:fs"
import { join } from "node:path"
import { published, root, run } from "./workspace.ts"

const folder = join(root, "tarballs")
const names = ["tidegate", ...published.map(({ name }) => `@tidegate/${name}`)]

rmSync(folder, { recursive: true, force: true })
run("pnpm", [
  `--config.pnpmfile=${join(root, "tools/siblingsAsPeers.cjs")}`,
  ...names.map((name) => `--filter=${name}`),
  "pack",
  `--out=${join(folder, "%s.tgz")}`
])
console.log(`Packed ${names.length} packages into ${folder}`)
