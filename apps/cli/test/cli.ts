/**
 * Runs the real, bundled command as a process, with a clean environment.
 */
import { spawn } from "node:child_process"
import { createHash } from "node:crypto"
import * as Fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { onTestFinished } from "vitest"
import { bundle } from "../scripts/bundle.ts"
import { providerNames } from "../src/shared/declaration/providerNames.ts"

const repository = fileURLToPath(new URL("../../..", import.meta.url))
const app = join(repository, "apps/cli")

const stampOfSources = () => {
  const packages = Fs.readdirSync(join(repository, "packages")).map((name) => join(repository, "packages", name, "src"))
  const files = [join(app, "src"), join(app, "scripts"), ...packages]
    .filter((folder) => Fs.existsSync(folder))
    .flatMap((folder) => Fs.readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name))))
  const stamps = [...files, join(app, "package.json"), join(repository, "pnpm-lock.yaml")].map(
    (file) => `${file} ${Fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs}`
  )
  return createHash("sha256").update(stamps.join()).digest("hex").slice(0, 16)
}

/** Test files share a bundle for as long as no source changes. */
const bundleOnce = async () => {
  const bundles = join(app, "node_modules/.cache/test-bundles")
  const folder = join(bundles, stampOfSources())
  if (Fs.existsSync(folder)) return join(folder, "tidegate.js")
  Fs.mkdirSync(bundles, { recursive: true })
  for (const old of Fs.readdirSync(bundles).map((name) => join(bundles, name))) {
    const age = Date.now() - (Fs.statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0)
    if (age > 3_600_000) Fs.rmSync(old, { recursive: true, force: true })
  }
  const draft = Fs.mkdtempSync(join(bundles, "draft-"))
  await bundle(draft)
  Fs.writeFileSync(join(draft, "package.json"), '{"type":"module"}')
  // Another test file may have got there first.
  await Fs.promises.rename(draft, folder).catch(() => Fs.rmSync(draft, { recursive: true }))
  return join(folder, "tidegate.js")
}

/** The path of the bundled command. */
export const entry = await bundleOnce()

/** A folder that is removed when the test ends. */
export const tempFolder = () => {
  const folder = Fs.mkdtempSync(join(tmpdir(), "tidegate-cli-"))
  onTestFinished(() => Fs.rmSync(folder, { recursive: true, force: true }))
  return folder
}

export interface Options {
  /** `TIDEGATE_HOME`, and the working folder. Default: a new one. */
  readonly home?: string
  readonly env?: Readonly<Record<string, string | undefined>>
  readonly stdin?: string | Uint8Array
}

// Not an address, so a test that forgets its sandbox fails before anything is sent.
const nowhere = Object.fromEntries(providerNames.map((name) => [`${name.toUpperCase()}_BASE_URL`, "unset"]))

/** Starts the command. `ended` gives its status (null after a kill) and all that it printed. */
export const start = (args: ReadonlyArray<string>, { home = tempFolder(), env, stdin }: Options = {}) => {
  const child = spawn(process.execPath, [entry, ...args], {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, TIDEGATE_HOME: home, ...nowhere, ...env }
  })
  onTestFinished(() => void child.kill("SIGKILL"))
  const printed = { stdout: "", stderr: "" }
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      printed[name] += text
    })
  }
  child.stdin.on("error", () => {}).end(stdin)
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on("close", (status) => resolve({ status, ...printed }))
  )
  return { child, printed, ended }
}

/** Runs the command to its end. */
export const tidegate = (args: ReadonlyArray<string>, options?: Options) => start(args, options).ended

/** A loopback sandbox for this test, without limits by default. `env` points every provider at it, with a key. */
export const serve = async (options: SandboxServer.Options = {}) => {
  const scope = Effect.runSync(Scope.make())
  onTestFinished(() => Effect.runPromise(Scope.close(scope, Exit.void)))
  const server = await Effect.runPromise(Scope.extend(SandboxServer.make({ limits: "none", ...options }), scope))
  const settings = providerNames.flatMap((name) => [
    [`${name.toUpperCase()}_API_KEY`, "test-key"],
    [`${name.toUpperCase()}_RATE_LIMIT`, "1000/1s"]
  ])
  const env: Record<string, string> = { ...Object.fromEntries(settings), ...server.env }
  return { ...server, env, log: () => Effect.runSync(server.sandbox.log) }
}

/** Waits until `isMet` holds. The test's own timeout bounds it. */
export const until = async (isMet: () => boolean) => {
  while (!isMet()) await new Promise((resolve) => setTimeout(resolve, 10))
}

/** The values of JSON lines. */
export const jsonLines = (text: string) =>
  text
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => JSON.parse(line))
