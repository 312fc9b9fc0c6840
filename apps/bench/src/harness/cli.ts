/**
 * Runs the built `tidegate` command against a sandbox, in a folder of its own.
 */
import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import { workerUrl } from "./workers.ts"

export type Settings = Readonly<Record<string, string>>

export const cliFile = fileURLToPath(new URL("../../../cli/dist/tidegate.js", import.meta.url))

const longestRun = 600_000

let scratch: string | undefined

/** Gone when the benchmark ends. */
export const newFolder = (): string => {
  if (scratch === undefined) {
    const made = mkdtempSync(join(tmpdir(), "tidegate-bench-"))
    process.on("exit", () => rmSync(made, { recursive: true, force: true }))
    scratch = made
  }
  return mkdtempSync(join(scratch, "run-"))
}

/** The process gets no setting but those given. Exit status 3, for failed rows, is left to the caller to count. */
export const runNode = async (args: ReadonlyArray<string>, env: Settings = {}) => {
  const startedAt = performance.now()
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "pipe"], timeout: longestRun })
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")])
  const seconds = (performance.now() - startedAt) / 1000
  if (status !== 0 && status !== 3) throw new Error(`node ${args.join(" ")} ended with ${status}:\n${stderr}`)
  return { stdout, stderr, seconds }
}

/** `baseUrls` are the sandbox's, for every provider, so that no call can leave the machine. */
export const tidegate = async (args: ReadonlyArray<string>, baseUrls: Settings, home: string, more: Settings = {}) => {
  const { stderr, ...run } = await runNode(["--import", workerUrl("peakMemory"), cliFile, ...args], {
    ...baseUrls,
    TIDEGATE_HOME: home,
    COINGECKO_API_KEY: "bench",
    COINGECKO_PLAN: "enterprise",
    ...more
  })
  return { ...run, peakMegabytes: Number(/peak bytes (\d+)\n$/.exec(stderr)?.[1]) / 1e6 }
}

/** With limits out of the way, the time that is left is ours. */
export const unlimited = (baseUrls: Settings): Settings =>
  Object.fromEntries(Object.keys(baseUrls).map((name) => [name.replace("BASE_URL", "RATE_LIMIT"), "1000000/1m"]))

/** A file of small calls that all differ, so that none is answered from the cache. */
export const writeCalls = (first: number, amount: number): string => {
  const file = join(newFolder(), "calls.jsonl")
  const lines = Array.from({ length: amount }, (_, index) => {
    const id = first + index
    return `${JSON.stringify({ id, provider: "coingecko", path: `/simple/price?vs_currencies=usd&ids=bitcoin,${id}` })}\n`
  })
  writeFileSync(file, lines.join(""))
  return file
}

/** How many calls of a batch have an answer in its output. */
export const answered = (output: string): number =>
  new Set(output.match(/^\{"id":\d+,"ok":true,"data":\{"bitcoin"/gm)).size
