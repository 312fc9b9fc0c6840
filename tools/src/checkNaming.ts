/**
 * Fails where a program that depends on one provider alone cannot emit its declarations. That happens under pnpm, which
 * hides the core packages, unless the provider re-exports the types that it mentions. It reads the build, so build first.
 */
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { libraries, providers, root, run } from "./workspace.ts"

const calls: Readonly<Record<string, ReadonlyArray<string>>> = {
  coingecko: ["coins.get.reply", "coins.markets.pages", "lookup.markets", "lookup", "coins", "onchain.wallets"],
  ticksupply: ["exports.list.pages", "exports.run", "exports.get"],
  coinranking: ["coins.list.pages", "coins.get"],
  pricefetch: ["price.get.reply", "price.read", "price.readMany"],
  geckoterminal: ["pools.ohlcv.pages", "lookup"],
  dexscreener: ["pairs.search", "lookup"],
  birdeye: ["ohlcv.series", "lookup"]
}

const scratch = mkdtempSync(join(tmpdir(), "tidegate-naming-"))
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }))

const link = (target: string, path: string): void => {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(realpathSync(target), path, "junction")
}

const hidden = join(scratch, "node_modules/.pnpm/all/node_modules/@tidegate")
for (const { name, folder } of libraries) {
  for (const part of ["dist", "package.json"]) cpSync(join(folder, part), join(hidden, name, part), { recursive: true })
}
for (const peer of ["effect", "@effect/platform"]) {
  link(join(root, "node_modules", peer), join(scratch, "node_modules", peer))
}

for (const name of providers) {
  const folder = join(scratch, name)
  link(join(hidden, name), join(folder, "node_modules/@tidegate", name))
  const main = readdirSync(join(hidden, name, "dist")).find((file) => file.toLowerCase() === `${name}.js`)
  const module = main?.slice(0, -".js".length)
  const program = [
    `import * as Main from "@tidegate/${name}/${module}"`,
    "declare const client: Main.Service",
    "export const promised = await Main.makePromise()",
    ...["api.info", "api.get", ...(calls[name] ?? [])].map((call, index) => `export const use${index} = client.${call}`)
  ]
  writeFileSync(join(folder, "main.mts"), program.join("\n"))
  const strictly = ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"]
  run("tsc", [...strictly, "--declaration", "--emitDeclarationOnly", "main.mts"], folder)
}
console.log("Each provider's types can be named through that provider alone.")
