/**
 * How the services that call several providers take the options of `makePromise`.
 */
import type { HttpClient } from "@effect/platform/HttpClient"
import type * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as PromiseClient from "@tidegate/http-client/PromiseClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"

type WithPlainKey<O> = Omit<PromiseClient.Options<O>, keyof PromiseClient.RuntimeOptions | "apiSecret">

/** CoinGecko's options stand at the top. Those of each provider can also stand under its name, and then win. */
export type PromiseOptions<O> = PromiseClient.RuntimeOptions &
  WithPlainKey<CoinGecko.Options> & {
    readonly [Name in keyof O]?: NonNullable<O[Name]> extends string
      ? O[Name]
      : WithPlainKey<NonNullable<O[Name]>> | undefined
  }

interface Definition<Id, Service, O, Plain> {
  readonly tag: Context.Tag<Id, Service>
  readonly layerConfig: (overrides?: O) => Layer.Layer<Id, unknown, HttpClient>
  /** The providers besides CoinGecko. */
  readonly providers: ReadonlyArray<NoInfer<keyof O & string>>
  /** The service's own options. */
  readonly settings?: ReadonlyArray<NoInfer<keyof O & string>>
  /** The members, none of which takes or gives a value that only Effect can read. */
  readonly plain: (service: Service) => Plain
}

export const makePromise = async <Id, Service, O, Plain>(
  { tag, layerConfig, providers, settings = [], plain }: Definition<Id, Service, O, Plain>,
  given: NoInfer<PromiseOptions<O>> | undefined
): Promise<PromiseClient.PromiseClient<Plain>> => {
  const name = tag.key.replace(/.*\//, "")
  const recordOf = (value: unknown, what: string): Record<string, unknown> => {
    const options = value ?? {}
    if (Predicate.isRecord(options)) return options
    throw new Error(`${name}: give ${what} as an object: { apiKey }.`)
  }
  const { fetch, layer, logLevel, onEvent, coingecko, ...rest } = recordOf(given, "the options")
  const isOwn = (option: string): boolean => [...providers, ...settings].some((own) => own === option)
  const overrides = {
    ...Object.fromEntries(settings.map((setting) => [setting, rest[setting] ?? undefined])),
    ...Object.fromEntries(providers.map((provider) => [provider, recordOf(rest[provider], `the option ${provider}`)])),
    coingecko: {
      ...Object.fromEntries(Object.entries(rest).filter(([option]) => !isOwn(option))),
      ...recordOf(coingecko, "the option coingecko")
    }
  }
  // Each client checks its own options, and wraps a plain key, when it connects.
  const service = layerConfig(overrides as O)
  const plainTag = Context.GenericTag<Plain>(`${tag.key}/promises/${name}`)
  return PromiseClient.fromLayer(plainTag, Layer.provide(Layer.effect(plainTag, Effect.map(tag, plain)), service), {
    fetch,
    layer,
    logLevel,
    onEvent
  } as PromiseClient.RuntimeOptions)
}
