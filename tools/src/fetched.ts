/**
 * Programs that only some checks need. They are no dependencies of the workspace, so that a clone on any platform
 * installs without them: npm fetches each when it is first used.
 */
import { existsSync, mkdirSync } from "node:fs"
import { dirname, join } from "node:path"
import { root, run } from "./workspace.ts"

/** Gives the folder that holds the commands of an npm package. */
export const fetched = (spec: string): string => {
  const folder = join(root, "node_modules/.cache/fetched", spec)
  if (!existsSync(join(folder, "package-lock.json"))) {
    mkdirSync(folder, { recursive: true })
    run("npm", ["install", "--prefix", folder, "--no-audit", "--no-fund", spec], folder)
  }
  return join(folder, "node_modules/.bin")
}

/** Gives the folder that holds a `node` of this major version. */
export const nodeFolder = (major: number): string =>
  process.versions.node.startsWith(`${major}.`)
    ? dirname(process.execPath)
    : fetched(`node-${process.platform}-${process.arch}@${major}`)
