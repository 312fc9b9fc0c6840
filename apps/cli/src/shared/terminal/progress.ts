/**
 * Progress with the time left, on stderr: a bar on a terminal, and otherwise a line now and then.
 */
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as LogLevel from "effect/LogLevel"
import type * as Scope from "effect/Scope"
import { canRedraw, printLine, setStatusLine } from "./stderr.ts"
import { count, duration } from "./text.ts"

export interface Options {
  /** What is counted, in the plural: `calls`. */
  readonly unit: string
  readonly total?: number | undefined
  /** Writes an amount. Default: as a count. */
  readonly format?: ((amount: number) => string) | undefined
  /** The least time in milliseconds that this much work takes, as the rate limits dictate. Default: unknown. */
  readonly leastTime?: ((remaining: number) => number) | undefined
}

export interface Progress {
  /** Counts work as done. What is `free`, such as a cached or resumed result, says nothing about the pace. */
  readonly advance: (amount?: number, options?: { readonly free?: boolean }) => void
  readonly setTotal: (total: number) => void
}

const barWidth = 20
const redrawEvery = 100
// Without a terminal: each tenth of the work, but no more often than the first pause and no less than the second.
const shortestPause = 1000
const longestPause = 30_000

/** Shows progress until the scope closes. Close it before printing to a terminal's stdout. */
export const make = (options: Options): Effect.Effect<Progress, never, Scope.Scope> =>
  Effect.gen(function* () {
    const { unit, format = count, leastTime } = options
    const clock = yield* Effect.clock
    const startedAt = clock.unsafeCurrentTimeMillis()
    let { total } = options
    let done = 0
    let paid = 0
    let printed = { at: startedAt, tenth: 0 }

    const share = (): number => (total ? Math.min(1, done / total) : 0)
    const describe = (now: number): string => {
      if (total === undefined) return `${format(done)} ${unit}`
      const remaining = Math.max(0, total - done)
      const left = Math.max(paid === 0 ? 0 : (remaining * (now - startedAt)) / paid, leastTime?.(remaining) ?? 0)
      const estimate = left === 0 ? "" : `, about ${duration(Math.ceil(left / 1000) * 1000)} left`
      return `${Math.floor(share() * 100)}%: ${format(done)} of ${format(total)} ${unit}${estimate}`
    }
    const draw = (now: number): void => {
      const bar = "#".repeat(Math.floor(share() * barWidth)).padEnd(barWidth, "-")
      setStatusLine(total === undefined ? describe(now) : `[${bar}] ${describe(now)}`)
    }
    const print = (now: number): void => {
      const tenth = Math.floor(share() * 10)
      if (now - printed.at < (tenth > printed.tenth ? shortestPause : longestPause)) return
      printed = { at: now, tenth }
      printLine(describe(now))
    }

    if (LogLevel.lessThanEqual(yield* FiberRef.get(FiberRef.currentMinimumLogLevel), LogLevel.Info)) {
      const show = canRedraw() ? draw : print
      yield* Effect.addFinalizer(() => Effect.sync(() => setStatusLine("")))
      yield* Effect.sync(() => show(clock.unsafeCurrentTimeMillis())).pipe(
        Effect.delay(redrawEvery),
        Effect.forever,
        Effect.interruptible,
        Effect.forkScoped
      )
    }
    return {
      advance: (amount = 1, { free = false } = {}) => {
        done += amount
        if (!free) paid += amount
      },
      setTotal: (next) => {
        total = next
      }
    }
  })
