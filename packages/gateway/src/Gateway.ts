/**
 * An HTTP front for clients, so that programs in any language share one key, one limit and one budget. It runs on any
 * `HttpServer`, and its limiter, cache and retries are those of the clients that it is given.
 */

import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpMiddleware from "@effect/platform/HttpMiddleware"
import * as HttpServer from "@effect/platform/HttpServer"
import type { Api } from "@tidegate/http-client/Client"
import { relayOf } from "@tidegate/http-client/unstable/Relay"
import * as Data from "effect/Data"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { longestAnswer, makeCalls } from "./internal/calling/calls.ts"
import { Upstream } from "./internal/calling/upstream.ts"
import { makeApp, type RequestHead } from "./internal/serving/app.ts"
import { asHostname, isWildcard } from "./internal/serving/guard.ts"
import type { Reply } from "./internal/serving/responses.ts"
import { loopProblem, tokenProblem } from "./internal/serving/setup.ts"
import { Activity } from "./internal/showing/activity.ts"
import { pagesOf } from "./internal/showing/pages.ts"
import { readStatus, type Summary } from "./internal/showing/status.ts"

/** A gateway. */
export interface Gateway {
  /** Serve it with tracing off, as {@link serve} does: the server's spans would hold the keys that callers send. */
  readonly app: HttpApp.Default
  /**
   * What `app` would answer from memory, or undefined. A server that asks this first needs no fiber for such a request,
   * which would cost as much as all else.
   */
  readonly fromMemory: (request: RequestHead) => Reply | undefined
  readonly status: Effect.Effect<Summary>
  /** Refuses new requests, and ends once every waiting caller has its response. */
  readonly drain: Effect.Effect<void>
}

/** How a gateway is set up. */
export interface Options {
  /** The `api` of each provider's client. */
  readonly clients: ReadonlyArray<Api>
  /** How long a caller waits for the rate limit before it gets a 429. From 1 to 59 seconds. Default: 55 seconds. */
  readonly maxWait?: Duration.DurationInput | undefined
  /** Most callers that wait at once. Default: 2,500. */
  readonly maxWaiting?: number | undefined
  /** Stretch lifetimes so that each provider's credits last the month. Default: false. */
  readonly pace?: boolean | undefined
  /** What callers must send. It is required for any address or name but a loopback one. Default: none. */
  readonly token?: Redacted.Redacted | undefined
  /** The names by which callers may reach it, besides loopback ones and the server's address. Default: none. */
  readonly hosts?: ReadonlyArray<string> | undefined
}

/** The gateway would be unsafe, or could not work, as it is set up. */
export class SetupError extends Data.TaggedError("SetupError")<{ readonly message: string }> {}

const refuseIf = (message: string | undefined): Effect.Effect<void, SetupError> =>
  message === undefined ? Effect.void : new SetupError({ message })

/** Fails if a gateway may not listen on `host`. {@link serve} checks this too, but by then the port is open. */
export const checkHost = (host: string, options: Pick<Options, "token" | "hosts">): Effect.Effect<void, SetupError> =>
  refuseIf(tokenProblem([host, ...(options.hosts ?? [])], options.token))

/** A gateway that is not yet served. Its calls end with the scope. */
export const make = (options: Options): Effect.Effect<Gateway, SetupError, Scope.Scope> =>
  Effect.gen(function* () {
    const { clients, token, hosts = [], maxWaiting = 2500, pace = false } = options
    const maxWait = Duration.toMillis(options.maxWait ?? "55 seconds")
    yield* refuseIf(tokenProblem(hosts, token))
    if (maxWait > longestAnswer) {
      return yield* new SetupError({ message: "The longest wait must be at most 59s, as SDKs give up after a minute." })
    }
    const clock = yield* Effect.clock
    const activity = new Activity(clock.unsafeCurrentTimeMillis())
    const upstreams = yield* Effect.forEach(clients, (api): Effect.Effect<Upstream, SetupError> => {
      const [info, relay] = [api.info, relayOf(api)]
      return relay === undefined
        ? new SetupError({
            message: `The ${info.provider} client is a test layer. Use a real one, over the sandbox.`
          })
        : Effect.map(relay, (made) => new Upstream({ ...made, info }, pace, clock, activity))
    })
    const providers = yield* Effect.forEach(upstreams, (upstream) =>
      Effect.map(makeCalls(upstream, maxWait), (ask) => ({ upstream, ask }))
    )
    const status = readStatus(upstreams, activity)
    // A page can reach this machine as 0.0.0.0, and browsers then do not say which site is asking.
    const names = new Set(hosts.filter((host) => !isWildcard(host)).map(asHostname))
    const pages = pagesOf(status)
    return { ...makeApp({ providers, pages, hosts: names, token, maxWaiting, activity, clock }), status }
  })

/** Serves a gateway on the `HttpServer` in the context. When the scope closes, it first answers those who wait. */
export const serve = (options: Options): Effect.Effect<Gateway, SetupError, HttpServer.HttpServer | Scope.Scope> =>
  Effect.gen(function* () {
    const { address } = yield* HttpServer.HttpServer
    const hosts = [...(options.hosts ?? [])]
    if (address._tag === "TcpAddress") {
      for (const { info } of options.clients) yield* refuseIf(loopProblem(info, address, hosts))
      hosts.push(address.hostname)
    }
    const gateway = yield* make({ ...options, hosts })
    yield* HttpMiddleware.withTracerDisabledWhenEffect(HttpServer.serveEffect(gateway.app), () => true)
    yield* Effect.addFinalizer(() => gateway.drain)
    return gateway
  })
