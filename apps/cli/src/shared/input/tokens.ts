/**
 * The tokens that a command is given, as arguments, in files or through a pipe.
 */
import * as Token from "@tidegate/tokens/unstable/Token"
import * as Effect from "effect/Effect"
import type { Input } from "../declaration/command.ts"
import { type CliError, usageError } from "../errors.ts"
import { count, quoted } from "../terminal/text.ts"
import type { tokenFlags } from "./flags.ts"
import { nameOf, readBytes } from "./lines.ts"

export type TokenInput = Input<typeof tokenFlags> & { readonly top?: number | undefined }

const namesNothing = ({ args, file, top }: TokenInput): boolean => args.length + file.length === 0 && top === undefined

/** The files that `readTokens` reads; `-` is standard input. */
export const inputsOf = (input: TokenInput): ReadonlyArray<string> => {
  const readsPipe = input.args.includes("-") || (namesNothing(input) && process.stdin.isTTY !== true)
  return readsPipe && !input.file.includes("-") ? [...input.file, "-"] : input.file
}

const readFile = Effect.fnUntraced(function* (path: string, input: TokenInput) {
  const name = nameOf(path)
  const Watchlist = yield* Effect.promise(() => import("@tidegate/tokens/Watchlist"))
  const { tokens, columns, notices } = yield* Effect.mapError(
    Watchlist.read(yield* readBytes(path, Watchlist.mostBytes), { columns: input.column, encoding: input.encoding }),
    ({ message }) => usageError(`Cannot read ${name}: ${message}`)
  )
  if (columns.length > 0) {
    const which = `column${columns.length === 1 ? "" : "s"} ${columns.map(quoted).join(", ")}`
    yield* Effect.logInfo(
      `${name}: using the ${which}.${input.column.length === 0 ? " --column chooses another." : ""}`
    )
  }
  for (const notice of notices) yield* Effect.logInfo(`${name}, ${notice}`)
  if (tokens.length > 0 || namesNothing(input)) return tokens
  return yield* usageError(`There is no token in ${name}. Put an id, a symbol, a name or an address on each line.`)
})

/** First the arguments, then each file. Empty where nothing is given. */
export const readTokens = (input: TokenInput): Effect.Effect<ReadonlyArray<Token.Token>, CliError> =>
  Effect.gen(function* () {
    const typed = input.args.flatMap((arg) =>
      arg === "-" ? [] : arg.split(/,(?!\d+e\+)/i).filter((part) => part.trim() !== "")
    )
    const misplaced = typed.find((arg) => /\.(?:csv|tsv|txt|jsonl?|xlsx?)(?:\.gz)?$/i.test(arg))
    if (misplaced !== undefined) return yield* usageError(`To read a watchlist, write --file ${misplaced}.`)
    const paths = inputsOf(input)
    if (paths.length === 0 && input.column.length > 0)
      return yield* usageError("--column chooses a column of a file. Add --file FILE.")
    return [...typed, ...(yield* Effect.forEach(paths, (path) => readFile(path, input))).flat()]
  })

const otherColumn = "If they come from a file, choose its column of tokens with --column."

const causes: Partial<Record<ReturnType<typeof Token.formOf>, string>> = {
  hash: `They look like the ids of transactions. ${otherColumn}`,
  wallet: `They look like the addresses of wallets. ${otherColumn}`,
  address: `They may be the addresses of wallets or pools, not of token contracts. ${otherColumn}`,
  number: `They are numbers, such as amounts or another site's ids. ${otherColumn}`,
  date: `They are dates. ${otherColumn}`,
  text: `They look like sentences or whole rows. Check the file's separator, or choose a column with --column.`,
  link: "They are links to pages that name no coin. Give symbols or contract addresses.",
  pair: "They are pairs of assets that CoinGecko does not list, such as shares."
}

/** `missing` holds the inputs that were not found. A lone miss needs no more than its own note. */
export const warnIfMostAreMissing = (missing: ReadonlyArray<string>, total: number): Effect.Effect<void> => {
  if (missing.length * 2 <= total || total < 2) return Effect.void
  const forms = missing.slice(0, 200).map(Token.formOf)
  const usual = forms.find((form) => forms.filter((other) => other === form).length * 2 > forms.length)
  const cause = (usual && causes[usual]) ?? `They may be misspelt, or not coins at all. ${otherColumn}`
  const example = missing[Math.max(0, forms.indexOf(usual ?? "word"))] ?? ""
  return Effect.logWarning(
    `Most tokens were not found: ${count(missing.length)} of ${count(total)}, such as ${quoted(example)}. ${cause}`
  )
}
