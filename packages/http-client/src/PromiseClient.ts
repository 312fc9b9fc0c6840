/**
 * Any provider's client for code that does not use Effect: calls give promises, and walks give async iterables.
 */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Redacted from "effect/Redacted"
import type * as Stream from "effect/Stream"
import type { Client, Info } from "./Client.ts"
import * as Events from "./Events.ts"
import { promisify } from "./internal/promises/promisify.ts"
import * as Provider from "./Provider.ts"

/** The options `O` of a provider, with a plain key. What is left out is read from the environment. */
export type Options<O = Provider.Options> = Omit<Partial<O>, "apiKey"> & {
  readonly apiKey?: string | Redacted.Redacted | undefined
  /** Default: the global one. */
  readonly fetch?: typeof globalThis.fetch | undefined
  /** Stores, core services, an HttpClient, or the FileSystem that downloads need. */
  readonly layer?: Layer.Layer<never, unknown> | undefined
  /** Logs go to the console's error stream. Default: `Info`, which reports retries and pauses. */
  readonly logLevel?: LogLevel.Literal | undefined
  readonly onEvent?: ((event: Events.Event) => void) | undefined
}

type Output<Out> =
  Out extends Effect.Effect<infer A, unknown, unknown>
    ? Promise<A>
    : Out extends Stream.Stream<infer A, unknown, unknown>
      ? AsyncIterable<A>
      : Out

type Members<C> = { readonly [Name in keyof C]: C[Name] extends Info ? Info : Promised<C[Name]> }

/** A part of a client with promises in place of effects. */
export type Promised<C> = C extends (...args: infer Args) => infer Out
  ? ((...args: Args) => Output<Out>) & Members<C>
  : C extends Effect.Effect<infer A, unknown, unknown>
    ? () => Promise<A>
    : Members<C>

/** The client `C` with promises, which reject with the same tagged errors. */
export type PromiseClient<C> = Members<C> & {
  /** The same client, whose calls end when `signal` is aborted. */
  readonly withSignal: (signal: AbortSignal) => Members<C>
  /** Closes the stores. A client without any need not be closed. */
  readonly close: () => Promise<void>
}

/** Rejects where an option or a setting is wrong. */
export const make = async <Routes, Own, Extras>(
  provider: Provider.Provider<Routes, Own, Extras>,
  options?: NoInfer<Options<Provider.Options & Own>>
): Promise<PromiseClient<Client<Routes> & Extras>> => {
  const { apiKey, fetch, layer = Layer.empty, logLevel = "Info", onEvent, ...rest } = options ?? {}
  const overrides = { ...rest, apiKey: typeof apiKey === "string" ? Redacted.make(apiKey) : apiKey }
  const tag = Context.GenericTag<Client<Routes> & Extras>(`@tidegate/http-client/PromiseClient/${provider.name}`)
  const runtime = ManagedRuntime.make(
    Provider.layerConfig(tag, provider, overrides as Partial<Provider.Options & Own>).pipe(
      Layer.provideMerge(layer),
      Layer.provide(FetchHttpClient.layer),
      Layer.provide(fetch === undefined ? Layer.empty : Layer.succeed(FetchHttpClient.Fetch, fetch)),
      Layer.provideMerge(onEvent === undefined ? Layer.empty : Layer.succeed(Events.Listener, onEvent)),
      Layer.provideMerge(Logger.minimumLogLevel(LogLevel.fromLiteral(logLevel))),
      Layer.provideMerge(Logger.replace(Logger.defaultLogger, Logger.withConsoleError(Logger.logfmtLogger)))
    )
  )
  const built = await runtime.runPromiseExit(Effect.all([tag, Effect.runtime<never>()]))
  if (Exit.isFailure(built)) {
    await runtime.dispose()
    const error = Cause.squash(built.cause)
    throw error instanceof Error ? error : new Error((error as { readonly message?: string }).message, { cause: error })
  }
  const [client, effects] = built.value
  return {
    ...promisify(client, effects, undefined),
    withSignal: (signal: AbortSignal) => promisify(client, effects, signal),
    close: () => runtime.dispose()
  } as never
}
