/**
 * What the flags ask for, checked before anything is opened or sent.
 */
import * as When from "@tidegate/history/unstable/When"
import type { Token } from "@tidegate/tokens/Token"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Input } from "../shared/declaration/command.ts"
import { type CliError, usageError } from "../shared/errors.ts"
import { currencyOf } from "../shared/input/currency.ts"
import { inputsOf, readTokens } from "../shared/input/tokens.ts"
import { parseMaxWait } from "../shared/jobs/maxWait.ts"
import { checkDestination } from "../shared/output/destination.ts"
import { quoted } from "../shared/terminal/text.ts"
import { type flags, formats } from "./flags.ts"

type Flags = Input<typeof flags>

export interface Request {
  readonly tokens: ReadonlyArray<Token>
  readonly top: number | undefined
  /** Undefined for the live price. */
  readonly at: When.When | undefined
  readonly currency: string
  readonly withWeek: boolean
  readonly format: (typeof formats)[number]
  readonly isSimulated: boolean
}

const whenOf = ({ at = "now", timezone }: Flags, now: number): Either.Either<When.When | undefined, string> =>
  Either.gen(function* () {
    const parse = yield* Either.mapLeft(When.makeParser({ now, timeZone: timezone }), (why) => `--timezone: ${why}`)
    const when = yield* Either.mapLeft(parse(at), (why) => `--at ${why}`)
    if (when.time > now)
      return yield* Either.left(`--at ${quoted(at)} is in the future. Leave it out for the price now.`)
    return when.time === now && !when.isDay ? undefined : when
  })

export const requestOf = (input: Flags, now: number): Effect.Effect<Request, CliError> =>
  Effect.gen(function* () {
    const { top, out } = input
    const at = yield* Either.mapLeft(whenOf(input, now), (problem) => usageError(problem))
    const currency = yield* currencyOf(input.currency)
    yield* parseMaxWait(input.maxWait)
    const format = yield* checkDestination({ out, format: input.format, formats, inputs: inputsOf(input) })
    const tokens = yield* readTokens(input)
    if (tokens.length === 0 && top === undefined) {
      return yield* usageError("Name some tokens, or give --file FILE or --top N. See tidegate price --help.")
    }
    return { tokens, top, at, currency, withWeek: format === "table", format, isSimulated: input.sandbox }
  })
