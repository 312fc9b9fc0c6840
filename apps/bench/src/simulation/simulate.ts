/**
 * One run of the simulation: a phase of faults, then one without, in which nothing may be left over and every client must
 * work again.
 */
import { createHash } from "node:crypto"
import type { LogEntry, Provider } from "@tidegate/sandbox/Sandbox"
import * as Arr from "effect/Array"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { reads } from "./calls.ts"
import { makeChecker } from "./checker.ts"
import { makeExecutor } from "./executor.ts"
import { type Instance, type Mutation, startInstance } from "./instance.ts"
import { keyMarker, type Monitor, makeMonitor, type Violation } from "./monitor.ts"
import { type Network, openNetwork } from "./network.ts"
import { origin } from "./oracle.ts"
import { makeRng } from "./rng.ts"
import { drawScenario, type Scenario } from "./scenario.ts"
import { openStores } from "./stores.ts"
import { drawWorkload } from "./workloads.ts"
import { makeWrites } from "./writes.ts"

export interface Run {
  readonly seed: number
  readonly scenario: Scenario
  readonly violations: ReadonlyArray<Violation>
  /** How each call ended: `ok`, `interrupted`, or the tag of its error. */
  readonly endings: ReadonlyArray<string>
  /** The fault that each request met, or `none`. */
  readonly faults: ReadonlyArray<string>
  /** Every arrival and every ending, in order of time. */
  readonly timeline: ReadonlyArray<string>
  /** Equal for two runs that did the same things at the same times. */
  readonly fingerprint: string
}

let accounts = 0

/** As many calls as the limits allow must go out at once, which they cannot if a permit was lost, and must succeed. */
const checkRecovery = Effect.fnUntraced(function* (
  instance: Instance,
  provider: Provider,
  { limits }: Scenario,
  network: Network,
  { report }: Monitor
) {
  const { trueLimit, concurrency = 1 } = limits[provider]
  const call = (nth: number) =>
    Effect.catchAll(reads[provider](nth).run(instance, { ttl: 0, retry: { attempts: 1 } }), ({ message }) =>
      Effect.sync(() => report("recovery", `two hours after the last fault: ${message}`))
    )
  // A circuit that was left open lets one call through before the others.
  yield* Effect.zipRight(call(0), Effect.sleep("2 minutes"))
  const permits = Math.min(trueLimit, concurrency)
  // PriceFetch's calls are spaced evenly, so they never overlap.
  if (permits === 1 || provider === "pricefetch") return
  yield* Effect.zipRight(Effect.all(Arr.makeBy(permits, call), { concurrency: permits }), Effect.sleep("2 minutes"))
  const peak = network.takePeak(provider)
  if (peak < permits) report("leak", `${provider} has ${peak} of its ${permits} permits left`)
})

/** Runs one seed. It takes no real time to wait, and gives the same result whenever it is run. */
export const simulate = (seed: number, mutation: Mutation = {}): Run => {
  const rng = makeRng(seed)
  const scenario = drawScenario(rng.split())
  const executor = makeExecutor(origin)
  const monitor = makeMonitor()
  const checker = makeChecker(scenario, rng.split(), executor, monitor)
  const writes = makeWrites(monitor)
  const key = `${keyMarker}-${accounts++}`
  let arrivals: ReadonlyArray<LogEntry> = []

  const checkLeaks = (when: string): void => {
    if (executor.timers() > 0) monitor.report("leak", `${executor.timers()} timers are set ${when}`)
    if (executor.fibers() > 0) monitor.report("leak", `${executor.fibers()} fibers are alive ${when}`)
  }

  const program = Effect.gen(function* () {
    const network = yield* openNetwork(scenario, rng.split(), executor, monitor)
    const stores = yield* openStores(scenario, rng.split(), monitor)
    const instances = yield* Effect.forEach(Arr.range(0, scenario.instances - 1), (index) => {
      const jumps = scenario.jumps.filter(({ instance }) => instance === index)
      const clock = executor.clock(() =>
        jumps.reduce((sum, { at, by }) => sum + (executor.now() >= origin + at ? by : 0), 0)
      )
      return startInstance(scenario, key, network.http, mutation).pipe(
        Effect.provide(stores.context),
        Effect.withClock(clock),
        Effect.map((instance) => ({ instance, within: Effect.withClock(clock) }))
      )
    })

    const users = Arr.makeBy(rng.between(2, 4), () => ({ ...rng.pick(instances), provider: rng.pick(scenario.inUse) }))
    const workloads = users.map(({ instance, within, provider }, index) => {
      const setup = { label: `#${index}`, provider, instance, checker, monitor, writes }
      const startAt = rng.pick([0, 0, 100, 1000, rng.between(0, 6000)])
      return within(Effect.delay(drawWorkload({ ...setup, rng: rng.split() }), startAt))
    })
    yield* Effect.all(workloads, { concurrency: "unbounded", discard: true })

    // The last answers are still being filed with the store, but no pause or backoff would be over so soon.
    stores.stopFaults()
    yield* Effect.sleep(scenario.storeFaultRate > 0 ? 2100 : 50)
    checkLeaks("after the last call")
    arrivals = yield* network.stopFaults
    yield* writes.audit(network.servers, key)

    yield* Effect.sleep("2 hours")
    const clients = Arr.dedupeWith(users, (a, b) => a.instance === b.instance && a.provider === b.provider)
    for (const { instance, within, provider } of clients) {
      yield* within(checkRecovery(instance, provider, scenario, network, monitor))
    }
  })

  const exit = executor.run(
    Effect.scoped(program).pipe(
      monitor.observe,
      Effect.withRandom(Random.make(seed)),
      Effect.withMaxOpsBeforeYield(scenario.stepsPerTurn)
    )
  )
  if (typeof exit === "string") monitor.report("hang", `${checker.pending().join(", ") || "the run"}: ${exit}`)
  else if (exit._tag === "Failure") monitor.report("error", `the run crashed: ${Cause.pretty(exit.cause)}`)
  else checkLeaks("after the clients were closed")

  const timeline = [
    ...arrivals.map(({ time, provider, method, path, status, fault = "" }) => ({
      at: time,
      text: `${provider} ${method} ${path}: ${status} ${fault}`
    })),
    ...checker.endings.map(({ at, name, ending }) => ({ at, text: `=> ${name}: ${ending}` }))
  ]
    .sort((a, b) => a.at - b.at)
    .map(({ at, text }) => `${String(at - origin).padStart(8)} ms  ${text}`.trimEnd())
  return {
    seed,
    scenario,
    violations: monitor.violations,
    endings: checker.endings.map(({ ending }) => ending),
    faults: arrivals.map(({ fault = "none" }) => fault),
    timeline,
    fingerprint: createHash("sha256").update(timeline.join("\n")).digest("hex").slice(0, 16)
  }
}
