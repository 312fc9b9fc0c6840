/**
 * The kinds of parameter that the generated routes take.
 */
import * as Schema from "effect/Schema"

// An empty filter is no filter: `ids=` would answer with the top coins.
export const text = Schema.NonEmptyString
export const texts = Schema.Array(text)
export const flag = Schema.Boolean
export const integer = Schema.Int
export const number = Schema.Finite

/** A method's parameters under their name in `Params`. The schema is built on first use. */
export const named = <A>(build: () => Schema.Schema.AnyNoContext & { readonly Type: A }): Schema.Schema<A, unknown> =>
  Schema.suspend(build)

const saying = (expected: string) => ({
  message: ({ actual }: { readonly actual: unknown }) => ({
    message: `Expected ${expected}, actual ${typeof actual === "string" ? JSON.stringify(actual) : String(actual)}`,
    override: true
  })
})

export const oneOf = <const Values extends readonly [string | number, ...Array<string | number>]>(
  ...values: Values
): Schema.Schema<Values[number]> =>
  Schema.Literal(...values).annotations(saying(`one of ${values.map((value) => JSON.stringify(value)).join(", ")}`))

export const someOf = <const Values extends readonly [string, ...Array<string>]>(
  ...values: Values
): Schema.Schema<ReadonlyArray<Values[number]>> => Schema.Array(oneOf(...values))

export const count = (max?: number): Schema.Schema<number> =>
  Schema.Int.pipe(Schema.between(1, max ?? Number.MAX_SAFE_INTEGER)).annotations(
    saying(`a whole number from 1${max === undefined ? "" : ` to ${max}`}`)
  )

export const countOrMax: Schema.Schema<number | "max"> = Schema.Union(count(), Schema.Literal("max")).annotations(
  saying('a whole number from 1, or "max"')
)

const mostTokens = 50

export const tokens: Schema.Schema<ReadonlyArray<string>> = Schema.Array(
  Schema.String.pipe(Schema.pattern(/^[^\s:]+:\S/)).annotations(saying('network:address, such as "eth:0xc02a…"'))
).pipe(
  Schema.filter(
    ({ length }) => length <= mostTokens || `Expected at most ${mostTokens} tokens, actual ${length}. Split the list`
  )
)

// Anything larger is a time in milliseconds, which the server would read as the far future.
const seconds = Schema.Int.pipe(Schema.between(0, 1e11))

export const time: Schema.Schema<number | Date, number> = Schema.Union(
  seconds,
  Schema.transform(seconds, Schema.ValidDateFromSelf, {
    decode: (value) => new Date(value * 1000),
    encode: (date) => Math.floor(date.getTime() / 1000)
  })
).annotations(saying("a Date or whole Unix seconds (not milliseconds)"))

export const bothEnds = <A extends { readonly from?: unknown; readonly to?: unknown }, I>(
  params: Schema.Schema<A, I>
): Schema.Schema<A, I> =>
  params.pipe(
    Schema.filter(({ from, to }) => (from === undefined) === (to === undefined) || "Give both from and to, or neither")
  )

/** The start of a day in milliseconds, or NaN. The Demo specification puts the day first, and the Pro one the year. */
export const parseDay = (day: string): number => {
  const iso = day.replace(/^(\d\d)-(\d\d)-(\d{4})$/, "$3-$2-$1")
  const start = Date.parse(`${iso}T00:00:00Z`)
  return !Number.isNaN(start) && new Date(start).toISOString().slice(0, 10) === iso ? start : Number.NaN
}

export const day: Schema.Schema<string> = Schema.String.pipe(
  Schema.filter((value) => !Number.isNaN(parseDay(value)))
).annotations(saying("a day as dd-mm-yyyy or yyyy-mm-dd"))
