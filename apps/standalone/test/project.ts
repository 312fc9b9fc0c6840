/**
 * A project outside the checkout, with a fresh build of the root package installed in it.
 */
import { execFile } from "node:child_process"
import * as Fs from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { inject } from "vitest"
import { bundle } from "../scripts/bundle.ts"

export const inRepository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

export const manifest = JSON.parse(Fs.readFileSync(inRepository("package.json"), "utf8"))

export const project = Fs.mkdtempSync(join(inject("scratch"), "project-"))

// As pnpm lays it out: only a link leads to the package, and its dependency is out of the project's sight.
const modules = join(project, "node_modules/.pnpm/tidegate/node_modules")
export const dist = join(modules, "tidegate/apps/standalone/dist")

await bundle(dist)
Fs.copyFileSync(inRepository("package.json"), join(modules, "tidegate/package.json"))
Fs.symlinkSync(Fs.realpathSync(inRepository("node_modules/libsql")), join(modules, "libsql"))
Fs.symlinkSync(join(modules, "tidegate"), join(project, "node_modules/tidegate"))
Fs.writeFileSync(join(project, "package.json"), '{"type":"module","dependencies":{"tidegate":"*"}}')
Fs.cpSync(inRepository("apps/standalone/test/programs"), project, { recursive: true })

/** Runs Node in the project, with only these settings. */
export const node = (args: ReadonlyArray<string>, env: Record<string, string> = {}) =>
  new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, args, { cwd: project, env, timeout: 100_000 }, (error, stdout, stderr) =>
      resolve({ status: error === null ? 0 : error.code, stdout, stderr })
    )
  )

/** Runs a module, and gives the JSON that it prints. */
export const evaluate = async (source: string, env?: Record<string, string>) => {
  const { status, stdout, stderr } = await node(["--input-type=module", "--eval", source], env)
  if (status !== 0) throw new Error(stderr)
  return JSON.parse(stdout)
}
