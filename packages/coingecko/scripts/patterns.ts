/**
 * Looks things up in a table whose keys are patterns, and finds the entries that nothing needs.
 */
import { matches } from "./shape.ts"
import { InputError } from "./spec.ts"

/** Gives `use` the first entry that matches a path. Afterwards, an entry that was never given stops the generator. */
export const withTable = <Entry, A>(
  file: string,
  table: Readonly<Record<string, Entry>>,
  use: (find: (path: string) => Entry | undefined) => A
): A => {
  const patterns = Object.keys(table)
  const unused = new Set(patterns)
  const result = use((path) => {
    const pattern = patterns.find((pattern) => matches(pattern, path))
    if (pattern === undefined) return undefined
    unused.delete(pattern)
    return table[pattern]
  })
  if (unused.size > 0) throw new InputError(`Nothing uses ${[...unused].join(", ")} in ${file}. Remove or mend it.`)
  return result
}
