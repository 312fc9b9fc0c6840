/**
 * Uses what an install gave: the command, and the programs of `tools/consumer`.
 */
import assert from "node:assert/strict"
import { copyFileSync, existsSync } from "node:fs"
import { join } from "node:path"
import { fetched, nodeFolder } from "../fetched.ts"
import { keys, onSandbox } from "../onSandbox.ts"
import { compile, shell, withPath } from "../outside.ts"
import { read, root } from "../workspace.ts"

/** Runs the `tidegate` in one of these folders. It opens its SQLite store, whose driver is native. */
export const useCommand = (folder: string, bins: ReadonlyArray<string>): Promise<void> =>
  onSandbox(async (env) => {
    const command = bins.map((bin) => join(bin, "tidegate")).find(existsSync)
    assert.ok(command, `There is no tidegate command in ${bins.join(" or ")}.`)
    await shell(`'${command}' ath --top 10 --out highs.json`, folder, env)
    const rows: ReadonlyArray<{ status: string }> = JSON.parse(read(join(folder, "highs.json")))
    assert.equal(rows.filter(({ status }) => status === "ok").length, 10)
  })

const consumers = join(root, "tools/consumer")

/** Imports every package of ours that the project has, and compiles and runs the consumer of each that has one. */
export const useLibraries = async (folder: string, needs: ReadonlyArray<string> = []): Promise<void> => {
  const { dependencies = {} } = JSON.parse(read(join(folder, "package.json")))
  const ours = Object.keys(dependencies).filter((name) => /^(tidegate$|@tidegate\/(?!cli$))/.test(name))
  const programs = ours
    .map((name) => name.replace("@tidegate/", ""))
    .filter((name) => !needs.includes(name))
    .map((name) => `${name}.ts`)
    .filter((file) => existsSync(join(consumers, file)))
  for (const file of programs) copyFileSync(join(consumers, file), join(folder, file))
  const nodeTypes = `--types node --typeRoots '${join(fetched("@types/node@20"), "../@types")}'`
  if (programs.length > 0) await compile(folder, "--declaration", nodeTypes, ...programs)
  const imports = [...ours, ...programs.map((file) => `./${file.replace(/ts$/, "js")}`)]
  const script = `node --input-type=module --eval '${imports.map((name) => `await import("${name}");`).join("")}'`
  for (const major of [20, 22]) {
    await onSandbox(async (env) => {
      const printed = await shell(`node --version; ${script}`, folder, withPath({ ...env, ...keys }, nodeFolder(major)))
      assert.ok(printed.startsWith(`v${major}.`), printed)
    })
  }
}

/** Someone who only wants a client must not get a database driver with it. */
export const assertNoDrivers = (folder: string): void => {
  const installed = Object.keys(JSON.parse(read(join(folder, "package-lock.json"))).packages)
  assert.deepEqual(
    installed.filter((path) => /sql|redis|\/pg\b/.test(path)),
    []
  )
}
