/**
 * Writes the routes, their types and the digest from CoinGecko's Pro specification and newer.ts.
 */
import { writeFileSync } from "node:fs"
import { located, runCommand } from "./command.ts"
import { filesOf } from "./files.ts"
import { InputError, loadSpec } from "./spec.ts"

await runCommand(async ([source, ...others]) => {
  if (source === undefined || others.length > 0) throw new InputError("Usage: pnpm generate FILE_OR_URL")
  const operations = await loadSpec(located(source))
  for (const [path, text] of filesOf(operations)) writeFileSync(new URL(`../${path}`, import.meta.url), text)
  console.log(`Generated the ${operations.length} operations of the specification, and those of newer.ts.`)
})
