import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Fault, Provider, ProviderOptions } from "../SandboxOptions.ts"
import { checkFault, demand } from "./check.ts"
import type { Engine } from "./engine.ts"
import type { Outage } from "./journal.ts"

/** The members of the `Sandbox` service. Misuse is a defect, since it is a mistake in the test. */
export const makeControls = (engine: Engine) => ({
  log: Effect.sync(() => engine.journal().entries()),
  stats: (provider?: Provider) => Effect.sync(() => engine.journal().counters(provider)),
  script: (...faults: ReadonlyArray<Fault>) =>
    Effect.sync(() => {
      faults.forEach(checkFault)
      engine.script().add(faults)
    }),
  down: (provider: Provider, outage: Outage = "serverError") =>
    Effect.sync(() => {
      demand(
        ["serverError", "resetBefore", "hang"].includes(outage),
        "outage must be serverError, resetBefore or hang."
      )
      engine.station(provider).outage = outage
    }),
  up: (provider: Provider) =>
    Effect.sync(() => {
      engine.station(provider).outage = undefined
    }),
  configure: (provider: Provider, options: ProviderOptions) =>
    Effect.sync(() => engine.station(provider).configure(options)),
  setPrice: (token: string, usd: number) =>
    Effect.map(Clock.currentTimeMillis, (now) => {
      demand(Number.isFinite(usd) && usd > 0, "a price must be a number above 0.")
      demand(engine.world(now).setPrice(token, usd, now), `"${token}" is no CoinGecko id or chain:address here.`)
    }),
  origin: Effect.map(Clock.currentTimeMillis, (now) => engine.world(now).origin),
  clearLog: Effect.sync(engine.clearLog),
  reset: Effect.sync(engine.reset)
})
