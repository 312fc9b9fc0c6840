/**
 * Writes declarations that stand alone. Every file that the entries reach is copied, Effect's included, and every
 * specifier becomes a relative path, so that nothing resolves to the `effect` of the user's project.
 */
import { execFile } from "node:child_process"
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { basename, dirname, join, relative, sep } from "node:path"
import { promisify } from "node:util"
import { context, type PluginBuild } from "esbuild"
import { entries, entryFolder, packageRoot } from "./layout.ts"

const workspace = join(packageRoot, "..", "..")

const comments = /^[ \t]*(?:\/\*[\s\S]*?\*\/|\/\/#.*)\n?/gm
// Comments come first, so that the imports of their examples are passed over.
const specifiers = new RegExp(
  `${comments.source}|(?<=\\b(?:from |import |import\\(|declare module ))["']([^"']+)["']`,
  "gm"
)

const emit = async (outDir: string): Promise<void> => {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc")
  await promisify(execFile)(process.execPath, [tsc, "-p", join(packageRoot, "tsconfig.build.json"), "--outDir", outDir])
}

/** Finds the source or the declaration file that a specifier means. */
const makeResolver = async () => {
  let esbuild: PluginBuild
  const setup = (build: PluginBuild): void => {
    esbuild = build
  }
  const { dispose } = await context({
    conditions: ["@tidegate/source", "types"],
    plugins: [{ name: "resolver", setup }]
  })
  const resolve = async (specifier: string, importer: string): Promise<string> => {
    const resolveDir = dirname(importer)
    if (specifier.startsWith(".")) return join(resolveDir, specifier.replace(/\.js$/, ".d.ts"))
    const { path } = await esbuild.resolve(specifier, { kind: "import-statement", resolveDir })
    if (!path.endsWith(".ts")) throw new Error(`The types of ${importer} need ${specifier}, which cannot be carried.`)
    return path
  }
  return { resolve, dispose }
}

/** Such as `coingecko.d.ts` for an entry, `types/http-client/Client.d.ts`, or `types/vendor/effect/Option.d.ts`. */
const placeOf = (file: string): string => {
  const name = basename(file).replace(/(\.d)?\.ts$/, ".d.ts")
  if (dirname(file) === entryFolder) return name
  const path = relative(workspace, file).replace(/^.*node_modules/, "vendor")
  const folders = dirname(path).split(sep)
  return join("types", ...folders.filter((part) => !/^(apps|packages|src|dist|dts)$/.test(part)), name)
}

const specifierOf = (target: string, importer: string): string =>
  `./${relative(dirname(placeOf(importer)), placeOf(target))}`
    .replaceAll(sep, "/")
    .replace(/^\.\/\.\./, "..")
    .replace(/\.d\.ts$/, ".js")

/** Gives the files that went in. */
export const writeDeclarations = async (outdir: string): Promise<ReadonlyArray<string>> => {
  const emitted = mkdtempSync(join(tmpdir(), "tidegate-types-"))
  const { resolve, dispose } = await makeResolver()
  const read = (file: string): string =>
    file.endsWith(".d.ts")
      ? readFileSync(file, "utf8").replace(comments, "")
      : readFileSync(join(emitted, relative(workspace, file).replace(/\.ts$/, ".d.ts")), "utf8")
  try {
    await emit(emitted)
    const files = new Set(entries)
    for (const file of files) {
      const text = read(file)
      const rewritten = new Map<string, string>()
      for (const [, specifier] of text.matchAll(specifiers)) {
        if (specifier === undefined || rewritten.has(specifier)) continue
        const target = await resolve(specifier, file)
        files.add(target)
        rewritten.set(specifier, `"${specifierOf(target, file)}"`)
      }
      const place = join(outdir, placeOf(file))
      mkdirSync(dirname(place), { recursive: true })
      writeFileSync(
        place,
        text.replace(specifiers, (match, specifier) => rewritten.get(specifier) ?? match)
      )
    }
    return [...files]
  } finally {
    await dispose()
    rmSync(emitted, { recursive: true })
  }
}
