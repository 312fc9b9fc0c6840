/**
 * The chart calls that jobs over time cost, and `value` on a large statement, through the built command.
 */
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { newFolder, type Settings, tidegate, unlimited } from "./harness/cli.ts"
import { atMost, medians, printTable, type Target } from "./harness/report.ts"
import { sized } from "./harness/size.ts"
import { startWorker, workerUrl } from "./harness/workers.ts"
import type * as Sandbox from "./workers/sandbox.ts"

const hour = 3_600_000
const day = 24 * hour

interface Row {
  readonly date: string
  readonly id: string
}

const dateOf = (daysAgo: number): string => new Date(Date.now() - daysAgo * day).toISOString().slice(0, 10)

/** Each coin's rows are spread over the same year. */
const statement = (ids: ReadonlyArray<string>, length: number): ReadonlyArray<Row> =>
  Array.from({ length }, (_, index) => ({ date: dateOf(3 + ((index * 37) % 359)), id: ids[index % ids.length] ?? "" }))

const coinDays = (rows: ReadonlyArray<Row>): number => new Set(rows.map(({ date, id }) => date + id)).size

const value = async (rows: ReadonlyArray<Row>, baseUrls: Settings, home: string) => {
  const file = join(newFolder(), "statement.csv")
  writeFileSync(file, `date,asset,amount\n${rows.map(({ date, id }, index) => `${date},${id},${index}.25\n`).join("")}`)
  const { stdout, ...cost } = await tidegate(["value", file], baseUrls, home, unlimited(baseUrls))
  const valued = stdout.split("\n").filter((line) => Number(line.split(",")[6]) > 0).length
  if (valued !== rows.length) throw new Error(`value gave a value to ${valued} of ${rows.length} rows.`)
  return cost
}

export const history = async (): Promise<ReadonlyArray<Target>> => {
  const sandbox = await startWorker<Sandbox.Api>("sandbox")
  const { url, env, coingecko } = await sandbox.call("open", { limits: "none", logSize: 100_000 })
  const largest = await fetch(`${coingecko}/coins/markets?vs_currency=usd&per_page=10`)
  const ids = ((await largest.json()) as Array<{ id: string }>).map(({ id }) => id)

  const chartCallsOf = async (job: () => Promise<unknown>): Promise<number> => {
    const before = (await sandbox.call("paths", url)).length
    await job()
    return (await sandbox.call("paths", url)).slice(before).filter((path) => /market_chart|history|ohlc/.test(path))
      .length
  }
  const home = newFolder()
  const series = (args: ReadonlyArray<string>, leastRows: number, more?: Settings) =>
    chartCallsOf(async () => {
      const { stdout } = await tidegate(["history", ...ids, ...args], env, home, { ...unlimited(env), ...more })
      if (stdout.split("\n").length < ids.length * leastRows) throw new Error(`history ${args.join(" ")} lacks rows.`)
    })

  const sizes = sized([10_000, 100_000] as const, [200, 2000] as const)
  const valueOn = (length: number) => medians(sized(3, 1), () => value(statement(ids, length), env, newFolder()))
  const small = await valueOn(sizes[0])
  const large = await valueOn(sizes[1])

  const rows = statement(ids, 1000)
  const first = await chartCallsOf(() => value(rows, env, home))
  const again = await chartCallsOf(() => value(rows, env, home))
  const inside = await series(["--from", dateOf(129), "--to", dateOf(100)], 30)
  const days = sized(360, 100)
  const hourly = (more?: Settings) => series(["--interval", "hourly", "--days", `${days}`], (days - 1) * 24, more)
  const hourlyFirst = await hourly()
  await sandbox.call("shiftClock", 2 * hour)
  const later = await hourly({ NODE_OPTIONS: `--import ${workerUrl("shiftedClock")}`, CLOCK_SHIFT: `${2 * hour}` })
  await sandbox.stop()

  const jobs = [
    { job: "`value`: 1,000 dated rows in 10 coins over a year", calls: first, naive: coinDays(rows), most: 10 },
    { job: "The same again", calls: again, naive: coinDays(rows), most: 0 },
    { job: "`history`: 30 days inside that year", calls: inside, naive: ids.length * 30, most: 0 },
    { job: `\`history --interval hourly --days ${days}\``, calls: hourlyFirst, naive: ids.length * days, most: 40 },
    { job: "The same, two hours later", calls: later, naive: ids.length * days, most: 10 }
  ]
  printTable(
    "Chart calls for 10 coins",
    ["Job", "Tidegate", "One call for each coin and day"],
    jobs.map(({ job, calls, naive }) => [job, calls, naive.toLocaleString("en")])
  )
  printTable(
    "`value` on a large statement",
    ["Rows", "Seconds", "Peak RSS in MB"],
    [small, large].map(({ seconds, peakMegabytes }, index) => [
      sizes[index]?.toLocaleString("en") ?? "",
      seconds.toFixed(2),
      peakMegabytes.toFixed(0)
    ])
  )
  return [
    ...jobs.map(({ job, calls, most }) => atMost(`${job}, chart calls`, calls, most, 0)),
    atMost("`value`, peak RSS in MB", large.peakMegabytes, 250, 0),
    atMost("`value`, time for 10 times the rows", large.seconds / small.seconds, 10, 1)
  ]
}
