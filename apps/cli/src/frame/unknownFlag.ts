/**
 * What to do in place of a flag that a command does not take.
 */
import { quoted, suggestion } from "../shared/terminal/text.ts"
import type { NamedFlag } from "./flags.ts"

/** What other tools call a flag, and the words for it here. */
const synonyms: ReadonlyArray<readonly [RegExp, string]> = [
  [/^(output|outfile|output-file|save)$/, "--out FILE"],
  [/^(input|in|watchlist|f)$/, "--file FILE"],
  [/^(verbose|debug|v+)$/, "--log-level debug"],
  [/^(quiet|silent|q)$/, "--log-level error"],
  [/^(vs|vs[-_]currency|fiat|convert)$/, "--currency CODE"],
  [/^(limit|count|n)$/, "--top N"],
  [/^(refresh|fresh)$/, "--no-cache"],
  [/^(start|since)$/, "--from DATE"],
  [/^(end|until)$/, "--to DATE"],
  [/^date$/, "--at WHEN"]
]

const settings: ReadonlyArray<readonly [RegExp, string]> = [
  [/^(api[-_]?)?key$/, "COINGECKO_API_KEY, or another provider's <PROVIDER>_API_KEY,"],
  [/^plan$/, "COINGECKO_PLAN"],
  [/^proxy$/, "HTTPS_PROXY"],
  [/^(insecure|ca|cacert)$/, "NODE_EXTRA_CA_CERTS"],
  [/^timeout$/, "TIDEGATE_TIMEOUT"],
  [/^rate(-limit)?$/, "<PROVIDER>_RATE_LIMIT"],
  [/^no-colou?r$/, "NO_COLOR=1"]
]

const remedyFor = (typed: string, flags: ReadonlyArray<NamedFlag>, takesArguments: boolean): string => {
  const word = typed.replace(/^-+/, "").toLowerCase()
  const names = flags.map(({ name }) => `--${name}`)
  const chooser = flags.find(({ choices }) => choices?.includes(word))
  if (chooser !== undefined) return ` Use --${chooser.name} ${word}.`
  const synonym = synonyms.find(([pattern, words]) => pattern.test(word) && names.includes(words.replace(/ .*/, "")))
  if (synonym !== undefined) return ` Use ${synonym[1]}.`
  const setting = settings.find(([pattern]) => pattern.test(word))
  if (setting !== undefined) return ` Set ${setting[1]} in the environment.`
  const formats = flags.find(({ name }) => name === "format")?.choices
  if (formats !== undefined && /^(json|jsonl|csv|tsv|html|xlsx|yaml|xml)$/.test(word)) {
    return ` Use --format with one of ${formats.join(", ")}.`
  }
  const couldBeArgument = takesArguments && !/^-(-|[a-z]$)/i.test(typed)
  return suggestion(typed, names) || (couldBeArgument ? " Put an argument that starts with a dash after --." : "")
}

export const unknownFlag = (typed: string, flags: ReadonlyArray<NamedFlag>, takesArguments: boolean): string =>
  `Unknown flag ${quoted(typed)}.${remedyFor(typed, flags, takesArguments)}`
