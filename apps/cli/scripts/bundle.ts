/**
 * Bundles the command. Each handler, provider and driver is a chunk of its own, loaded only when it is used.
 */
import { chmodSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { bundleSources, writeNotices } from "./bundling.ts"

const root = fileURLToPath(new URL("..", import.meta.url))

// Bundled CommonJS packages require Node's own modules.
const banner =
  'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);'

/** Writes `tidegate.js`, its chunks and the licences of the bundled packages to `outdir`. */
export const bundle = async (outdir: string): Promise<void> => {
  const entryPoints = { tidegate: "src/main.ts" }
  writeNotices(outdir, await bundleSources(root, { entryPoints, outdir, minify: true, banner: { js: banner } }))
  chmodSync(join(outdir, "tidegate.js"), 0o755)
}
