import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Fault, Provider, ProviderOptions } from "../SandboxOptions.ts"
import type { Outage } from "./callLog.ts"
import { checkFault, ensure } from "./check.ts"
import type { Engine } from "./engine.ts"

/** The members of the `Sandbox` service. Misuse is a defect, since it is a mistake in the test. */
export const makeControls = (engine: Engine) => ({
  log: Effect.sync(() => engine.callLog().entries()),
  stats: (provider?: Provider) => Effect.sync(() => engine.callLog().counters(provider)),
  script: (...faults: ReadonlyArray<Fault>) =>
    Effect.sync(() => {
      faults.forEach(checkFault)
      engine.script().add(faults)
    }),
  down: (provider: Provider, outage: Outage = "serverError") =>
    Effect.sync(() => {
      ensure(
        ["serverError", "resetBefore", "hang"].includes(outage),
        "outage must be serverError, resetBefore or hang."
      )
      engine.server(provider).outage = outage
    }),
  up: (provider: Provider) =>
    Effect.sync(() => {
      engine.server(provider).outage = undefined
    }),
  configure: (provider: Provider, options: ProviderOptions) =>
    Effect.sync(() => engine.server(provider).configure(options)),
  setPrice: (token: string, usd: number, options?: { readonly glitch?: boolean | undefined }) =>
    Effect.map(Clock.currentTimeMillis, (now) => {
      ensure(Number.isFinite(usd) && usd > 0, "a price must be a number above 0.")
      ensure(
        engine.world(now).setPrice(token, { price: usd, at: now, isGlitch: options?.glitch }),
        `"${token}" is no CoinGecko id or chain:address here.`
      )
    }),
  origin: Effect.map(Clock.currentTimeMillis, (now) => engine.world(now).origin),
  clearLog: Effect.sync(engine.clearLog),
  reset: Effect.sync(engine.reset)
})
