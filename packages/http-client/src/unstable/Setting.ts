/**
 * Settings as people type them. `docker --env-file`, systemd, `cmd.exe` and editors leave quotes, comments, line ends
 * and byte-order marks around a value, where a shell would have taken them away.
 */
import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Either from "effect/Either"
import { identity } from "effect/Function"

const invisible = /\p{Cf}/gu
const assignment = /^(?:export\s+)?(\w+)\s*=\s*/
const quoted = /^(?:"(.*?)"|'(.*?)'|`(.*?)`|[“„](.*?)[”“]|‘(.*?)’|\\"(.*?)\\")\s*(?:[;,]\s*)?(?:#.*)?$/s
// "team #2" is a name, and a "#" inside a word may be part of a password.
const comment = /^#\s.*|\s#(?!\d).*/s
// A Windows path may end the same way.
const escapedLineEnd = /^([^\\]*)(?:\\[rn]){1,2}$/

// No real setting is longer, and the patterns are not made for megabytes.
const longestCleaned = 10_000

/** The value without white space, invisible characters, quotes, a trailing comment, or `name=` in front. */
export const clean = (typed: string, name?: string): string => {
  if (typed.length > longestCleaned) return typed.trim()
  const value = typed
    .replace(invisible, "")
    .trim()
    .replace(assignment, (whole, assigned) => (assigned === name ? "" : whole))
  const inner = quoted.exec(value)?.slice(1).join("")
  if (inner === undefined) return value.replace(comment, "").trim().replace(escapedLineEnd, "$1")
  // Inside quotes, a "#" is a part of the value.
  return comment.test(inner) && !quoted.test(inner) ? inner.trim() : clean(inner, name)
}

/** The cleaned value, or undefined where it is unset or empty. */
export const text = (name: string): Config.Config<string | undefined> =>
  Config.string(name).pipe(
    // The first name in a file gets its byte-order mark.
    Config.orElse(() => Config.string(`\uFEFF${name}`)),
    Config.withDefault(""),
    Config.map((typed) => clean(typed, name) || undefined)
  )

/** Like {@link text}, then parsed. `expected` completes "Set it to …" where `parse` gives undefined. */
export const parsed = <A>(
  name: string,
  parse: (value: string) => A | undefined,
  expected: string
): Config.Config<A | undefined> =>
  Config.mapOrFail(text(name), (value) =>
    value === undefined
      ? Either.right(undefined)
      : Either.fromNullable(parse(value), () =>
          ConfigError.InvalidData([name], `${name} is ${JSON.stringify(value)}. Set it to ${expected}.`)
        )
  )

const mistakes: ReadonlyArray<readonly [RegExp, string]> = [
  [
    /^(\$\{.*\}|\$\(.*\)|\$[A-Z][A-Z_\d]*|%\w+%)$/,
    "it holds a reference that was not expanded. Set it to the value itself."
  ],
  [/^<.*>$/, "it is a placeholder in angle brackets. Set it to the value itself."],
  [/^["'“”‘’][^"'“”‘’]*$|^[^"'“”‘’]*["'“”‘’]$/, "it has a quote at one end. Remove the quote."],
  [/[\r\n]/, "it holds a line break. Copy it again."]
]

/** What is wrong with a cleaned value that cannot be the real one, and the remedy. It never shows the value. */
export const problemOf = (value: string): string | undefined => mistakes.find(([pattern]) => pattern.test(value))?.[1]

/** How the remedy for a spent budget names its setting. A program with a flag that overrides it names the flag too. */
export class BudgetLabel extends Context.Reference<BudgetLabel>()("@tidegate/http-client/BudgetLabel", {
  defaultValue: (): ((setting: string) => string) => identity
}) {}
