import * as ApiClient from "@tidegate/http-client/ApiClient"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Handler } from "../shared/declaration/command.ts"
import { providerNames } from "../shared/declaration/providerNames.ts"
import { stdout } from "../shared/output/output.ts"
import { transportLayer } from "../shared/session/session.ts"
import { environment, settingsFor } from "../shared/session/settings.ts"
import { safeJson } from "../shared/terminal/text.ts"
import type { flags } from "./flags.ts"
import { checkNetwork } from "./network.ts"
import { checkProvider } from "./providers.ts"
import { checkNames, withoutKeys } from "./settings.ts"
import { openStores } from "./stores.ts"
import { tableOf } from "./table.ts"

export const run: Handler<typeof flags> = (input) =>
  Effect.gen(function* () {
    const stores = yield* openStores(input)
    // Calls are metered in the stores that work, and in memory in place of the others.
    const providers = yield* Effect.forEach(providerNames, checkProvider, { concurrency: "unbounded" }).pipe(
      Effect.provide(Layer.provide(ApiClient.layer, transportLayer(input))),
      Effect.provide(stores.context)
    )
    const typed = environment()
    const checks = [
      ...providers.map(({ check }) => check),
      ...stores.checks,
      ...(yield* checkNetwork(providers)),
      ...checkNames(typed)
    ]
    const report = input.format === "json" ? `${safeJson(JSON.stringify(checks, null, 2))}\n` : tableOf(checks)
    yield* stdout.write(withoutKeys(typed, report))
    return checks.some(({ status }) => status === "failed") ? "partial" : undefined
  }).pipe(Effect.withConfigProvider(settingsFor(input)))
