/**
 * Reports how a specification differs from the one that the client was generated from. Exit status 1 means drift.
 */
import { readFileSync } from "node:fs"
import { printable, runWithSpec } from "./command.ts"
import { digestOf, digestPath, drift } from "./digest.ts"

await runWithSpec("spec:check", (operations) => {
  const known = JSON.parse(readFileSync(new URL(`../${digestPath}`, import.meta.url), "utf8"))
  const changes = drift(known, digestOf(operations))
  if (changes.length === 0) return console.log(`No drift in ${operations.length} operations.`)
  console.log(changes.map(printable).join("\n"))
  console.log(
    `\nDifferences: ${changes.length}. To take them in: pnpm --filter @tidegate/coingecko generate FILE_OR_URL`
  )
  process.exitCode = 1
})
