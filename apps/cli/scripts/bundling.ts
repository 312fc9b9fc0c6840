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
    legalComments: "eof",
    logLevel: "error",
    ...options,
    external: ["libsql", "pg-native", ...(options.external ?? [])],
    metafile: true
  })
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs).map((file) => resolve(root, file)))
}

/** The folder of the installed package that holds a file. Undefined for our own sources. */
export const packageFolderOf = (file: string): string | undefined =>
  /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0]

/** A package without a licence file may have the text in its README, or only name its author. */
const noticeOf = (folder: string): string => {
  const read = (pattern: RegExp): ReadonlyArray<string> =>
    readdirSync(folder)
      .filter((file) => pattern.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8").trim())
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
  const sources = [
    read(/^(licen[cs]e|notice|copying)/i),
    read(/^readme/i).flatMap((text) => /\n#+ *licen[cs]e\s+(.*?)(?:\n#|$)/is.exec(text)?.[1] ?? []),
    author === undefined ? [] : [`By ${author.name ?? author}`]
  ]
  return [`${name} ${version} (${license})`, ...(sources.find((texts) => texts.length > 0) ?? [])].join("\n\n")
}

/** Writes the licences of the packages that hold `files` to `outdir`. */
export const writeNotices = (outdir: string, files: ReadonlyArray<string>): void => {
  const notices = [...new Set(files.flatMap((file) => packageFolderOf(file) ?? []))].map(noticeOf).sort()
  writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`)
}
