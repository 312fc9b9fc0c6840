/**
 * The facts that the SDK's types and the client's schemas can both state.
 */

/** A type, with the members of a union laid over each other. */
export interface Outline {
  /** Of `string`, `number`, `boolean`, `null`, `list`, `object` and `unknown`. */
  readonly kinds: ReadonlyArray<string>
  /** The client's name for it. */
  readonly name?: string | undefined
  /** The only values that it takes, as text. */
  readonly values?: ReadonlyArray<string> | undefined
  readonly fields?: Fields | undefined
  /** What a list holds. */
  readonly item?: Outline | undefined
  /** What any other key of an object holds. */
  readonly rest?: Outline | undefined
}

export type Fields = ReadonlyMap<string, Outline & { readonly isRequired: boolean }>

export interface RouteOutline {
  readonly path: string
  readonly query: Fields
  readonly response: Outline
}

const overlay = (a: Outline | undefined, b: Outline | undefined) => (a && b ? unionOf([a, b]) : (a ?? b))

export const unionOf = (members: ReadonlyArray<Outline>): Outline => {
  const given = members.filter(({ kinds }) => kinds.some((kind) => kind !== "null"))
  const fields = given.flatMap(({ fields }) => (fields ? [...fields] : []))
  return {
    kinds: [...new Set(members.flatMap(({ kinds }) => kinds))],
    name: given.find(({ name }) => name)?.name,
    values: given.every(({ values }) => values) ? given.flatMap(({ values = [] }) => values) : undefined,
    fields: fields.length > 0 ? new Map(fields) : undefined,
    item: given.map(({ item }) => item).reduce(overlay, undefined),
    rest: given.map(({ rest }) => rest).reduce(overlay, undefined)
  }
}
