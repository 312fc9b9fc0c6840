/**
 * The releases that main must stay true to, read from git.
 */
import { existsSync, mkdirSync, rmSync } from "node:fs"
import { join } from "node:path"
import { root, run } from "./workspace.ts"

/** Add each release's commit here. */
export const releases: ReadonlyArray<string> = ["50a57ee"]

/** The files of a release's `api/`, by name. */
export const listingsOf = (release: string): ReadonlyMap<string, string> =>
  new Map(
    run("git", ["ls-tree", "--name-only", `${release}:api`])
      .trim()
      .split("\n")
      .map((name) => [name, run("git", ["show", `${release}:api/${name}`])])
  )

/** Builds a release's command, once, and gives its path. */
export const commandOf = (release: string): string => {
  const folder = join(root, "node_modules/.cache/releases", release)
  const command = join(folder, "apps/cli/dist/tidegate.js")
  if (existsSync(command)) return command
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  run("git", ["archive", "--output", join(folder, "source.tar"), release])
  run("tar", ["-xf", "source.tar"], folder)
  run("pnpm", ["install", "--frozen-lockfile", "--ignore-scripts", "--filter", "@tidegate/cli..."], folder)
  run("pnpm", ["--config.verify-deps-before-run=false", "--filter", "@tidegate/cli", "build"], folder)
  return command
}
