import { createHash } from "node:crypto"
import { resolve } from "node:path"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { Handler } from "../shared/declaration/command.ts"
import { providerNames } from "../shared/declaration/providerNames.ts"
import { usageError } from "../shared/errors.ts"
import { stdout } from "../shared/output/output.ts"
import { sandboxKey, sandboxRateLimit } from "../shared/session/settings.ts"
import type { flags } from "./flags.ts"
import { readMarket } from "./market.ts"
import { optionsOf } from "./options.ts"

const forShell = (value: string): string =>
  /^[\w@:/.,-]*$/.test(value) ? value : `'${value.replaceAll("'", `'\\''`)}'`

export const run: Handler<typeof flags> = Effect.fnUntraced(function* (input) {
  const options = yield* Either.mapLeft(optionsOf(input), (problem) => usageError(problem))
  const market = input.market === undefined ? undefined : yield* readMarket(input.market)
  const server = yield* Effect.catchSomeDefect(SandboxServer.make({ ...options, market }), (defect) =>
    defect instanceof RangeError ? Option.some(usageError(defect.message)) : Option.none()
  )
  const rateLimit = input.limits === "none" ? sandboxRateLimit : input.limits
  const forEach = (setting: string, value: string) =>
    providerNames.map((name) => [`${name.toUpperCase()}_${setting}`, value] as const)
  // Answers that were cached for one market must not be served for another.
  const marketName = market
    ? `-market-${createHash("sha256").update(JSON.stringify(market)).digest("hex").slice(0, 8)}`
    : ""
  // Keys and stores too, so that no real key is sent here and nothing simulated is kept among live data.
  const settings = [
    ...Object.entries(server.env),
    ...forEach("API_KEY", sandboxKey),
    ...(rateLimit === "documented" ? [] : forEach("RATE_LIMIT", rateLimit)),
    [
      "TIDEGATE_HOME",
      resolve(yield* SqlStore.home, `sandbox-seed-${input.seed}${marketName}${input.traps ? "-traps" : ""}`)
    ],
    ["TIDEGATE_REDIS_URL", ""],
    ["TIDEGATE_DATABASE_URL", ""]
  ] as const
  yield* stdout.write(settings.map(([name, value]) => `export ${name}=${forShell(value)}\n`).join(""))
  yield* Effect.logInfo(
    `Serving simulated data at ${server.url}. Use these settings in another terminal; Ctrl-C stops.`
  )
  return yield* Effect.never
})
