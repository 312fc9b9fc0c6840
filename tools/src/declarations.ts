/**
 * The public surface of a built library, as text.
 */
import { createHash } from "node:crypto"
import { readdirSync } from "node:fs"
import { dirname, join } from "node:path"
import { type Package, read } from "./workspace.ts"

// The types of the larger schemas run to pages. A digest still shows that one has changed.
const longestListed = 2500

const statementsOf = (file: string): ReadonlyArray<string> =>
  read(file)
    .replace(/^ *\/\*\*.*?\*\/\n|^\/\/#[^\n]*/gms, "")
    .split(/^(?=export |import |declare |type |interface )/m)
    .map((statement) => statement.trim())
    .filter((statement) => statement !== "" && statement !== "export {};")

const shorten = (statement: string): string =>
  statement.length <= longestListed
    ? statement
    : `${/^[\w$ ]+/.exec(statement)?.[0].trim()} … ${createHash("sha256").update(statement).digest("hex").slice(0, 12)}`

const nameOf = (statement: string): string | undefined =>
  /^(?:export )?(?:declare )?(?:const|class|interface|type|function) ([\w$]+)/.exec(statement)?.[1]

/** What a public module takes from `internal/` is public too. */
const borrowedBy = (file: string, statement: string): ReadonlyArray<string> => {
  const [, clause, path] = /^(?:import|export) (.*) from "(\.\/internal\/.*)\.[jt]s";$/s.exec(statement) ?? []
  if (clause === undefined) return []
  const names: ReadonlyArray<string> = clause.match(/[\w$]+/g) ?? []
  return statementsOf(join(dirname(file), `${path}.d.ts`)).filter((declaration) => {
    const name = nameOf(declaration)
    return name !== undefined && (clause.includes("*") || names.includes(name.replace(/_base$/, "")))
  })
}

export const listDeclarations = ({ folder }: Package): string =>
  readdirSync(join(folder, "src"))
    .filter((file) => file.endsWith(".ts"))
    .sort()
    .map((source) => {
      const module = source.slice(0, -3)
      const file = join(folder, "dist", `${module}.d.ts`)
      const statements = statementsOf(file).flatMap((statement) => [
        ...(statement.startsWith("import ") ? [] : [statement]),
        ...borrowedBy(file, statement)
      ])
      return [`## ${module}`, ...new Set(statements.map(shorten))].join("\n").replaceAll("    ", "  ")
    })
    .join("\n\n")
