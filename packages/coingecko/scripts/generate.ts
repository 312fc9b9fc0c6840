/**
 * Writes the routes, their types and the digest from CoinGecko's Pro specification and newer.ts.
 */
import { writeFileSync } from "node:fs"
import { runWithSpec } from "./command.ts"
import { filesOf } from "./files.ts"

await runWithSpec("generate", (operations) => {
  for (const [path, text] of filesOf(operations)) writeFileSync(new URL(`../${path}`, import.meta.url), text)
  console.log(`Generated the ${operations.length} operations of the specification, and those of newer.ts.`)
})
