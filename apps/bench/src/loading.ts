/**
 * The time to import the one install, over that of the official SDK. Each import has a fresh process.
 */
import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { atMost, median, printTable, type Target } from "./harness/report.ts"
import { sized } from "./harness/size.ts"

const rounds = sized(41, 3)

const sdk = "@coingecko/coingecko-typescript"
const oneClient = "tidegate/coingecko"
const specifiers = [sdk, oneClient, "tidegate"]

// From there, `tidegate` resolves through the root's own `exports`, as it does once installed.
const root = fileURLToPath(new URL("../../..", import.meta.url))

interface Sample {
  readonly elapsed: number
  readonly cpu: number
}

/** Milliseconds of the import alone: counting Node's own start would flatter the ratio. */
const measure = (specifier: string): Sample => {
  const program = `
    const [usage, start] = [process.cpuUsage(), performance.now()]
    await import("${specifier}")
    const [elapsed, { user, system }] = [performance.now() - start, process.cpuUsage(usage)]
    console.log(JSON.stringify({ elapsed, cpu: (user + system) / 1000 }))`
  const args = ["--input-type=module", "--eval", program]
  return JSON.parse(execFileSync(process.execPath, args, { cwd: root, env: {}, encoding: "utf8" }))
}

export const loading = async (): Promise<ReadonlyArray<Target>> => {
  // Fills the system's file cache.
  for (const specifier of specifiers) measure(specifier)
  const samples = Array.from({ length: rounds }, (_, round) => {
    const first = round % specifiers.length
    const order = [...specifiers.slice(first), ...specifiers.slice(0, first)]
    return new Map(order.map((specifier) => [specifier, measure(specifier)]))
  })
  const medianOf = (specifier: string, figure: keyof Sample) =>
    median(samples.map((round) => round.get(specifier)?.[figure] ?? Number.NaN))
  const ratioOf = (specifier: string, figure: keyof Sample) => medianOf(specifier, figure) / medianOf(sdk, figure)
  const cell = (specifier: string, figure: keyof Sample) =>
    `${medianOf(specifier, figure).toFixed(0)}${specifier === sdk ? "" : ` (${ratioOf(specifier, figure).toFixed(2)})`}`
  printTable(
    "Milliseconds to import (and over the SDK's)",
    ["Import", "Elapsed", "CPU"],
    specifiers.map((specifier) => [specifier, cell(specifier, "elapsed"), cell(specifier, "cpu")])
  )
  return [atMost(`Importing ${oneClient}, time over the SDK's`, ratioOf(oneClient, "elapsed"), 2)]
}
