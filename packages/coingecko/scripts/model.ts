/**
 * Gathers the answers of the specification under our names, and corrects them.
 */
import { corrections } from "./corrections.ts"
import { onchainSchemas, schemas } from "./names.ts"
import { matches, merge, rewrite, type Shape } from "./shape.ts"
import { InputError, type Operation } from "./spec.ts"

export interface Definition {
  readonly name: string
  readonly doc: string
  readonly shape: Shape
  /** Paths from the top of the shape. */
  readonly requires: ReadonlyArray<string>
}

export interface Model {
  readonly definitions: ReadonlyArray<Definition>
  readonly onchainDefinitions: ReadonlyArray<Definition>
  /** By the path of the operation. */
  readonly responses: ReadonlyMap<string, Shape>
}

export const isOnchain = (path: string): boolean => path.startsWith("/onchain/")

export const modelOf = (operations: ReadonlyArray<Operation>): Model => {
  const responses = new Map<string, Shape>()
  const unused = new Set(corrections)

  const correct = (shape: Shape, root: string): Shape =>
    corrections.reduce(
      (shape, correction) =>
        rewrite(shape, root, (part, path) => {
          const changed = matches(correction.at, path) ? correction.change(part) : part
          if (changed !== part) unused.delete(correction)
          return changed
        }),
      shape
    )

  const define = (names: typeof schemas, prefix: string, own: ReadonlyArray<Operation>): ReadonlyArray<Definition> => {
    const gathered = new Map<string, Shape>()
    for (const { component, response, path: route } of own) {
      const named = rewrite(response, component, (shape, path) => {
        const isCompound = ["object", "list", "map", "point"].includes(shape.kind)
        const name = Object.entries(names).find(([, { from }]) => isCompound && matches(from, path))?.[0]
        if (name === undefined) return shape
        gathered.set(name, merge(gathered.get(name) ?? shape, shape))
        return { kind: "named", name }
      })
      responses.set(route, named)
    }
    return Object.entries(names).map(([name, { doc, requires }]) => {
      const shape = gathered.get(name)
      if (shape === undefined) throw new InputError(`${name} in names.ts matches nothing in the specification.`)
      return { name, doc, requires, shape: correct(shape, prefix + name) }
    })
  }

  const definitions = define(
    schemas,
    "",
    operations.filter(({ path }) => !isOnchain(path))
  )
  const onchainDefinitions = define(
    onchainSchemas,
    "Onchain",
    operations.filter(({ path }) => isOnchain(path))
  )
  for (const { at } of unused) throw new InputError(`The correction at ${at} matches nothing. Remove it.`)
  return { definitions, onchainDefinitions, responses }
}
