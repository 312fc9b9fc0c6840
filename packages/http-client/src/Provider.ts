/**
 * A provider is a declaration: routes, address, limits and the form of its errors. This module turns one into a client,
 * and into the layers that every provider package offers.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import * as ApiClient from "./ApiClient.ts"
import type { Client, Overrides, TestOptions } from "./Client.ts"
import { makeMock } from "./internal/calling/mock.ts"
import { readConfig } from "./internal/configuring/config.ts"
import { mergeGroups } from "./internal/declaring/groups.ts"
import type { Options, Provider } from "./internal/declaring/provider.ts"
import { withoutUndefined } from "./internal/objects.ts"
import type * as Route from "./Route.ts"
import { providedOr } from "./unstable/Services.ts"

export type {
  Answer,
  Auth,
  Credentials,
  Failure,
  LimitGroup,
  Options,
  Provider,
  Settings,
  Signed,
  Unsigned,
  Usage
} from "./internal/declaring/provider.ts"

/** Declares a provider. */
export const declare = <Routes extends Route.Group, Own = unknown, Extras = unknown>(
  provider: Provider<Routes, Own, Extras>
): Provider<Routes, Own, Extras> => provider

/** A client. It uses the `ApiClient` in the context, or else the core services there, with memory for the rest. */
export const make = <Routes, Own, Extras>(
  provider: Provider<Routes, Own, Extras>,
  options?: Options & Own
): Effect.Effect<Client<Routes> & Extras, ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Effect.gen(function* () {
    const apiClient = yield* providedOr(ApiClient.ApiClient, ApiClient.make)
    const client = yield* apiClient.connect(provider, options ?? ({} as Options & Own))
    const extras = yield* provider.extend?.(client, { transport: yield* HttpClient.HttpClient }) ?? Effect.void
    return mergeGroups(client, extras) as Client<Routes> & Extras
  })

/** {@link make} as a layer. */
export const layer = <Id, Routes, Own, Extras>(
  tag: Context.Tag<Id, NoInfer<Client<Routes> & Extras>>,
  provider: Provider<Routes, Own, Extras>,
  options?: NoInfer<Options & Own>
): Layer.Layer<Id, ConfigError, HttpClient.HttpClient> => Layer.scoped(tag, make(provider, options))

/**
 * Reads a provider's options from `<PROVIDER>_API_KEY`, `_API_SECRET`, `_BASE_URL`, `_RATE_LIMIT`, `_ACCOUNT` and
 * `_MONTHLY_BUDGET`, from `TIDEGATE_TIMEOUT`, and from the provider's own settings. An empty setting counts as unset,
 * and the options in `overrides` win.
 */
export const config = <Routes, Own, Extras>(
  provider: Provider<Routes, Own, Extras>,
  overrides?: NoInfer<Partial<Options & Own>>
): Config.Config<Options & Own> =>
  Config.map(readConfig(provider.name, provider.config, provider.plans !== undefined), (options) => ({
    ...options,
    ...withoutUndefined(overrides)
  }))

/** A layer with options from {@link config}. */
export const layerConfig = <Id, Routes, Own, Extras>(
  tag: Context.Tag<Id, NoInfer<Client<Routes> & Extras>>,
  provider: Provider<Routes, Own, Extras>,
  overrides?: NoInfer<Partial<Options & Own>>
): Layer.Layer<Id, ConfigError, HttpClient.HttpClient> =>
  Layer.scoped(
    tag,
    Effect.flatMap(config(provider, overrides), (options) => make(provider, options))
  )

/**
 * A layer for tests, with only the methods that the test needs; any other dies with its name. A route that is given as
 * a function also answers `reply`, `pages` and `items`, as a list of one page, and the hand-written methods run on it.
 */
export const layerTest = <Id, Routes, Own, Extras>(
  tag: Context.Tag<Id, NoInfer<Client<Routes> & Extras>>,
  provider: Provider<Routes, Own, Extras>,
  overrides?: NoInfer<Overrides<Client<Routes> & Extras>>,
  options?: TestOptions
): Layer.Layer<Id> =>
  Layer.scoped(tag, makeMock(provider, overrides, options?.check === true) as Effect.Effect<never, never, Scope.Scope>)
