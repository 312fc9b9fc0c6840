/**
 * Any provider's client for code that does not use Effect: calls give promises, and walks give async iterables.
 */
import type { HttpClient } from "@effect/platform/HttpClient"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as ManagedRuntime from "effect/ManagedRuntime"
import type * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import type * as Stream from "effect/Stream"
import { InvalidRequest } from "./ApiError.ts"
import type { Client, Info } from "./Client.ts"
import * as Events from "./Events.ts"
import { runtimeOptions } from "./internal/configuring/optionRules.ts"
import { readOptions } from "./internal/configuring/options.ts"
import { markDefect, requestedMock, withBridge } from "./internal/promises/bridge.ts"
import { closable, type Disposable } from "./internal/promises/disposable.ts"
import { promisify, type Runner } from "./internal/promises/promisify.ts"
import { withTransport } from "./internal/promises/transport.ts"
import * as Provider from "./Provider.ts"

/** What any client with promises takes. */
export interface RuntimeOptions {
  /** Default: `@tidegate/transport-node` on Node, unless the global `fetch` has been replaced; elsewhere that `fetch`. */
  readonly fetch?: typeof globalThis.fetch | undefined
  /** Stores, core services, an HttpClient, or the FileSystem that downloads need. */
  readonly layer?: Layer.Layer<never, unknown> | undefined
  /** Logs go to the console's error stream. Default: `Info`, which reports retries and pauses. */
  readonly logLevel?: LogLevel.Literal | undefined
  readonly onEvent?: ((event: Events.Event) => void) | undefined
}

/** The options `O` of a provider, with a plain key. What is left out is read from the environment. */
export type Options<O = Provider.Options> = Omit<Partial<O>, "apiKey" | "apiSecret"> &
  RuntimeOptions & {
    readonly apiKey?: string | Redacted.Redacted | undefined
    readonly apiSecret?: string | Redacted.Redacted | undefined
  }

