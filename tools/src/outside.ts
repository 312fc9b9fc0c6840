/**
 * Empty projects outside the checkout, as a user has them.
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { root, run } from "./workspace.ts"

export const scratch: string = mkdtempSync(join(tmpdir(), "tidegate-install-"))
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }))

export const tarball = (name: string): string => join(root, "tarballs", `tidegate-${name}.tgz`)

/** The environment without the workspace's binaries and package-manager settings, which an outsider does not have. */
export const outside: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH$)/i.test(name) || /registry/i.test(name))
  ),
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  TIDEGATE_HOME: join(scratch, "home")
}

/** Makes an ES module project with these packages, and gives its folder. */
export const install = (name: string, specs: ReadonlyArray<string>): string => {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }))
  run("npm", ["install", "--no-audit", "--no-fund", ...specs], folder, outside)
  return folder
}

/** Checks a file as a strict user would, with the project's own TypeScript, and writes its JavaScript beside it. */
export const compile = (folder: string, file: string): void => {
  const strictly = ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"]
  run(join(folder, "node_modules/.bin/tsc"), [...strictly, file], folder, outside)
}
