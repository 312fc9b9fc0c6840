/**
 * Bundles the library's JavaScript. The entries share their chunks, so there is one copy of each class.
 */
import { readdir, readFile, writeFile } from "node:fs/promises"
import { isBuiltin } from "node:module"
import { basename, join, relative } from "node:path"
import type { Plugin } from "esbuild"
import { bundleSources, packageFolderOf } from "../../cli/scripts/bundling.ts"
import { effectPatches } from "./effectPatches.ts"
import { entries, packageRoot } from "./layout.ts"
import { withLazyArrows } from "./lazyArrows.ts"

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

/** What every client needs. */
const core = ["@tidegate/http-client/PromiseClient", "@tidegate/http-client/Lookup", "./src/internal/common.ts"]

/**
 * esbuild makes a chunk for each set of entries that share a file, which would cut the core into a dozen
 * chunks, at a millisecond each to load. With every entry and lazy import reaching all of it, it stays one.
 */
const oneCoreChunk: Plugin = {
  name: "one-core-chunk",
  setup: (build) => {
    build.onResolve({ filter: /./ }, async ({ path, kind, resolveDir }) => {
      if (kind !== "entry-point" && kind !== "dynamic-import") return undefined
      const found = await build.resolve(path, { kind: "import-statement", resolveDir })
      if (found.external || found.errors.length > 0 || packageFolderOf(found.path) !== undefined) return undefined
      return { path: relative(packageRoot, found.path), namespace: "entry" }
    })
    build.onLoad({ filter: /./, namespace: "entry" }, ({ path }) => ({
      contents: `${core.map((name) => `import "${name}"`).join("\n")}\nexport * from ${JSON.stringify(`./${path}`)}`,
      resolveDir: packageRoot
    }))
  }
}

/**
 * These stay `#` imports, so that the clients also build for a browser. The root's manifest maps them once installed,
 * and this package's manifest inside the workspace.
 */
const nodeOnly = {
  "node-transport": "@tidegate/transport-node/NodeTransport",
  "node-files": "./src/internal/nodeFiles.ts"
}

/** Gives the files that went in. */
export const bundleCode = async (outdir: string): Promise<ReadonlyArray<string>> => {
  const inputs = await bundleSources(packageRoot, {
    entryPoints: [
      ...entries.map((file) => ({ in: file, out: basename(file, ".ts") })),
      ...Object.entries(nodeOnly).map(([name, source]) => ({ in: source, out: `chunks/${name}` }))
    ],
    outdir,
    external: Object.keys(nodeOnly).map((name) => `#${name}`),
    // Names and short lines are kept: Node prints the class, the stack and the line of an uncaught error.
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 120,
    plugins: [effectPatches, importedBuiltins, oneCoreChunk]
  })
  for (const name of await readdir(join(outdir, "chunks"))) {
    const chunk = join(outdir, "chunks", name)
    await writeFile(chunk, withLazyArrows(await readFile(chunk, "utf8")))
  }
  await writeFile(join(outdir, "chunks", "not-node.js"), "export const layer = undefined\n")
  return inputs
}
