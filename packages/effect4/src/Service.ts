/**
 * Any Promise client of Tidegate as an Effect 4 service. The client runs on its own copy of Effect 3, so the program's
 * clock, logger, tracer, metrics and `ConfigProvider` do not reach it.
 */
import type * as Config from "effect/Config"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import { type Bridge, bridgeOf, isDefect, mockOptions } from "./internal/bridge.ts"
import { adaptOverrides, makeClient } from "./internal/clients.ts"
import { configsIn, readConfigs } from "./internal/configs.ts"
import type { Client, Configured, Options, Overrides } from "./internal/types.ts"
import { toEffect4, toPlain } from "./internal/values.ts"

export type {
  Client,
  Configured,
  Converted,
  Failure,
  NotAnEffect,
  Options,
  Overrides,
  Yieldable
} from "./internal/types.ts"

/** The client could not be made: an option or a setting is wrong, or a store does not open. */
export class SetupError extends Data.TaggedError("SetupError")<{
  readonly message: string
  readonly cause?: unknown
}> {}

/** A module such as `CoinGecko`, or an object whose `makePromise` passes its options on to `PromiseClient.make`. */
export interface Source {
  readonly makePromise: (options: never) => Promise<{ readonly close: { "~service"?(service: never): void } }>
}

/** What a program that uses the service requires. */
export interface Id<Name extends string> {
  readonly "~@tidegate/effect4/Id": Name
}

type ClientOf<S extends Source> = Parameters<NonNullable<Awaited<ReturnType<S["makePromise"]>>["close"]["~service"]>>[0]

type OptionsOf<S extends Source> = Options<NonNullable<Parameters<S["makePromise"]>[0]>>

/** Options may be left out where `makePromise` needs none. */
type Arguments<S extends Source, O> = [] extends Parameters<S["makePromise"]> ? [options?: O] : [options: O]

/** A key that gives the client to `yield*`, with the layers that provide it. */
export interface Service<Name extends string, S extends Source> extends Context.Service<Id<Name>, Client<ClientOf<S>>> {
  /** A client that is closed with the layer. Options that are left out are read from the environment. */
  readonly layer: (...args: Arguments<S, OptionsOf<S>>) => Layer.Layer<Id<Name>, SetupError>
  /** As `layer`, but a `Config` may stand for any option, or for all of them. One that gives `None` unsets it. */
  readonly layerConfig: (
    ...args: Arguments<S, Configured<OptionsOf<S>>>
  ) => Layer.Layer<Id<Name>, SetupError | Config.ConfigError>
  /**
   * A client for tests, made of the methods given. Any other dies with its name. A provider's route that is given as a
   * function also answers `reply`, `pages` and `items`, as a list of one page, and the look-ups run on top of it.
   */
  readonly layerTest: (
    overrides?: Overrides<ClientOf<S>>,
    options?: {
      /** Check a route's parameters as the real client does, and the test's answers too. Default: false. */
      readonly check?: boolean | undefined
    }
  ) => Layer.Layer<Id<Name>>
}

const setupFailure = (rejection: unknown): Effect.Effect<never, SetupError> => {
  const cause = toEffect4(rejection)
  if (isDefect(rejection)) return Effect.die(cause)
  const message = rejection instanceof Error ? rejection.message : String(rejection)
  // Only a store's error says more than its message.
  return Effect.fail(new SetupError(Predicate.hasProperty(cause, "_tag") ? { message, cause } : { message }))
}

const open = Effect.fnUntraced(function* (
  name: string,
  source: Source,
  options: unknown
): Effect.fn.Return<Bridge, SetupError, Scope.Scope> {
  const client = yield* Effect.acquireRelease(
    Effect.catch(
      Effect.tryPromise({ try: () => source.makePromise(options as never), catch: (rejection) => rejection }),
      setupFailure
    ),
    (client) => Effect.promise(async () => (client as { readonly close?: () => Promise<void> }).close?.())
  )
  const bridge = bridgeOf(client)
  if (bridge !== undefined) return bridge
  const remedy = "Return the client of PromiseClient.make, and keep tidegate and @tidegate/effect4 at the same version."
  return yield* new SetupError({ message: `${name}: makePromise gave no client that this package knows. ${remedy}` })
})

/**
 * The service of a client. `name` tells it from every other service, so two accounts need two names.
 *
 * @example
 * const Gecko = Service.make("app/Gecko", CoinGecko)
 */
export const make = <const Name extends string, S extends Source>(name: Name, source: S): Service<Name, S> => {
  if (typeof name !== "string" || typeof source?.makePromise !== "function") {
    throw new TypeError(
      'Service.make takes a name and a module with makePromise: Service.make("app/Gecko", CoinGecko).'
    )
  }
  const key = Context.Service<Id<Name>, object>(name)
  const connect = (options: unknown) =>
    Effect.suspend(() =>
      configsIn(options).length > 0
        ? new SetupError({ message: `${name}: an option is a Config. Give the options to layerConfig instead.` })
        : Effect.map(open(name, source, toPlain(options)), makeClient)
    )
  const mock = Effect.fnUntraced(function* (overrides: object, check: boolean | undefined) {
    const context = yield* Effect.context<never>()
    const options = mockOptions((adapter) => adaptOverrides(overrides, adapter, context), check)
    const bridge = yield* Effect.orDie(open(name, source, options))
    // biome-ignore lint/suspicious/noThenProperty: a mock has every name that is not set, and would pass for a promise.
    if (bridge.isMock) return Layer.mock(key, { ...makeClient(bridge), then: undefined })
    return yield* Effect.die(new Error(`${name}: for a test layer, makePromise must pass on its option fetch.`))
  })
  return Object.assign(key, {
    layer: (options?: unknown) => Layer.effect(key, connect(options)),
    layerConfig: (options?: unknown) => Layer.effect(key, Effect.flatMap(readConfigs(options), connect)),
    layerTest: (overrides: object = {}, options?: { readonly check?: boolean }) =>
      Layer.unwrap(mock(overrides, options?.check))
  }) as never
}
