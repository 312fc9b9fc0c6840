/**
 * Names, lists and failures as they stand in notes.
 */

/** Anyone can name a token, so a name in a note is kept short and on one line. */
export const plain = (text: string): string => {
  const line = text.replace(/[\s\p{Cc}\p{Cf}]+/gu, " ").trim()
  return line.length > 80 ? `${[...line].slice(0, 80).join("")}…` : line
}

const longestList = 10

/** The first ten items, and how many more there are. */
export const listed = (items: ReadonlyArray<string>): string =>
  items.slice(0, longestList).join("; ") +
  (items.length > longestList ? `; and ${items.length - longestList} more` : "")

/** Says that a provider failed, and why. */
export const failureNote = (source: string, { message }: { readonly message: string }): string =>
  `${source} failed: ${message.startsWith(`${source} `) ? message.slice(source.length + 1) : message}`
