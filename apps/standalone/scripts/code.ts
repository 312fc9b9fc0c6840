/**
 * Bundles the library's JavaScript. The entries share their chunks, so there is one copy of each class.
 */
import { readFile } from "node:fs/promises"
import { isBuiltin } from "node:module"
import type { Plugin } from "esbuild"
import { bundleSources } from "../../cli/scripts/bundling.ts"
import { entries, packageRoot } from "./layout.ts"

/** Every copy of Effect 3 keeps its state, and the running fiber, under these keys of `globalThis`. */
const globalKeys = [
  { file: /effect[\\/]dist[\\/]esm[\\/]GlobalValue\.js$/, key: "`effect/GlobalValue`" },
  { file: /effect[\\/]dist[\\/]esm[\\/]internal[\\/]fiber\.js$/, key: '"effect/FiberCurrent"' }
]

const privateGlobals: Plugin = {
  name: "private-globals",
  setup: (build) => {
    for (const { file, key } of globalKeys) {
      build.onLoad({ filter: file }, async ({ path }) => {
        const source = await readFile(path, "utf8")
        if (!source.includes(key)) throw new Error(`${path} does not hold ${key}. Find where Effect keeps that state.`)
        return { contents: source.replace(key, `Symbol(${key})`) }
      })
    }
  }
}

/** Bundled CommonJS packages require Node's modules. `createRequire` would break where a user bundles us as CommonJS. */
const importedBuiltins: Plugin = {
  name: "imported-builtins",
  setup: (build) => {
    build.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path)
        ? { path: path.replace(/^node:/, ""), namespace: "builtin" }
        : undefined
    )
    build.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `import builtin from "node:${path}"; module.exports = builtin`
    }))
  }
}

/** Gives the files that went in. */
export const bundleCode = (outdir: string): Promise<ReadonlyArray<string>> =>
  bundleSources(packageRoot, { entryPoints: [...entries], outdir, plugins: [privateGlobals, importedBuiltins] })
