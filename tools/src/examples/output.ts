/**
 * Compares what a page shows with what was printed.
 */

const tidy = (text: string): string =>
  text
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter((line) => line !== "")
    .map((line) => `${line}\n`)
    .join("")

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")

/** `…` stands for some text in a line, and alone on a line for any lines. The amount of white space does not count. */
export const isShownBy = (shown: string, printed: string): boolean => {
  const lines = tidy(shown).split("\n").slice(0, -1)
  const pattern = lines.map((line) =>
    line === "…" ? "(?:.*\\n)*?" : `${line.split("…").map(literally).join(".*")}\\n`
  )
  return new RegExp(`^${pattern.join("")}$`).test(tidy(printed))
}

/** Throws unless the output is a result, and is what the page shows, if it shows any. */
export const assertOutput = (shown: string | undefined, printed: string, place: string): void => {
  if (shown !== undefined && !isShownBy(shown, printed)) {
    throw new Error(`${place} shows:\n${shown}\nBut it prints:\n${printed}`)
  }
  // A … must not hide a missing value.
  const hole = /\b(undefined|NaN)\b/.exec(printed)?.[0]
  if (hole !== undefined && !shown?.includes(hole)) throw new Error(`${place} prints ${hole}:\n${printed}`)
}
