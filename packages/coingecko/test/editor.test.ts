import { execFileSync } from "node:child_process"
import { mkdtempSync, symlinkSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import { assert, beforeAll, describe, it } from "@effect/vitest"
import { inject } from "vitest"
import { routesOf } from "./fixtures.ts"
import { folder } from "./specCheck.ts"

const require = createRequire(import.meta.url)
const ts: typeof import("@typescript/typescript6") = require("@typescript/typescript6")

const lookups = ["markets", "prices", "tokenPrices", "market", "price"].map((name) => `lookup.${name}`)
const methods = [...routesOf().map(({ method }) => method), ...lookups]
const forms = ["effect", "promise"]

/** Lines of a user's program, with `§` where the pointer rests. */
const hovers = {
  parameter: 'coins.marketChartRange({ id: "a", vs_currency: "usd", §from: 1, to: 2 })',
  walk: 'onchain.wallets.balances.items({ address: "a", networks: ["eth"], §per_page: 1 })',
  lookup: 'lookup.markets({ ids: ["a"], §vs_currency: "usd" })',
  method: "global.§fearAndGreedChart({ days: 1 })"
}
const lines = forms.flatMap((form) => [
  ...Object.values(hovers).map((hover) => `${form}.${hover}`),
  ...methods.map((method) => `${form}.${method.replace(/\w+$/, "§$&")}(params)`),
  `resultOf(${form}.coins.markets(markets))[0].§ath_change_percentage`,
  `resultOf(${form}.onchain.pools.get(params)).data.attributes.§reserve_in_usd`
])

const preamble = `import type { Effect } from "effect/Effect"
import type { CoinGecko, Params } from "./dist/index.js"
declare const effect: CoinGecko.Service
declare const promise: Awaited<ReturnType<typeof CoinGecko.makePromise>>
declare const params: never
declare const markets: Params.CoinsMarkets
declare const resultOf: <A>(call: Effect<A, unknown> | Promise<A>) => A
`

/** A language service over the declarations that the build emits. */
const openEditor = () => {
  const project = mkdtempSync(join(inject("scratch"), "editor-"))
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin/tsc")
  const emit = ["--emitDeclarationOnly", "--outDir", join(project, "dist"), "--customConditions", "@tidegate/source"]
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json", ...emit], { cwd: folder })
  symlinkSync(join(folder, "node_modules"), join(project, "node_modules"), "junction")
  writeFileSync(join(project, "package.json"), '{ "type": "module" }')
  const [file, program] = [join(project, "main.ts"), preamble + lines.join("\n").replaceAll("§", "")]
  writeFileSync(file, program)
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], customConditions: ["@tidegate/source"] }
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? "")
  })
  return (line: string) => {
    const at = program.indexOf(line.replace("§", "")) + line.indexOf("§")
    const { displayParts, documentation } = service.getQuickInfoAtPosition(file, at) ?? {}
    return { type: ts.displayPartsToString(displayParts), doc: ts.displayPartsToString(documentation) }
  }
}

describe("an editor", () => {
  let hover: ReturnType<typeof openEditor>
  beforeAll(() => {
    hover = openEditor()
  })

  it.each(forms)("shows the comments of parameters, methods and fields: %s", (form) => {
    const docOf = (line: string) => hover(`${form}.${line}`).doc
    assert.include(docOf(hovers.parameter), "Unix seconds")
    assert.include(docOf(hovers.walk), "up to 100")
    assert.include(docOf(hovers.lookup), "The currency")
    assert.match(docOf(hovers.method), /paid plan.*one third-party client/s)
    assert.include(hover(`resultOf(${form}.coins.markets(markets))[0].§ath_change_percentage`).doc, "in percent")
    assert.include(hover(`resultOf(${form}.onchain.pools.get(params)).data.attributes.§reserve_in_usd`).doc, "dollars")
  })

  it.each(forms)("shows every method with a comment, and its parameters and result by name: %s", (form) => {
    const shown = methods.map((method) => ({ method, ...hover(`${form}.${method.replace(/\w+$/, "§$&")}(params)`) }))
    assert.isEmpty(shown.filter(({ type }) => /[{]|\bany\b/.test(type) || type.length > 350))
    // TypeScript shows no member's comment in a call that picks one of several overloads.
    assert.isEmpty(shown.filter(({ type, doc }) => doc === "" && !type.includes("overload")))
    assert.match(
      shown.find(({ method }) => method === "coins.markets").type,
      /params: (Params\.)?CoinsMarkets,.*Market\[\]/
    )
  })
})
