import * as Predicate from "effect/Predicate"

export const isPlain = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype

/** A plain object, or an instance of a class that is neither built in nor one of Effect's own. */
const isRecord = (value: object): value is Readonly<Record<string, unknown>> =>
  isPlain(value) || (Object.prototype.toString.call(value) === "[object Object]" && !("pipe" in value))

type Convert = (value: unknown, name: string) => unknown

const mapChildren = (parent: object, convert: Convert): object => {
  if (Array.isArray(parent)) {
    let copy: Array<unknown> | undefined
    for (let index = 0; index < parent.length; index++) {
      const item = convert(parent[index], "")
      if (Object.is(item, parent[index])) continue
      copy ??= [...parent]
      copy[index] = item
    }
    return copy ?? parent
  }
  if (parent instanceof Map) {
    let copy: Map<unknown, unknown> | undefined
    for (const [key, value] of parent) {
      const item = convert(value, "")
      if (Object.is(item, value)) continue
      copy ??= new Map(parent)
      copy.set(key, item)
    }
    return copy ?? parent
  }
  if (!isRecord(parent)) return parent
  let copy: Record<string, unknown> | undefined
  for (const name of Object.keys(parent)) {
    const value = parent[name]
    const item = convert(value, name)
    if (Object.is(item, value)) continue
    copy ??= { ...parent }
    copy[name] = item
  }
  return copy === undefined ? parent : Object.setPrototypeOf(copy, Object.getPrototypeOf(parent))
}

/**
 * A function that replaces values at any depth, and copies only the objects on the way to one. `replace` gives undefined
 * for a value that stays, and is given the means to go on inside its own.
 */
export const replacing =
  (replace: (value: object, name: string, inner: (value: unknown) => unknown) => unknown) =>
  (root: unknown): unknown => {
    const parents: Array<object> = []
    const convert = (value: unknown, name = ""): unknown => {
      if (!Predicate.isObjectKeyword(value) || parents.includes(value)) return value
      parents.push(value)
      const replaced = replace(value, name, convert)
      const converted = replaced === undefined ? mapChildren(value, convert) : replaced
      parents.pop()
      return converted
    }
    return convert(root)
  }
