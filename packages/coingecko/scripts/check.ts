/**
 * Reports how the official SDK differs from the client, and how a specification, if one is given, differs from the one
 * that the client was generated from. Exit status 1 means drift.
 */
import { readFileSync } from "node:fs"
import { located, printable, runCommand } from "./command.ts"
import { digestOf, digestPath, drift } from "./digest.ts"
import { InputError, loadSpec, type Operation } from "./spec.ts"

const report = (changes: ReadonlyArray<string>, allIsWell: string, remedy: string): void => {
  const summary = `\nDifferences: ${changes.length}. ${remedy}`
  console.log(changes.length === 0 ? allIsWell : [...changes.map(printable), summary].join("\n"))
  if (changes.length > 0) process.exitCode = 1
}

const checkSpec = (operations: ReadonlyArray<Operation>): void => {
  const known = JSON.parse(readFileSync(new URL(`../${digestPath}`, import.meta.url), "utf8"))
  report(
    drift(known, digestOf(operations)),
    `No drift in ${operations.length} operations.`,
    "To take them in: pnpm --filter @tidegate/coingecko generate FILE_OR_URL"
  )
}

const checkSdk = async (folder: string | undefined): Promise<void> => {
  // The compiler is slow to load, so a mistake in the arguments is reported first.
  const { installedSdk, readSdk } = await import("./sdk/readSdk.ts")
  const { driftFrom } = await import("./sdk/drift.ts")
  const { version, routes } = readSdk(folder ?? installedSdk())
  report(
    driftFrom(routes),
    printable(`No drift from the ${routes.length} routes of SDK ${version}.`),
    "Take them into packages/coingecko/scripts/newer.ts, or give a reason in sdk/knownDifferences.ts there."
  )
}

await runCommand(async (args) => {
  const sdkAt = args.indexOf("--sdk")
  const sdk = sdkAt < 0 ? undefined : args[sdkAt + 1]
  const [source, ...others] = sdkAt < 0 ? args : args.toSpliced(sdkAt, 2)
  if (others.length > 0 || source?.startsWith("-") || (sdkAt >= 0 && sdk === undefined)) {
    throw new InputError("Usage: pnpm spec:check [FILE_OR_URL] [--sdk FOLDER]")
  }
  if (source !== undefined) checkSpec(await loadSpec(located(source)))
  await checkSdk(sdk && located(sdk))
})
