/**
 * Every generated file, formatted, by its path in the package.
 */
import { execFileSync } from "node:child_process"
import { createRequire } from "node:module"
import { fileURLToPath } from "node:url"
import { digestOf, digestPath } from "./digest.ts"
import { fieldDocs, onchainFieldDocs } from "./fieldDocs.ts"
import { modelOf } from "./model.ts"
import { withNewer } from "./newer.ts"
import { printParams } from "./printParams.ts"
import { printRoutes } from "./printRoutes.ts"
import { printSchemas } from "./printSchemas.ts"
import type { Operation } from "./spec.ts"

const format = (path: string, input: string): string => {
  const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome")
  const cwd = fileURLToPath(new URL("..", import.meta.url))
  return execFileSync(process.execPath, [biome, "format", `--stdin-file-path=${path}`], {
    cwd,
    input,
    encoding: "utf8"
  })
}

export const filesOf = (specified: ReadonlyArray<Operation>): ReadonlyMap<string, string> => {
  const operations = withNewer(specified)
  const model = modelOf(operations)
  const drafts = {
    "src/internal/generated/routes.ts": printRoutes(operations, model),
    "src/internal/generated/params.ts": printParams(operations),
    "src/internal/generated/schemas.ts": printSchemas(model.definitions, fieldDocs),
    "src/internal/generated/onchainSchemas.ts": printSchemas(model.onchainDefinitions, onchainFieldDocs),
    [digestPath]: JSON.stringify(digestOf(specified), null, 2)
  }
  // Biome settles some long calls only on a second pass.
  return new Map(Object.entries(drafts).map(([path, draft]) => [path, format(path, format(path, draft))]))
}
