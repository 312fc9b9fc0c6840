/**
 * What the bundles of the command and of the library (apps/standalone) share: the esbuild set-up and the licences.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { type BuildOptions, build } from "esbuild"

/** Bundles from the sources, with a chunk for each lazy import. Gives the paths of the files that went in. */
export const bundleSources = async (root: string, options: BuildOptions): Promise<ReadonlyArray<string>> => {
  const { metafile } = await build({
    absWorkingDir: root,
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    conditions: ["@tidegate/source"],
    external: ["libsql", "pg-native"],
    legalComments: "eof",
    logLevel: "error",
    ...options,
    metafile: true
  })
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs).map((file) => resolve(root, file)))
}

/** The folder of the installed package that holds a file. Undefined for our own sources. */
export const packageFolderOf = (file: string): string | undefined =>
  /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0]

const noticeOf = (folder: string): string => {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim())
  return [`${name} ${version} (${license})`, ...texts].join("\n\n")
}

/** Writes the licences of the packages that hold `files` to `outdir`. */
export const writeNotices = (outdir: string, files: ReadonlyArray<string>): void => {
  const notices = [...new Set(files.flatMap((file) => packageFolderOf(file) ?? []))].map(noticeOf).sort()
  writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`)
}
