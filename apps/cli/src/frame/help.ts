/**
 * The text of `--help`: plain, and at most 80 columns wide apart from the examples.
 */
import type { Command } from "../shared/declaration/command.ts"
import { flagsOf, type NamedFlag } from "./flags.ts"

const width = 80

const wrap = (text: string, indent = 0): string => {
  const lines: Array<string> = []
  for (const word of text.split(" ")) {
    const last = lines.at(-1)
    if (last === undefined || indent + last.length + word.length >= width) lines.push(word)
    else lines[lines.length - 1] = `${last} ${word}`
  }
  return lines.join(`\n${" ".repeat(indent)}`)
}

const list = (title: string, rows: ReadonlyArray<readonly [string, string]>): string => {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4
  return [title, ...rows.map(([term, text]) => `  ${term}`.padEnd(indent) + wrap(text, indent))].join("\n")
}

const describe = (flag: NamedFlag): readonly [string, string] => {
  const remarks = [
    flag.fallback === undefined ? "" : ` (default: ${flag.fallback})`,
    flag.isRequired ? " (required)" : "",
    flag.isRepeated ? " (may be repeated)" : ""
  ]
  return [
    `${flag.alias ? `-${flag.alias}, ` : ""}--${flag.name} ${flag.placeholder ?? ""}`.trimEnd(),
    `${flag.help}${flag.choices ? `: ${flag.choices.join(", ")}` : ""}${remarks.join("")}`
  ]
}

/** `path` is the command as typed: `tidegate cache stats`. */
export const helpOf = (command: Command, path: string): string => {
  const isGroup = "commands" in command
  const sections = [
    wrap(`${command.summary}.`),
    `Usage: ${[path, ...(isGroup ? ["COMMAND"] : (command.args ?? [])), "[FLAGS]"].join(" ")}`,
    ...(command.details ?? []).map((paragraph) => wrap(paragraph)),
    isGroup
      ? list(
          "Commands:",
          command.commands.map(({ name, summary }) => [name, summary])
        )
      : list("Flags:", flagsOf(command).map(describe)),
    ...(command.settings
      ? [list("Settings, from the environment (tidegate status tries them):", command.settings)]
      : []),
    ["Examples:", ...command.examples].join("\n  "),
    ...(isGroup ? [`Run ${path} COMMAND --help for a command's flags.`] : [])
  ]
  return `${sections.join("\n\n")}\n`
}
