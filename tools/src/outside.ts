/**
 * Empty projects outside the checkout, as a user has them.
 */
import { spawn } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { fetched } from "./fetched.ts"
import { root } from "./workspace.ts"

export const scratch: string = mkdtempSync(join(tmpdir(), "tidegate-install-"))
process.once("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }))

export const tarball = (name: string): string =>
  join(root, "tarballs", name === "tidegate" ? "tidegate.tgz" : `tidegate-${name}.tgz`)

/** Shell text from the docs, for this checkout. */
export const inThisCheckout = (text: string): string => text.replaceAll("/path/to/tidegate", root.replace(/\/$/, ""))

const isInherited = (name: string): boolean =>
  /^npm_config_registry$/i.test(name) ||
  !/^(npm_|pnpm_|NODE_PATH$|INIT_CWD$|TIDEGATE_|FORCE_COLOR$)|_(API_KEY|BASE_URL|PLAN|RATE_LIMIT)$/i.test(name)

/** The environment without the workspace's binaries, its package manager's settings, or a developer's keys and stores. */
export const outside: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  TIDEGATE_HOME: join(scratch, "home")
}

export const withPath = (env: NodeJS.ProcessEnv, ...folders: ReadonlyArray<string>): NodeJS.ProcessEnv => ({
  ...env,
  PATH: [...folders, env.PATH].join(delimiter)
})

const timeLimit = 15 * 60_000

/** Runs a bash script, and gives all that it printed. It rejects on a failure, and ends what the script left running. */
export const shell = (script: string, cwd: string, env: NodeJS.ProcessEnv = outside): Promise<string> =>
  new Promise((resolve, reject) => {
    const child = spawn("bash", ["-eo", "pipefail", "-c", `exec 2>&1\n${script}`], {
      cwd,
      env,
      detached: true,
      stdio: ["ignore", "pipe", "inherit"]
    })
    const endGroup = (): void => {
      try {
        if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL")
      } catch {
        // Nothing was left.
      }
    }
    const timer = setTimeout(endGroup, timeLimit)
    process.once("exit", endGroup)
    let printed = ""
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      printed += text
    })
    child.on("error", reject).on("exit", endGroup)
    child.on("close", (status, signal) => {
      clearTimeout(timer)
      process.off("exit", endGroup)
      if (status === 0) resolve(printed)
      else reject(new Error(`${printed}\nEnded with ${status ?? signal}: ${script}`))
    })
  })

export const emptyFolder = (): string => mkdtempSync(join(scratch, "project-"))

/** Makes an ES module project with nothing installed, and gives its folder. */
export const emptyProject = (): string => {
  const folder = emptyFolder()
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }))
  return folder
}

/** Makes a project with these packages, by npm. */
export const projectWith = async (specs: ReadonlyArray<string>): Promise<string> => {
  const folder = emptyProject()
  await shell(`npm install ${specs.map((spec) => `'${spec}'`).join(" ")}`, folder)
  return folder
}

/** Checks files as a strict user of TypeScript 5 would, and writes their JavaScript beside them. It takes flags too. */
export const compile = (folder: string, ...args: ReadonlyArray<string>): Promise<string> =>
  shell(
    `tsc --strict --skipLibCheck --module nodenext --target es2022 ${args.join(" ")}`,
    folder,
    withPath(outside, fetched("typescript@5"))
  )
