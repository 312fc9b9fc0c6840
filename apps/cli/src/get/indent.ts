const token = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[{}[\],:]|\s+/g

/** JSON text laid out for reading. It is not parsed, so every number stays as it was written. */
export const indent = (json: string): string => {
  let depth = 0
  const newLine = (): string => `\n${"  ".repeat(depth)}`
  return json.replace(token, (text) => {
    if (text === "{" || text === "[") depth++
    else if (text === "}" || text === "]") depth--
    if (text === "{" || text === "[" || text === ",") return text + newLine()
    if (text === "}" || text === "]") return newLine() + text
    return text === ":" ? ": " : text.trim()
  })
}
