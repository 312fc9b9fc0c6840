/**
 * The shape of a JSON value, and the paths that lead into one: `Coin.tickers[].market`, with `{}` for a map's values.
 */
export type Shape =
  | { readonly kind: "string" | "number" | "boolean" | "unknown" }
  | { readonly kind: "named"; readonly name: string }
  | { readonly kind: "list" | "map"; readonly item: Shape }
  | { readonly kind: "union"; readonly members: ReadonlyArray<Shape> }
  /** The first element is a time, and the others may be null. */
  | { readonly kind: "point"; readonly elements: Readonly<Record<string, Shape>> }
  | {
      readonly kind: "object"
      readonly fields: Readonly<Record<string, Shape>>
      /** It has further keys that callers need to read. */
      readonly isOpen?: boolean
      /** Doc comments, by field. */
      readonly docs?: Readonly<Record<string, string | undefined>>
    }

/** A shape or a parameter as TypeScript: its plain type, and its schema. */
export interface Printed {
  readonly type: string
  readonly schema: string
}

export const text: Shape = { kind: "string" }
export const number: Shape = { kind: "number" }
export const named = (name: string): Shape => ({ kind: "named", name })
export const list = (item: Shape): Shape => ({ kind: "list", item })
export const map = (item: Shape): Shape => ({ kind: "map", item })
export const object = (...fields: ReadonlyArray<Readonly<Record<string, Shape>>>): Shape => ({
  kind: "object",
  fields: Object.assign({}, ...fields)
})

const membersOf = (shape: Shape) => (shape.kind === "union" ? shape.members : [shape])

/** A shape that takes whatever either takes. */
export const merge = (a: Shape, b: Shape): Shape => {
  if (a.kind === "object" && b.kind === "object") {
    const fields = { ...a.fields }
    for (const [name, shape] of Object.entries(b.fields)) fields[name] = merge(a.fields[name] ?? shape, shape)
    return { ...a, ...b, fields }
  }
  if ((a.kind === "list" || a.kind === "map") && a.kind === b.kind) return { ...a, item: merge(a.item, b.item) }
  const members = [
    ...new Map([...membersOf(a), ...membersOf(b)].map((shape) => [JSON.stringify(shape), shape])).values()
  ]
  return members.length === 1 ? a : { kind: "union", members }
}

/** Rebuilds a shape from its leaves up. */
export const rewrite = (shape: Shape, path: string, change: (shape: Shape, path: string) => Shape): Shape => {
  if (shape.kind === "list" || shape.kind === "map") {
    return change({ ...shape, item: rewrite(shape.item, path + (shape.kind === "list" ? "[]" : "{}"), change) }, path)
  }
  if (shape.kind !== "object") return change(shape, path)
  const fields = Object.entries(shape.fields).map(([name, field]) => [name, rewrite(field, `${path}.${name}`, change)])
  return change({ ...shape, fields: Object.fromEntries(fields) }, path)
}

/** In a pattern, `*` is part of one step, `**` is any steps, and `(a|b)` is either. */
export const matches = (pattern: string, path: string): boolean => {
  const source = pattern.replace(/[.[\]{}]/g, "\\$&").replace(/\*+/g, (stars) => (stars === "*" ? "\\w*" : ".*"))
  return new RegExp(`^(?:${source})$`).test(path)
}
