/**
 * The names that the root package exports, for `api/tidegate.txt`. Their types are listed with the packages that
 * declare them.
 */
import { readFileSync } from "node:fs"
import { basename, dirname, join } from "node:path"
import { entries } from "./layout.ts"

const exportStatements = /^export (type )?(?:\{([^}]*)\}|\*(?: as (\w+))? from "([^"]+)"|(?:const )?(\w+))/gm

interface Export {
  readonly name: string
  readonly isType: boolean
  /** Of a namespace that this package declares. */
  readonly source?: string | undefined
}

const exportsOf = (file: string): ReadonlyArray<Export> =>
  [...readFileSync(file, "utf8").matchAll(exportStatements)].flatMap(([, type, list, namespace, from, declared]) => {
    const source = from?.startsWith(".") ? join(dirname(file), from) : undefined
    if (namespace === undefined && source !== undefined) return exportsOf(source)
    return (list ?? namespace ?? declared ?? "").split(",").map((item) => {
      const words = item.trim().split(/\s+/)
      return { name: words.at(-1) ?? "", isType: type !== undefined || words[0] === "type", source }
    })
  })

const section = (title: string, exports: ReadonlyArray<Export>): string =>
  [`## ${title}`, ...new Set(exports.map(({ name, isType }) => `${isType ? "type" : "const"} ${name}`).sort())].join(
    "\n"
  )

export const listSurface = (): string => {
  const namespaces = new Map(entries.flatMap(exportsOf).map(({ name, source }) => [name, source]))
  return [
    ...entries.map((file) => section(`tidegate/${basename(file, ".ts")}`.replace("/index", ""), exportsOf(file))),
    ...[...namespaces].flatMap(([name, source]) => (source === undefined ? [] : section(name, exportsOf(source))))
  ].join("\n\n")
}
