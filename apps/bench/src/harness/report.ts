/**
 * Prints results as Markdown tables, and keeps the verdict on each target.
 */
export interface Target {
  readonly name: string
  readonly figure: string
  readonly isMet: boolean
}

export const median = (values: ReadonlyArray<number>): number => {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (index: number): number => sorted[index] ?? Number.NaN
  return (at(Math.floor((sorted.length - 1) / 2)) + at(Math.floor(sorted.length / 2))) / 2
}

/** Runs a measurement several times, and gives the median of each of its figures. */
export const medians = async <Name extends string>(times: number, run: () => Promise<Record<Name, number>>) => {
  const results: Array<Record<Name, number>> = []
  while (results.length < times) results.push(await run())
  const names = Object.keys(results[0] ?? {}) as Array<Name>
  const entries = names.map((name) => [name, median(results.map((result) => result[name]))])
  return Object.fromEntries(entries) as Record<Name, number>
}

export const sum = (values: ReadonlyArray<number>): number => values.reduce((total, value) => total + value, 0)

export const atMost = (name: string, value: number, most: number, digits = 2): Target => ({
  name: `${name}: at most ${most}`,
  figure: value.toFixed(digits),
  isMet: value <= most
})

export const printTable = (
  title: string,
  header: ReadonlyArray<string>,
  rows: ReadonlyArray<ReadonlyArray<string | number>>
): void => {
  const cells = [header, ...rows].map((row) => row.map(String))
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)))
  const rule = widths.map((width) => "-".repeat(width))
  const lines = cells
    .toSpliced(1, 0, rule)
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
  console.log(`\n### ${title}\n\n${lines.join("\n")}`)
}

export const printTargets = (targets: ReadonlyArray<Target>): void =>
  printTable(
    "Targets",
    ["Target", "Measured", "Verdict"],
    targets.map(({ name, figure, isMet }) => [name, figure, isMet ? "met" : "MISSED"])
  )

/** A benchmark that lacks something counts as a missed target. */
export const cannotRun = (benchmark: string, remedy: string): ReadonlyArray<Target> => [
  { name: `The ${benchmark} benchmark runs`, figure: remedy, isMet: false }
]
