/**
 * One run of the simulation: a storm of faults, then a calm in which nothing may be left over and every client must
 * work again.
 */
import { createHash } from "node:crypto"
import type { LogEntry, Provider } from "@tidegate/sandbox/Sandbox"
import * as Arr from "effect/Array"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { drawActivity } from "./activities.ts"
import { reads } from "./calls.ts"
import { makeDice } from "./dice.ts"
import { makeJudge } from "./judge.ts"
import { type Machine, startMachine, type Tampering } from "./machine.ts"
import { type Network, openNetwork } from "./network.ts"
import { origin } from "./oracle.ts"
import { makeStage } from "./stage.ts"
import { openStores } from "./stores.ts"
import { drawWeather, type Weather } from "./weather.ts"
import { keyMarker, makeWitness, type Violation, type Witness } from "./witness.ts"
import { makeWrites } from "./writes.ts"

export interface Run {
  readonly seed: number
  readonly weather: Weather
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
  machine: Machine,
  provider: Provider,
  { terms }: Weather,
  network: Network,
  { report }: Witness
) {
  const { trueLimit, concurrency = 1 } = terms[provider]
  const call = (nth: number) =>
    Effect.catchAll(reads[provider](nth).run(machine, { ttl: 0, retry: { attempts: 1 } }), ({ message }) =>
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
export const simulate = (seed: number, tampering: Tampering = {}): Run => {
  const dice = makeDice(seed)
  const weather = drawWeather(dice.split())
  const stage = makeStage(origin)
  const witness = makeWitness()
  const judge = makeJudge(weather, dice.split(), stage, witness)
  const writes = makeWrites(witness)
  const key = `${keyMarker}-${accounts++}`
  let arrivals: ReadonlyArray<LogEntry> = []

  const checkLeaks = (when: string): void => {
    if (stage.timers() > 0) witness.report("leak", `${stage.timers()} timers are set ${when}`)
    if (stage.fibers() > 0) witness.report("leak", `${stage.fibers()} fibers are alive ${when}`)
  }

  const program = Effect.gen(function* () {
    const network = yield* openNetwork(weather, dice.split(), stage, witness)
    const stores = yield* openStores(weather, dice.split(), witness)
    const hosts = yield* Effect.forEach(Arr.range(0, weather.machines - 1), (index) => {
      const jumps = weather.jumps.filter(({ machine }) => machine === index)
      const clock = stage.clock(() => jumps.reduce((sum, { at, by }) => sum + (stage.now() >= origin + at ? by : 0), 0))
      return startMachine(weather, key, network.http, tampering).pipe(
        Effect.provide(stores.context),
        Effect.withClock(clock),
        Effect.map((machine) => ({ machine, within: Effect.withClock(clock) }))
      )
    })

    const users = Arr.makeBy(dice.between(2, 4), () => ({ ...dice.pick(hosts), provider: dice.pick(weather.inUse) }))
    const storm = users.map(({ machine, within, provider }, index) => {
      const scene = { label: `#${index}`, provider, machine, judge, witness, writes }
      const startAt = dice.pick([0, 0, 100, 1000, dice.between(0, 6000)])
      return within(Effect.delay(drawActivity({ ...scene, dice: dice.split() }), startAt))
    })
    yield* Effect.all(storm, { concurrency: "unbounded", discard: true })

    // The last answers are still being filed with the store, but no pause or backoff would be over so soon.
    stores.calm()
    yield* Effect.sleep(weather.storeFaultRate > 0 ? 2100 : 50)
    checkLeaks("after the last call")
    arrivals = yield* network.calm
    yield* writes.audit(network.servers, key)

    yield* Effect.sleep("2 hours")
    const clients = Arr.dedupeWith(users, (a, b) => a.machine === b.machine && a.provider === b.provider)
    for (const { machine, within, provider } of clients) {
      yield* within(checkRecovery(machine, provider, weather, network, witness))
    }
  })

  const exit = stage.play(
    Effect.scoped(program).pipe(
      witness.watch,
      Effect.withRandom(Random.make(seed)),
      Effect.withMaxOpsBeforeYield(weather.stepsPerTurn)
    )
  )
  if (typeof exit === "string") witness.report("hang", `${judge.pending().join(", ") || "the run"}: ${exit}`)
  else if (exit._tag === "Failure") witness.report("error", `the run crashed: ${Cause.pretty(exit.cause)}`)
  else checkLeaks("after the clients were closed")

  const timeline = [
    ...arrivals.map(({ time, provider, method, path, status, fault = "" }) => ({
      at: time,
      text: `${provider} ${method} ${path}: ${status} ${fault}`
    })),
    ...judge.endings.map(({ at, name, ending }) => ({ at, text: `=> ${name}: ${ending}` }))
  ]
    .sort((a, b) => a.at - b.at)
    .map(({ at, text }) => `${String(at - origin).padStart(8)} ms  ${text}`.trimEnd())
  return {
    seed,
    weather,
    violations: witness.violations,
    endings: judge.endings.map(({ ending }) => ending),
    faults: arrivals.map(({ fault = "none" }) => fault),
    timeline,
    fingerprint: createHash("sha256").update(timeline.join("\n")).digest("hex").slice(0, 16)
  }
}
