/**
 * Sorts the words of a command line into the command, its flags and its arguments. @effect/cli would take an unknown
 * flag for an argument, and is strict about their order, so it is given only the values to check.
 */
import { parseArgs } from "node:util"
import type { Command, Group, Leaf } from "../shared/declaration/command.ts"
import { quoted, suggestion } from "../shared/terminal/text.ts"
import { flagsOf, type NamedFlag } from "./flags.ts"
import { unknownFlag } from "./unknownFlag.ts"

export interface Invocation {
  readonly _tag: "Run"
  readonly leaf: Leaf
  /** The values of each flag that was given, by its name. */
  readonly given: ReadonlyMap<string, ReadonlyArray<string>>
  readonly args: ReadonlyArray<string>
}

export type Request = { readonly path: string } & (
  | Invocation
  | { readonly _tag: "Help"; readonly command: Command; readonly wasAsked: boolean }
  | { readonly _tag: "Version" }
  | { readonly _tag: "Wrong"; readonly problem: string }
)

const allFlags = (command: Command): ReadonlyArray<NamedFlag> =>
  "commands" in command ? command.commands.flatMap(allFlags) : flagsOf(command)

const tokensOf = (words: ReadonlyArray<string>, flags: ReadonlyArray<NamedFlag>) =>
  parseArgs({
    args: [...words],
    options: Object.fromEntries(
      flags.map(({ name, kind, alias }) => [
        name,
        { type: kind === "toggle" ? ("boolean" as const) : ("string" as const), ...(alias && { short: alias }) }
      ])
    ),
    strict: false,
    tokens: true
  }).tokens

const countProblem = ({ args: names = [] }: Leaf, args: ReadonlyArray<string>): string | undefined => {
  const missing = names.filter((name) => !name.startsWith("[")).slice(args.length)
  if (missing.length > 0) return `Missing ${missing.join(" and ").replace("...", "")}.`
  const extra = names.at(-1)?.includes("...") ? undefined : args[names.length]
  return extra === undefined ? undefined : `Unexpected argument ${quoted(extra)}.`
}

const readLeaf = (leaf: Leaf, words: ReadonlyArray<string>, path: string): Request => {
  const wrong = (problem: string): Request => ({ _tag: "Wrong", path, problem })
  const flags = flagsOf(leaf)
  const given = new Map<string, Array<string>>()
  const args: Array<string> = []
  for (const token of tokensOf(words, flags)) {
    if (token.kind === "positional") args.push(token.value)
    if (token.kind !== "option") continue
    const flag = flags.find(({ name }) => name === token.name)
    if (flag === undefined) {
      const typed = token.rawName.startsWith("--") ? token.rawName : (words[token.index] ?? "")
      return wrong(unknownFlag(typed, flags, leaf.args !== undefined))
    }
    const { value = "" } = token
    if (flag.kind === "toggle") {
      if (token.value !== undefined && !/^(true|false)$/.test(value)) return wrong(`--${flag.name} takes no value.`)
    } else if (value.trim() === "" || (!token.inlineValue && /^-[-a-z]/i.test(value))) {
      return wrong(`--${flag.name} needs a value: --${flag.name} ${flag.placeholder}.`)
    }
    const earlier = given.get(flag.name) ?? []
    if (!flag.isRepeated && earlier.some((other) => other !== value)) return wrong(`--${flag.name} is given twice.`)
    given.set(flag.name, flag.isRepeated ? [...earlier, value] : [value])
  }
  const absent = flags.find(({ name, isRequired }) => isRequired && !given.has(name))
  const problem = countProblem(leaf, args) ?? (absent && `Missing --${absent.name} ${absent.placeholder}.`)
  return problem === undefined ? { _tag: "Run", path, leaf, given, args } : wrong(problem)
}

const read = (command: Command, words: ReadonlyArray<string>, path: string): Request => {
  const flagWords = words.includes("--") ? words.slice(0, words.indexOf("--")) : words
  const wasAsked = flagWords.includes("--help") || flagWords.includes("-h")
  if (flagWords.includes("--version")) return { _tag: "Version", path }
  if (!("commands" in command)) {
    return wasAsked ? { _tag: "Help", path, command, wasAsked } : readLeaf(command, words, path)
  }
  const flags = allFlags(command)
  const tokens = tokensOf(flagWords, flags)
  const word = tokens.find((token) => token.kind === "positional")
  if (word === undefined) return { _tag: "Help", path, command, wasAsked }
  const rest = words.toSpliced(word.index, 1)
  if (word.value === "help") return read(command, ["--help", ...rest], path)
  const child = command.commands.find(({ name }) => name === word.value)
  if (child !== undefined) return read(child, rest, `${path} ${child.name}`)
  // The word may be the value of a flag that is not ours, such as a key.
  const before = tokens.find(({ index }) => index === word.index - 1)
  if (before?.kind === "option" && !flags.some(({ name }) => name === before.name)) {
    return { _tag: "Wrong", path, problem: unknownFlag(before.rawName, flags, false) }
  }
  const names = command.commands.map(({ name }) => name)
  const remedy = suggestion(word.value, names) || ` Use one of ${names.join(", ")}.`
  return { _tag: "Wrong", path, problem: `Unknown command ${quoted(word.value)}.${remedy}` }
}

export const readArgv = (root: Group, words: ReadonlyArray<string>): Request => read(root, words, root.name)
