/**
 * Uses the project as an outsider would: lints the tarballs, installs them with npm into empty folders outside the
 * checkout, and runs programs and the command there. It reads `tarballs/`, so pack first.
 */
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { copyFileSync } from "node:fs"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { pathToFileURL } from "node:url"
import { compile, install, outside, scratch, tarball } from "./outside.ts"
import { libraries, read, root, run } from "./workspace.ts"

const core = ["rate-limiter", "retry", "paginator", "cache", "http-client"]

const checkCommand = (name: string, spec: string): string => {
  const bin = join(install(name, [spec]), "node_modules/.bin/tidegate")
  const rows = JSON.parse(run(bin, ["ath", "--sandbox", "--top", "10", "--format", "json"], scratch, outside))
  assert.equal(rows.filter(({ status }: { status: string }) => status === "ok").length, 10)
  console.log(`The command runs when installed from ${name}.`)
  return bin
}

const checkProvider = (name: string, settings: Readonly<Record<string, string>>): void => {
  const folder = install(name, [...[name, ...core].map(tarball), "effect@3", "@effect/platform@0.97", "typescript@5"])
  const installed = Object.keys(JSON.parse(read(join(folder, "package-lock.json"))).packages)
  const ours = installed.flatMap((path) => /@tidegate\/([^/]+)$/.exec(path)?.[1] ?? [])
  assert.deepEqual(ours.sort(), [name, ...core].sort())
  assert.deepEqual(
    installed.filter((path) => /sql|redis|\/pg\b/.test(path)),
    []
  )
  copyFileSync(join(root, "tools/consumer", `${name}.ts`), join(folder, "main.ts"))
  compile(folder, "main.ts")
  console.log(run(process.execPath, ["main.js"], folder, { ...outside, ...settings }).trim())
}

for (const name of [...libraries.map((library) => library.name), "cli"]) {
  run("publint", ["run", tarball(name), "--strict"])
  if (name !== "cli") run("attw", [tarball(name), "--profile", "esm-only"])
}
console.log("publint and attw pass.")

const bin = checkCommand("its tarball", tarball("cli"))
checkCommand("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`)

const sandbox = spawn(bin, ["sandbox", "--port", "0"], { env: outside, stdio: ["ignore", "pipe", "ignore"] })
process.once("exit", () => sandbox.kill())
const settings: Record<string, string> = { COINGECKO_API_KEY: "sandbox-key", TICKSUPPLY_API_KEY: "sandbox-key" }
for await (const line of createInterface(sandbox.stdout)) {
  const [, name, url] = /(\w+_BASE_URL)=['"]?([^\s'"]+)/.exec(line) ?? []
  if (name !== undefined && url !== undefined) settings[name] = url
  if (settings.COINGECKO_BASE_URL && settings.TICKSUPPLY_BASE_URL) break
}
assert.ok(settings.COINGECKO_BASE_URL && settings.TICKSUPPLY_BASE_URL, "The sandbox did not print its addresses.")
checkProvider("coingecko", settings)
checkProvider("ticksupply", settings)
sandbox.kill()
await once(sandbox, "exit")
