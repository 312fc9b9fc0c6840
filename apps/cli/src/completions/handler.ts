/**
 * Completion scripts. Each finds the command among the words so far, and then looks up "command:previous word" in one
 * table. Those of @effect/cli would offer its own built-in flags, which this command does not take.
 */
import { flagsOf } from "../frame/flags.ts"
import type { Command, Flags, Group, Handler } from "../shared/declaration/command.ts"
import { usageError } from "../shared/errors.ts"
import { stdout } from "../shared/output/output.ts"
import { quoted } from "../shared/terminal/text.ts"

/** What to offer where the key matches the pattern. */
type Rule = readonly [pattern: string, offer: "file" | ReadonlyArray<string>]

const descend = (command: Command, path: string): ReadonlyArray<readonly [string, Command]> => [
  [path, command],
  ...("commands" in command ? command.commands.flatMap((child) => descend(child, `${path}/${child.name}`)) : [])
]

/** The key is `path:previous word:current word`, and the first match wins. */
const rulesOf = ([path, command]: readonly [string, Command]): ReadonlyArray<Rule> => {
  if ("commands" in command) {
    return [
      [`${path}:*:-*`, ["--help", "--version"]],
      [`${path}:*`, command.commands.map(({ name }) => name)]
    ]
  }
  const flags = flagsOf(command)
  const values = flags
    .filter(({ kind }) => kind !== "toggle")
    .flatMap(({ name, alias, kind, choices = [] }) =>
      [`--${name}`, ...(alias ? [`-${alias}`] : [])].map(
        (word): Rule => [`${path}:${word}:*`, kind === "file" ? kind : choices]
      )
    )
  return [...values, [`${path}:*:-*`, flags.map(({ name }) => `--${name}`)], [`${path}:*`, command.completes ?? []]]
}

const cases = (rules: ReadonlyArray<Rule>, line: (pattern: string, offer: Rule[1]) => string): string =>
  rules.map(([pattern, offer]) => `    ${line(pattern, offer)}`).join("\n")

type Script = (paths: ReadonlyArray<string>, rules: ReadonlyArray<Rule>) => string

const bash: Script = (paths, rules) => `_tidegate() {
  local at=tidegate word current=\${COMP_WORDS[COMP_CWORD]}
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case "$at/$word" in ${paths.join("|")}) at=$at/$word ;; esac
  done
  COMPREPLY=()
  case "$at:\${COMP_WORDS[COMP_CWORD-1]}:$current" in
${cases(rules, (pattern, offer) =>
  offer === "file"
    ? `${pattern}) compopt -o default 2>/dev/null ;;`
    : `${pattern}) COMPREPLY=($(compgen -W "${offer.join(" ")}" -- "$current")) ;;`
)}
  esac
}
complete -F _tidegate tidegate
`

const zsh: Script = (paths, rules) => `#compdef tidegate
_tidegate() {
  local at=tidegate word
  for word in "\${(@)words[2,CURRENT-1]}"; do
    case "$at/$word" in ${paths.join("|")}) at=$at/$word ;; esac
  done
  case "\${at}:\${words[CURRENT-1]}:\${words[CURRENT]}" in
${cases(rules, (pattern, offer) => `${pattern}) ${offer === "file" ? "_files" : `compadd -- ${offer.join(" ")}`} ;;`)}
  esac
}
if [[ $funcstack[1] == _tidegate ]]; then _tidegate "$@"; else compdef _tidegate tidegate; fi
`

const fish: Script = (paths, rules) => `function __tidegate
  set -l before (commandline -opc)
  set -l current (commandline -ct)
  set -l at tidegate
  for word in $before[2..]
    if contains -- "$at/$word" ${paths.join(" ")}
      set at "$at/$word"
    end
  end
  switch "$at:$before[-1]:$current"
${cases(
  rules,
  (pattern, offer) =>
    `case '${pattern}'; ${offer === "file" ? '__fish_complete_path "$current"' : `string join \\n -- ${offer.join(" ")}`}`
)}
  end
end
complete -c tidegate -f -a '(__tidegate)'
`

export const handlerFor =
  (root: Group): Handler<Flags> =>
  ({ args: [typed = ""] }) => {
    const script = new Map(Object.entries({ bash, zsh, fish })).get(typed)
    if (script === undefined) return usageError(`SHELL must be bash, zsh or fish, not ${quoted(typed)}.`)
    const commands = descend(root, root.name)
    const paths = commands.slice(1).map(([path]) => path)
    return stdout.write(script(paths, commands.flatMap(rulesOf)))
  }
