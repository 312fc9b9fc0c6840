/**
 * The HTTP client service. It joins the cache, retry, the rate limiter, the credit counter and the paginator over the
 * `HttpClient` of `@effect/platform`, and makes clients from providers' declarations.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Cache from "@tidegate/cache/Cache"
import * as Paginator from "@tidegate/paginator/Paginator"
import * as Credits from "@tidegate/rate-limiter/Credits"
import * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import * as Retry from "@tidegate/retry/Retry"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import type { Client } from "./Client.ts"
import { makeClient } from "./internal/calling/methods.ts"
import { connect } from "./internal/configuring/connection.ts"
import type { Options, Provider } from "./internal/declaring/provider.ts"
import { providedOr } from "./unstable/Services.ts"

/** What the HTTP client service does. */
export interface Service {
  /** The declared routes as methods. All clients of one service share its limiter, circuits and cache. */
  readonly connect: <Routes, Own, Extras>(
    provider: Provider<Routes, Own, Extras>,
    options: Options & Own
  ) => Effect.Effect<Client<Routes>, ConfigError>
}

/** The HTTP client service. */
export class ApiClient extends Context.Tag("@tidegate/http-client/ApiClient")<ApiClient, Service>() {}

/** Takes each core service from the context, and makes the default one where it is not there. */
export const make: Effect.Effect<Service, never, HttpClient.HttpClient | Scope.Scope> = Effect.map(
  Effect.all({
    http: HttpClient.HttpClient,
    clock: Effect.clock,
    limiter: providedOr(RateLimiter.RateLimiter, RateLimiter.make),
    credits: providedOr(Credits.Credits, Credits.make),
    retry: providedOr(Retry.Retry, Retry.make()),
    cache: providedOr(Cache.Cache, Cache.make()),
    paginator: providedOr(Paginator.Paginator, Paginator.make)
  }),
  (services) => ({
    connect: (provider, options) =>
      Effect.map(connect(services, provider, options), (connection) => makeClient(connection) as never)
  })
)

/** {@link make} as a layer. Provide it to several providers' layers, and they share one set of services. */
export const layer: Layer.Layer<ApiClient, never, HttpClient.HttpClient> = Layer.scoped(ApiClient, make)
