/**
 * The package managers that docs/install.md speaks of.
 */
import { dirname, join } from "node:path"
import { fetched } from "../fetched.ts"
import { outside, withPath } from "../outside.ts"
import { read, root, run } from "../workspace.ts"
import { isFromGit, type Line } from "./lines.ts"

export interface Manager {
  readonly name: string
  /** The start of an install line. */
  readonly add: string
  readonly env: NodeJS.ProcessEnv
}

// Named, because the PNPM_HOME of a global install would otherwise bring an empty store with it.
const store = dirname(run("pnpm", ["store", "path"]).trim())

const pnpm = (spec: string, flags = ""): Manager => ({
  name: spec,
  add: `pnpm add ${flags}`,
  env: { ...withPath(outside, fetched(spec)), npm_config_store_dir: store }
})

export const npm: Manager = { name: "npm", add: "npm install", env: outside }
const pnpm10 = pnpm(JSON.parse(read(join(root, "package.json"))).packageManager)
const declinedBuilds = /`(--allow-build='!.*?)`/.exec(read(join(root, "docs/install.md")))?.[1]

/** A line for npm must hold for pnpm too, except with the git URL, for which pnpm has its own. */
export const managersFor = (line: Line): ReadonlyArray<Manager> => {
  const { manager, words } = line
  if (manager === "pnpm") return [pnpm10]
  if (isFromGit(line) || !words.some((word) => word.endsWith(".tgz"))) return [npm]
  // pnpm 12 fails on every build that is neither allowed nor declined, and the page speaks only for our own needs.
  if (!words.every((word) => /^@?effect[@/]|\.tgz$/.test(word))) return [npm, pnpm10]
  return [npm, pnpm10, pnpm("pnpm@12.30.1", words.includes("effect@3") ? declinedBuilds : "")]
}
