/**
 * Takes from a setting's value what env files, shells and the clipboard leave around it.
 */
const invisible = /\p{Cf}/gu
// Not before a digit, as in the account "team #1".
const comment = /(?:^#\s|\s#(?!\d)).*$/s
const quoted = /^(?:"(.*?)"|'(.*?)'|`(.*?)`|[“„](.*?)[”“]|‘(.*?)’)\s*[;,]?\s*(?:#.*)?$/s
const escapedLineEnd = /(?:\\[rn]){1,2}$/

// Nothing that a user sets is longer, and the patterns above are not made for megabytes.
const longestTidied = 10_000

export const tidySetting = (name: string, value: string): string => {
  if (value.length > longestTidied) return value.trim()
  const text = value.replace(invisible, "").trim()
  const [assignment = "", assigned] = /^(?:export\s+)?(\w+)\s*=\s*/.exec(text) ?? []
  const bare = assigned === name ? text.slice(assignment.length) : text
  const inner = quoted.exec(bare)?.slice(1).join("")
  return inner === undefined ? bare.replace(comment, "").replace(escapedLineEnd, "").trim() : tidySetting(name, inner)
}

/** What is wrong with a value that only stands for the real one. It never quotes the value, which may be a key. */
export const placeholderProblem = (text: string): string | undefined => {
  if (/^(?:\$[A-Z][A-Z_\d]*|\$\{.*\}|\$\(.*\)|%\w+%)$/.test(text)) {
    return "it holds a reference that was not expanded. Set it to the value itself."
  }
  return /^["'“”‘’]|["'“”‘’]$/.test(text) && !/["'“”‘’]/.test(text.slice(1, -1))
    ? "it has a quote at one end. Remove the quote."
    : undefined
}