// Not exported, so that the compiler spells it out for a program that cannot name this package.
type Abortable = {
  /** Ends the call, which rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

type Output<Out> =
  Out extends Effect.Effect<infer A, unknown, unknown>
    ? Promise<A>
    : Out extends Stream.Stream<infer A, unknown, unknown>
      ? AsyncIterable<A>
      : Out

type WithSignal<O> = [O] extends [undefined] ? Abortable : O extends object ? O & Abortable : O

/** A function that takes no options gains them as an overload, so that it can still be passed to `map`. */
type Call<Args extends ReadonlyArray<unknown>, Out> = Required<Args>["length"] extends 0 | 1
  ? ((...args: [...Args, options?: Abortable]) => Out) & ((...args: Args) => Out)
  : (...args: { [Index in keyof Args]: Index extends "0" ? Args[Index] : WithSignal<Args[Index]> }) => Out

type WithoutOption<Args extends ReadonlyArray<unknown>, Out> = [Out] extends [Promise<Option.Option<infer A>>]
  ? {
      /** The same call, with the value itself or undefined in place of an `Option`. */
      readonly orUndefined: Call<Args, Promise<A | undefined>>
    }
  : unknown

type Members<C> = { readonly [Name in keyof C]: C[Name] extends Info ? Info : Promised<C[Name]> }

/** A part of a client with promises in place of effects. */
export type Promised<C> = C extends (...args: infer Args) => infer Out
  ? Call<Args, Output<Out>> & WithoutOption<Args, Output<Out>> & Members<C>
  : C extends Effect.Effect<infer A, unknown, unknown>
    ? Call<[], Promise<A>>
    : Members<C>

/** The client `C` with promises, which reject with the same tagged errors. */
export type PromiseClient<C> = Members<C> &
  Disposable & {
    /** The same client, whose calls end when `signal` is aborted. */
    readonly withSignal: (signal: AbortSignal) => Members<C>
    /** Closes the stores, as `await using` does. A client without any need not be closed. */
    readonly close: (() => Promise<void>) & {
      /** Only a type, from which `@tidegate/effect4` learns the errors of each method. */
      "~service"?(service: C): void
    }
  }

// A client with a `then` would be taken for a promise.
const reservedNames = ["close", "withSignal", "then"]

const start = async <Id, Service>(
  name: string,
  tag: Context.Tag<Id, Service>,
  layer: Layer.Layer<Id, unknown, HttpClient>,
  given: RuntimeOptions,
  isMock: boolean
): Promise<PromiseClient<Service>> => {
  const options = Either.getOrThrowWith(
    readOptions(runtimeOptions, given),
    (problem) => new Error(`${name}: ${problem}`)
  )
  const { logLevel = "Info", onEvent } = options
  const managed = ManagedRuntime.make(
    layer.pipe(
      Layer.provideMerge(withTransport(options.layer ?? Layer.empty, options.fetch)),
      Layer.provideMerge(onEvent === undefined ? Layer.empty : Layer.succeed(Events.Listener, onEvent)),
      Layer.provideMerge(Logger.minimumLogLevel(LogLevel.fromLiteral(logLevel))),
      Layer.provideMerge(Logger.replace(Logger.defaultLogger, Logger.withConsoleError(Logger.logfmtLogger)))
    )
  )
  const checked = Effect.tap(tag, (service) => {
    const taken = reservedNames.find((reserved) => Object.hasOwn(service as object, reserved))
    const message = `${name}: a client with promises cannot have a route named ${taken}. Rename it.`
    return taken === undefined ? Effect.void : Effect.fail(new Error(message))
  })
  const built = await managed.runPromiseExit(Effect.all([checked, Effect.runtime<never>()]))
  if (Exit.isFailure(built)) {
    await managed.dispose()
    const cause = Cause.squash(built.cause)
    const error =
      cause instanceof Error ? cause : new Error((cause as { readonly message?: string }).message, { cause })
    if (!Cause.isFailure(built.cause)) markDefect(error)
    throw error
  }
  const [client, runtime] = built.value as [object, Runner["runtime"]]
  let closing: Promise<void> | undefined
  const checkOpen = (route: string): void => {
    if (closing === undefined) return
    const message = `${name} ${route}: the client is closed. Await every call before close(), or make a new client.`
    throw new InvalidRequest({ provider: name, route, message })
  }
  const runner = { runtime, checkOpen }
  return {
    ...promisify(client, runner, []),
    withSignal: (signal: AbortSignal) => promisify(client, runner, [signal]),
    ...closable(withBridge(() => (closing ??= managed.dispose()), client, runner, isMock))
  } as never
}

/** Any service that is built on clients, with promises. */
export const fromLayer = <Id, Service>(
  tag: Context.Tag<Id, Service>,
  layer: Layer.Layer<NoInfer<Id>, unknown, HttpClient>,
  options?: RuntimeOptions
): Promise<PromiseClient<Service>> => {
  const mock = requestedMock(options?.fetch)
  const service = mock === undefined ? layer : Layer.succeed(tag, mock.overrides as Service)
  return start(tag.key.replace(/.*\//, ""), tag, service, options ?? {}, mock !== undefined)
}

/** Rejects where an option or a setting is wrong. */
export const make = async <Routes, Own, Extras>(
  provider: Provider.Provider<Routes, Own, Extras>,
  options?: NoInfer<Options<Provider.Options & Own>>
): Promise<PromiseClient<Client<Routes> & Extras>> => {
  if (typeof (options ?? {}) !== "object")
    throw new Error(`${provider.name}: give the options as an object: { apiKey }.`)
  const { fetch, layer, logLevel, onEvent, ...overrides } = options ?? {}
  const tag = Context.GenericTag<Client<Routes> & Extras>(`@tidegate/http-client/PromiseClient/${provider.name}`)
  const mock = requestedMock(fetch)
  const client =
    mock === undefined
      ? Provider.layerConfig(tag, provider, overrides as Partial<Provider.Options & Own>)
      : Provider.layerTest(tag, provider, mock.overrides as never, mock)
  return start(provider.name, tag, client, { fetch, layer, logLevel, onEvent }, mock !== undefined)
}
