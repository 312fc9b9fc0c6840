/**
 * Checks options as plain JavaScript gives them, where no compiler has.
 */
import * as Either from "effect/Either"
import { editDistance } from "../../unstable/Spelling.ts"

export interface Rule {
  /** Completes "the option … must be". */
  readonly expected: string
  /** The value in the form that the types describe, or undefined where it is wrong. */
  readonly read: (value: unknown) => unknown
  /** For an option that is an object of options. */
  readonly fields?: Rules
}

export type Rules = Readonly<Record<string, Rule>>

const plain = (name: string): string => name.toLowerCase().replace(/[_-]/g, "")

/** The known name of which `name` is a slip. */
const intendedName = (known: ReadonlyArray<string>, name: string): string | undefined =>
  known.find((other) => plain(other) === plain(name)) ??
  known.find((other) => other.length > 5 && editDistance(plain(other), plain(name.slice(0, 40))) <= 1)

/**
 * The options with their values read, and null as unset. A misspelt name is refused. Any other unknown name goes to
 * `onUnknown`, since typed programs may pass an object that holds more. No value is quoted, as it may be a key.
 */
export const readOptions = <O extends object>(
  rules: Rules,
  given: O,
  onUnknown?: (name: string) => void,
  prefix = ""
): Either.Either<O, string> => {
  let options = given
  for (const name in given) {
    const value = given[name]
    if (value === undefined) continue
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (rule === undefined) {
      const intended = intendedName(Object.keys(rules), name)
      if (intended !== undefined) {
        return Either.left(`there is no option ${prefix}${name}. Did you mean ${prefix}${intended}?`)
      }
      onUnknown?.(prefix + name)
      continue
    }
    let read = value === null ? undefined : rule.read(value)
    if (read === undefined && value !== null)
      return Either.left(`the option ${prefix}${name} must be ${rule.expected}.`)
    if (read !== undefined && rule.fields !== undefined) {
      const inner = readOptions(rule.fields, read as object, onUnknown, `${prefix}${name}.`)
      if (Either.isLeft(inner)) return Either.left(inner.left)
      read = inner.right
    }
    if (read !== value) options = { ...options, [name]: read }
  }
  return Either.right(options)
}
