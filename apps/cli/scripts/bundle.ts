/**
 * Bundles the command. Each handler, provider and driver is a chunk of its own, loaded only when it is used.
 */
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"

const root = fileURLToPath(new URL("..", import.meta.url))

// Bundled CommonJS packages require Node's own modules.
const banner =
  'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);'

const noticeOf = (folder: string): string => {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim())
  return [`${name} ${version} (${license})`, ...texts].join("\n\n")
}

/** Writes `tidegate.js`, its chunks and the licences of the bundled packages to `outdir`. */
export const bundle = async (outdir: string): Promise<void> => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { tidegate: "src/main.ts" },
    outdir,
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    platform: "node",
    target: "node20",
    conditions: ["@tidegate/source"],
    external: ["libsql", "pg-native"],
    banner: { js: banner },
    legalComments: "eof",
    metafile: true,
    logLevel: "error"
  })
  const folders = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [])
  const notices = [...new Set(folders)].map((folder) => noticeOf(resolve(root, folder))).sort()
  writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`)
  chmodSync(join(outdir, "tidegate.js"), 0o755)
}
