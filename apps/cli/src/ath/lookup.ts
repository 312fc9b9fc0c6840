/**
 * One pass over the tokens, whose rows can be read at any moment.
 */
import { type Answer, Ath, type LookupOptions } from "@tidegate/ath/Ath"
import * as Row from "@tidegate/ath/Row"
import * as Token from "@tidegate/ath/Token"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { CliError } from "../shared/errors.ts"
import { currencyError } from "../shared/input/currency.ts"
import * as Progress from "../shared/terminal/progress.ts"
import type { ShownRow } from "./figures.ts"
import type { Request } from "./request.ts"

export interface Results {
  /** One for each input. What has no answer yet is an `error` row that says so. */
  readonly rows: ReadonlyArray<ShownRow>
  /** How many needed no call. */
  readonly cached: number
  /** CoinGecko's error, by the index of each row for which it could not answer. */
  readonly errors: ReadonlyMap<number, ApiError>
}

/** A stale row has figures, but not those that were asked for. */
export const hasFailed = ({ status, staleFor }: ShownRow): boolean => status === "error" || staleFor !== undefined

export interface Lookup {
  /** Fails only where a ranking is all that was asked for, and none of it came. */
  readonly run: Effect.Effect<void, ApiError | CliError, Ath>
  readonly results: (now: number) => Results
}

const paceSample = 20

export const makeLookup = ({ tokens, top, currency }: Request, options: LookupOptions): Lookup => {
  const answers: Array<Answer | undefined> = []
  let total = tokens.length + top
  let missingBecause = "Interrupted before this token was answered."

  const run = Effect.gen(function* () {
    const [ath, clock] = [yield* Ath, yield* Effect.clock]
    // Listed coins come hundreds at a time and the others one by one, so only the latest pace says what is left.
    const latest: Array<number> = []
    const leastTime = (remaining: number) =>
      latest[0] === undefined ? 0 : (remaining * (clock.unsafeCurrentTimeMillis() - latest[0])) / latest.length
    const progress = yield* Progress.make({ unit: "tokens", total, leastTime })
    const collect = <E>(stream: Stream.Stream<Answer, E>, offset: number) =>
      Stream.runForEach(stream, (answer) =>
        Effect.sync(() => {
          answers[offset + answer.index] = answer
          progress.advance(1, { free: answer.isCached })
          if (latest.push(clock.unsafeCurrentTimeMillis()) > paceSample) latest.shift()
        })
      )
    const ranking = collect(ath.top(top, { ...options, currency }), tokens.length).pipe(
      Effect.matchEffect({
        // There may be fewer coins than were asked for.
        onSuccess: () =>
          Effect.sync(() => {
            total = Math.max(tokens.length, answers.length)
            progress.setTotal(total)
          }),
        onFailure: (error) => {
          missingBecause = error.message
          return tokens.length + answers.length === 0
            ? Effect.fail(currencyError(error, currency) ?? error)
            : Effect.void
        }
      })
    )
    if (tokens.length > 0) yield* collect(ath.stream(tokens, { ...options, currency }), 0)
    if (top > 0) yield* ranking
  })

  const unanswered = (index: number): Row.Row => {
    const input = Token.label(tokens[index] ?? `#${index - tokens.length + 1}`)
    return Row.make({ input, status: "error", notes: [missingBecause] })
  }
  return {
    run: Effect.scoped(run),
    results: (now) => ({
      rows: Array.from({ length: total }, (_, index) => {
        const { row = unanswered(index), staleSince } = answers[index] ?? {}
        return staleSince === undefined ? row : { ...row, staleFor: now - staleSince }
      }),
      cached: answers.filter((answer) => answer?.isCached).length,
      errors: new Map(answers.flatMap((answer, index) => (answer?.error ? [[index, answer.error]] : [])))
    })
  }
}
