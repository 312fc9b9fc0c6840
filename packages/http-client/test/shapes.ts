/**
 * Random schemas, each with values that mostly fit it, and random damage to a value.
 */
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import * as Schema from "effect/Schema"

const shape = (schema, ...values) => ({ schema, values: fc.constantFrom(...values) })

const scraps = [null, undefined, 0, 1, -1.5, "", "a", "1", " a ", true, [], [1], {}, { a: 1 }]

const plainLeaves = [
  shape(Schema.Number, 0, 1, -1.5),
  shape(Schema.String, "", "a", "1"),
  shape(Schema.Boolean, true, false),
  shape(Schema.Null, null),
  shape(Schema.Literal("a"), "a"),
  shape(Schema.Literal("b"), "b"),
  shape(Schema.Literal(1, true, null), 1, true, null),
  shape(Schema.Enums({ A: "a", One: 1 }), "a", 1),
  shape(Schema.Int, 1, 1.5),
  shape(Schema.NonEmptyString, "a", ""),
  shape(Schema.Struct({}), 1, "a", [], {}),
  shape(Schema.Never, 0)
]

const changingLeaves = [
  shape(Schema.NumberFromString, "1", "a"),
  shape(Schema.Trim, "a", " a "),
  shape(Schema.Unknown, ...scraps),
  shape(Schema.Void, undefined, 1),
  shape(Schema.UndefinedOr(Schema.Number), undefined, 1),
  shape(Schema.TemplateLiteral("a", Schema.Number), "a1", "a"),
  shape(Schema.Number.annotations({ decodingFallback: () => Effect.succeed(7) }), 1, "a"),
  shape(Schema.Struct({ a: Schema.optionalWith(Schema.Number, { default: () => 7 }) }), {}, { a: 1 }),
  shape(Schema.Struct({ a: Schema.Number }).annotations({ parseOptions: { onExcessProperty: "ignore" } }), {
    a: 1,
    b: 2
  }),
  shape(Schema.Record({ key: Schema.NonEmptyString, value: Schema.Number }), { a: 1, "": "a" }),
  shape(Schema.Tuple([Schema.Number], Schema.String, Schema.Boolean), [1, true], [1, "a", true], [1, "a"]),
  shape(Schema.Struct({ constructor: Schema.optional(Schema.Number) }), {}, { constructor: 1 })
]

const presences = {
  required: (schema) => schema,
  optional: Schema.optional,
  exact: (schema) => Schema.optionalWith(schema, { exact: true })
}

const structOf = (fields, index) => {
  const signatures = Object.fromEntries(
    fields.map(([name, presence, { schema }]) => [name, presences[presence](schema)])
  )
  const entries = fields.map(([name, , { values }]) => fc.tuple(fc.constant(name), values))
  const extra = fc.tuple(fc.constant("extra"), index?.values ?? fc.constantFrom(...scraps))
  return {
    schema: Schema.Struct(signatures, ...(index ? [{ key: Schema.String, value: index.schema }] : [])),
    values: fc
      .tuple(...entries, extra)
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length - 1 }))
      .map(Object.fromEntries)
  }
}

const treeOf = (leaf) => {
  const schema = Schema.Struct({ a: Schema.NullOr(leaf.schema), b: Schema.Array(Schema.suspend(() => schema)) })
  const level = (below) => fc.record({ a: leaf.values, b: below }, { noNullPrototype: true })
  return { schema, values: level(fc.array(level(fc.constant([])), { maxLength: 2 })) }
}

/** Without `mayChange`, Schema either refuses a value or gives it back as it is. */
export const shapes = ({ mayChange }, depth = 3) => {
  const leaf = fc.constantFrom(...plainLeaves, ...(mayChange ? changingLeaves : []))
  if (depth === 0) return leaf
  const inner = shapes({ mayChange }, depth - 1)
  const field = fc.tuple(fc.constantFrom("a", "b", "kind", "0"), fc.constantFrom(...Object.keys(presences)), inner)
  const fields = fc.uniqueArray(field, { selector: ([name]) => name, minLength: 1, maxLength: 3 })
  return fc.oneof(
    { arbitrary: leaf, weight: 2 },
    { arbitrary: fields.map((fields) => structOf(fields)), weight: 2 },
    fc.tuple(fields, inner).map(([fields, index]) => structOf(fields, index)),
    inner.map((index) => structOf([], index)),
    inner.map(({ schema, values }) => ({ schema: Schema.Array(schema), values: fc.array(values, { maxLength: 3 }) })),
    fc.tuple(inner, inner, fc.boolean()).map(([first, second, hasRest]) => ({
      schema: hasRest
        ? Schema.Tuple([first.schema], second.schema)
        : Schema.Tuple(first.schema, Schema.optionalElement(second.schema)),
      values: fc.tuple(first.values, fc.array(second.values, { maxLength: 2 })).map(([head, tail]) => [head, ...tail])
    })),
    {
      arbitrary: fc.array(inner, { minLength: 2, maxLength: 3 }).map((members) => ({
        schema: Schema.Union(...members.map(({ schema }) => schema)),
        values: fc.oneof(...members.map(({ values }) => values))
      })),
      weight: 2
    },
    inner.map(({ schema, values }) => ({
      schema: schema.pipe(Schema.filter((value) => String(JSON.stringify(value)).length % 3 > 0)),
      values
    })),
    inner.map(({ schema, values }) => ({ schema: Schema.suspend(() => schema), values })),
    inner.map(treeOf)
  )
}

/** A copy with one change at any depth: a part replaced, dropped or added, or the order turned around. */
export const mutated = (value) => {
  const scrap = fc.constantFrom(...scraps)
  if (typeof value !== "object" || value === null) return scrap
  const entries = Object.entries(value)
  const rebuild = (entries) => (Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries))
  const added = fc.tuple(fc.constantFrom("a", "other", "__proto__", "constructor"), scrap)
  const here = fc.oneof(
    scrap,
    added.map((entry) => rebuild([...entries, entry])),
    fc.nat(entries.length).map((index) => rebuild(entries.toSpliced(index, 1))),
    fc.constant(rebuild(entries.toReversed()))
  )
  if (entries.length === 0) return here
  const below = fc.nat(entries.length - 1).chain((index) => {
    const [name, part] = entries[index]
    return mutated(part).map((changed) => rebuild(entries.with(index, [name, changed])))
  })
  return fc.oneof(here, { arbitrary: below, weight: 2 })
}
