/**
 * Settings as people type them. `docker --env-file`, systemd, `cmd.exe` and editors leave quotes, comments, line ends
 * and byte-order marks around a value, where a shell would have taken them away.
 */
import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"

const invisibleEnds = /^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu
const quoted = /^(?:"(.*?)"|'(.*?)'|`(.*?)`|[“„](.*?)[”“]|‘(.*?)’|\\"(.*?)\\")\s*[;,]?\s*(?:#.*)?$/s
// "team #2" is a name, and a "#" inside a word may be part of a password.
const comment = /^#\s.*|\s#(?!\d).*/s

const trim = (value: string): string => value.replace(invisibleEnds, "")

const unquote = (value: string): string | undefined => {
  const inner = quoted.exec(value)?.slice(1).join("")
  return inner === undefined ? undefined : (unquote(trim(inner)) ?? trim(inner))
}

/** The value without the white space, invisible characters, quotes and trailing comment around it. */
export const clean = (typed: string): string => {
  const value = trim(typed)
  return unquote(value) ?? trim(value.replace(comment, ""))
}

/** The cleaned value, or undefined where it is unset or empty. */
export const text = (name: string): Config.Config<string | undefined> =>
  Config.string(name).pipe(
    // The first name in a file gets its byte-order mark.
    Config.orElse(() => Config.string(`\uFEFF${name}`)),
    Config.withDefault(""),
    Config.map((typed) => {
      const value = clean(typed)
      return (value.startsWith(`${name}=`) ? clean(value.slice(name.length + 1)) : value) || undefined
    })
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
  [/^(\$\{.*\}|\$\(.*\)|\$[A-Z_]+|%\w+%)$/, "names a variable that nothing has expanded"],
  [/^<.*>$/, "is a placeholder in angle brackets"],
  [/^["'`“”‘’]|["'`“”‘’]$/, "has a quotation mark at one end only"],
  [/[\r\n]|\\[rn]$/, "holds a line break"],
  [/[\p{Cc}\p{Cf}]/u, "holds an invisible character"]
]

/** Like {@link text}, for a key or a URL with a password. An error names the mistake and never shows the value. */
export const secret = (name: string): Config.Config<Redacted.Redacted | undefined> =>
  Config.mapOrFail(text(name), (value) => {
    if (value === undefined) return Either.right(undefined)
    const mistake = mistakes.find(([pattern]) => pattern.test(value))?.[1]
    return mistake === undefined
      ? Either.right(Redacted.make(value))
      : Either.left(ConfigError.InvalidData([name], `${name} ${mistake}. Set it to the value alone.`))
  })
