/**
 * Tagged errors that Effect 4 can `yield*`.
 */
import * as Effect from "effect/Effect"
import * as Effectable from "effect/Effectable"

// An error keeps its own ways of printing.
const printers: ReadonlyArray<PropertyKey> = ["toString", "toJSON", Symbol.for("nodejs.util.inspect.custom")]

const prototypes = new WeakMap<object, object>()

/** It extends the error's own class, so `instanceof` and a computed `message` still work. */
const yieldable = (base: object): object => {
  const known = prototypes.get(base)
  if (known !== undefined) return known
  const members = Effectable.Prototype<Effect.Effect<never, unknown>>({
    label: "TidegateError",
    evaluate() {
      return Effect.fail(this)
    }
  })
  for (const name of printers) Reflect.deleteProperty(members, name)
  const prototype = Object.assign(Object.create(base), members)
  prototypes.set(base, prototype)
  return prototype
}

/** A copy of an error, or of the fields of one, whose fields have gone through `convert`. */
export const toYieldable = (source: { readonly _tag: unknown }, convert: (value: unknown) => unknown): Error => {
  const isError = source instanceof Error
  const error = Object.setPrototypeOf(new Error(), yieldable(isError ? Object.getPrototypeOf(source) : Error.prototype))
  const define = (name: PropertyKey, value: unknown, enumerable = false): void =>
    Object.defineProperty(error, name, { value, enumerable, writable: true, configurable: true })
  if (!isError) define("name", source._tag)
  for (const name of Reflect.ownKeys(source)) {
    const isEnumerable = Object.prototype.propertyIsEnumerable.call(source, name)
    if (name !== "stack") define(name, convert(Reflect.get(source, name)), isEnumerable)
  }
  define("stack", isError ? source.stack : `${error.name}: ${error.message}`)
  return error
}
