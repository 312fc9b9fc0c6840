/**
 * The report of `--dry-run`, the same for every command.
 */
import * as Effect from "effect/Effect"
import { type OutputError, stdout } from "../output/output.ts"
import { table } from "../output/table.ts"
import { mentionFreeKey } from "../session/freeKey.ts"
import { count, duration, safe } from "../terminal/text.ts"

/** A figure, or its bounds where it depends on the answers. */
export type Figure = number | { readonly least: number; readonly most: number }

export interface Plan {
  readonly providers: ReadonlyArray<{ readonly provider: string; readonly calls: Figure; readonly credits: Figure }>
  /** The time that the rate limits demand. */
  readonly millis: Figure
  /** Sentences, such as how much the cache answers. */
  readonly notes?: ReadonlyArray<string>
}

const boundsOf = (figure: Figure) => (typeof figure === "number" ? { least: figure, most: figure } : figure)

const show = (figure: Figure, format: (value: number) => string = count): string => {
  const { least, most } = boundsOf(figure)
  return [...new Set([format(least), format(most)])].join(" to ")
}

const sum = (figures: ReadonlyArray<Figure>): Figure =>
  figures.map(boundsOf).reduce((a, b) => ({ least: a.least + b.least, most: a.most + b.most }), boundsOf(0))

/** Prints the plan on stdout. */
export const printPlan = ({ providers, millis, notes = [] }: Plan): Effect.Effect<void, OutputError> => {
  const shares = table(
    [{ title: "Provider" }, { title: "Calls", align: "right" }, { title: "Credits", align: "right" }],
    providers.map(({ provider, calls, credits }) => [provider, show(calls), show(credits)])
  )
  const time = show(millis, (value) => duration(value).replace(/^0 ms$/, "0 s"))
  const lines = [
    "Dry run: nothing was sent.",
    `Calls: ${show(sum(providers.map(({ calls }) => calls)))}`,
    `Credits: ${show(sum(providers.map(({ credits }) => credits)))}`,
    `Expected time: ${time} under the rate limits, plus the time that answers take`,
    ...notes.map(safe)
  ]
  const slow = boundsOf(millis).most >= 10_000 ? providers : []
  return Effect.zipLeft(
    stdout.write(`${lines.join("\n")}\n${providers.length === 0 ? "" : `\n${shares}`}`),
    Effect.forEach(slow, ({ provider }) => mentionFreeKey(provider))
  )
}
