/**
 * Runs the benchmarks that are named, or all of them, and fails if a target is missed.
 */
import { availableParallelism, cpus, loadavg, totalmem } from "node:os"
import { cost } from "./cost.ts"
import { gateway } from "./gateway.ts"
import { printTargets, type Target } from "./harness/report.ts"
import { buildWorkers } from "./harness/workers.ts"
import { history } from "./history.ts"
import { loading } from "./loading.ts"
import { quota } from "./quota.ts"
import { scale } from "./scale.ts"

const benchmarks = new Map(Object.entries({ quota, cost, loading, scale, history, gateway }))
const asked = process.argv.slice(2).filter((name) => name !== "--smoke")

const unknown = asked.find((name) => !benchmarks.has(name))
if (unknown !== undefined) {
  console.error(`There is no benchmark ${JSON.stringify(unknown)}. Choose from: ${[...benchmarks.keys()].join(", ")}.`)
  process.exit(2)
}

// Leaving through `exit` lets the servers and folders be cleared away.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130))

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${(totalmem() / 2 ** 30).toFixed(0)} GiB`
console.log(`${machine}, ${process.platform}, Node ${process.version}, load ${loadavg()[0]?.toFixed(2)}`)
await buildWorkers()

const targets: Array<Target> = []
for (const [name, run] of benchmarks) {
  if (asked.length > 0 && !asked.includes(name)) continue
  console.log(`\n## ${name}`)
  const startedAt = performance.now()
  const results = await run()
  printTargets(results)
  console.log(`\n\`${name}\` took ${((performance.now() - startedAt) / 1000).toFixed(0)} s.`)
  targets.push(...results)
}
const missed = targets.filter(({ isMet }) => !isMet).length
console.log(`\n${targets.length - missed} of ${targets.length} targets met.`)
process.exitCode = missed > 0 ? 1 : 0
