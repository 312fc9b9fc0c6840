/**
 * The few changes to the library's own copy of Effect 3. The build fails where one finds nothing to change.
 */
import { readFile } from "node:fs/promises"
import type { Plugin } from "esbuild"

const patches = [
  // Every copy of Effect 3 keeps its state, and the running fiber, under the same two keys of `globalThis`.
  { file: /effect[\\/]dist[\\/]esm[\\/]GlobalValue\.js$/, find: /`effect\/GlobalValue`/g, replace: "Symbol($&)" },
  {
    file: /effect[\\/]dist[\\/]esm[\\/]internal[\\/]fiber\.js$/,
    find: /"effect\/FiberCurrent"/g,
    replace: "Symbol($&)"
  },
  // Reading `process.stdout` makes Node load its streams. Only the pretty logger needs it, so it may be left out too.
  {
    file: /effect[\\/]dist[\\/]esm[\\/]internal[\\/]logger\.js$/,
    find: /^(const \w*[pP]rocessStdout\w*) = (.*);$/gm,
    replace: "$1 = /*#__PURE__*/ (() => $2)();"
  },
  // Effect takes a stack trace as it loads, only to learn how to shorten later ones. Node's answer is always yes.
  {
    file: /effect[\\/]dist[\\/]esm[\\/]Utils\.js$/,
    find: /^(const isNotOptimizedAway) = .*;$/gm,
    replace: "$1 = true;"
  }
]

export const effectPatches: Plugin = {
  name: "effect-patches",
  setup: (build) => {
    for (const { file, find, replace } of patches) {
      build.onLoad({ filter: file }, async ({ path }) => {
        const source = await readFile(path, "utf8")
        const contents = source.replace(find, replace)
        if (contents === source) throw new Error(`${path} does not hold ${find}. Find where Effect has moved it.`)
        return { contents }
      })
    }
  }
}
