import { hostname, networkInterfaces } from "node:os"
import * as HttpServer from "@effect/platform/HttpServer"
import * as Gateway from "@tidegate/gateway/Gateway"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { Handler } from "../shared/declaration/command.ts"
import { providerNames } from "../shared/declaration/providerNames.ts"
import { toCliError, usageError } from "../shared/errors.ts"
import { tuneEngine } from "../shared/jobs/job.ts"
import { parseMaxWait } from "../shared/jobs/maxWait.ts"
import { stdout } from "../shared/output/output.ts"
import { connect } from "../shared/session/providers.ts"
import * as Session from "../shared/session/session.ts"
import { environment } from "../shared/session/settings.ts"
import { plural, quoted } from "../shared/terminal/text.ts"
import type { flags } from "./flags.ts"
import { greeting } from "./greeting.ts"
import { listen } from "./server.ts"

/** Beyond those of waiting callers. */
const spareConnections = 1500

/** The wait of a job may be hours, so its message would suggest times that the gateway refuses. */
const readMaxWait = (text: string | undefined) =>
  Effect.mapError(parseMaxWait(text), () =>
    usageError(`--max-wait must be a length of time up to 59s, such as 30s, not ${quoted(text ?? "")}.`)
  )

const namesOfMachine = (): ReadonlyArray<string> => [
  hostname(),
  ...Object.values(networkInterfaces()).flatMap((addresses = []) => addresses.map(({ address }) => address))
]

/** A bad setting of one provider is no reason to deny programs the others. */
const clients = Effect.forEach(providerNames, (name) =>
  Effect.catchAll(
    Effect.map(connect[name], (client) => [client]),
    (error) =>
      name === "coingecko"
        ? Effect.fail(error)
        : Effect.as(Effect.logWarning(`${name} is not served. ${toCliError(error).message}`), [])
  )
).pipe(Effect.map((lists) => lists.flat()))

export const run: Handler<typeof flags> = Effect.fnUntraced(
  function* (input) {
    const host = input.host.trim().replace(/^\[(.*)\]$/, "$1")
    const isEverywhere = host === "0.0.0.0" || host === "::"
    // Not from Config: --sandbox hides other settings, and must not open the gateway.
    const secret = environment().get("TIDEGATE_GATEWAY_TOKEN")
    const options = {
      token: secret === undefined ? undefined : Redacted.make(secret),
      hosts: [host, ...input.allowHost, ...(isEverywhere ? namesOfMachine() : [])],
      maxWait: yield* readMaxWait(input.maxWait),
      maxWaiting: input.maxWaiting,
      pace: input.pace
    }
    if (host === "") return yield* usageError("--host is empty. Give an address, such as 127.0.0.1.")
    yield* Gateway.checkHost(host, options)

    const serving = Effect.gen(function* () {
      yield* tuneEngine
      const connected = yield* clients
      const bounds = { connections: options.maxWaiting + spareConnections, requestMillis: 10_000 }
      const { server, attach } = yield* listen(host, input.port, bounds)
      const gateway = yield* Effect.provideService(
        Gateway.serve({ ...options, clients: connected }),
        HttpServer.HttpServer,
        server
      )
      attach(gateway)
      const shown = isEverywhere ? "127.0.0.1" : host.includes(":") ? `[${host}]` : host
      const url = `http://${shown}:${(server.address as HttpServer.TcpAddress).port}`
      yield* stdout.write(`${url}\n`)
      yield* Effect.forEach(greeting(url, secret !== undefined), (line) => Effect.logInfo(line))
      const { providers } = yield* gateway.status
      if (input.pace && providers.every(({ stretch }) => stretch === undefined)) {
        yield* Effect.logWarning(
          "--pace has no credits to spread. Set a key whose plan has a monthly cap, or --budget."
        )
      }
      const farewell = Effect.flatMap(gateway.status, ({ waiting }) =>
        waiting === 0 ? Effect.void : Effect.logInfo(`Stopping after ${plural(waiting, "waiting caller")}.`)
      )
      return yield* Effect.ensuring(Effect.never, farewell)
    })
    // The scope is inside the session, so that the stores outlive the last answer.
    return yield* Effect.provide(Effect.scoped(serving), Session.layer(input))
  },
  Effect.catchTag("SetupError", ({ message }) => usageError(message))
)
