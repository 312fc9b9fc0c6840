/**
 * Finds cycles between files. Imports of types count: they cost nothing at run time, but a reader still has to follow them.
 */

/** One cycle for each import that leads back to a file which is still being followed. */
export const cyclesIn = (imports: ReadonlyMap<string, ReadonlyArray<string>>): ReadonlyArray<ReadonlyArray<string>> => {
  const visited = new Set<string>()
  const visit = (file: string, path: ReadonlyArray<string>): ReadonlyArray<ReadonlyArray<string>> => {
    if (path.includes(file)) return [[...path.slice(path.indexOf(file)), file]]
    if (visited.has(file)) return []
    visited.add(file)
    return [...new Set(imports.get(file))].flatMap((next) => visit(next, [...path, file]))
  }
  return [...imports.keys()].flatMap((file) => visit(file, []))
}
