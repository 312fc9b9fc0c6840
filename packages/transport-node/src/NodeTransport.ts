/**
 * An `HttpClient` on Node's own client, with proxies and compression. It follows no redirect, and its idle connections
 * never keep a process alive.
 *
 * Bodies in gzip, Brotli or deflate are decoded, unless the request says `Accept-Encoding: identity`.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { makeClient } from "./internal/client.ts"
import { makeConnector } from "./internal/connector.ts"
import { type ProxySettings, proxyChooser, proxyConfig } from "./internal/proxySettings.ts"

export interface Options {
  /** The proxy for `https:` addresses: `http://user:password@host:port`, or `https://…`. Default: none. */
  readonly httpsProxy?: string | Redacted.Redacted | undefined
  /** The proxy for `http:` addresses. Default: none. */
  readonly httpProxy?: string | Redacted.Redacted | undefined
  /** Hosts that are reached directly, written as in `NO_PROXY`. */
  readonly noProxy?: string | undefined
  /** PEM certificates to trust in place of Node's own. */
  readonly ca?: string | undefined
  /** The most that `text`, `json` and `arrayBuffer` read, after decoding. Streams have no limit. Default: 256 MB. */
  readonly maxResponseBytes?: number | undefined
}

const makeWith = (proxies: ProxySettings, { ca, maxResponseBytes = 256_000_000 }: Options) =>
  Effect.map(
    Effect.acquireRelease(
      Effect.sync(() => makeConnector(proxies, ca)),
      (connector) => Effect.sync(connector.close)
    ),
    (connector) => makeClient(connector, maxResponseBytes)
  )

const given = (name: string, value: string | Redacted.Redacted | undefined) =>
  value ? { name, value: typeof value === "string" ? Redacted.make(value) : value } : undefined

/** Makes a client that reads no settings. */
export const make = (options: Options = {}): Effect.Effect<HttpClient.HttpClient, never, Scope.Scope> =>
  makeWith(
    {
      https: given("httpsProxy", options.httpsProxy),
      http: given("httpProxy", options.httpProxy),
      noProxy: options.noProxy
    },
    options
  )

/** The client with these options, and no settings. */
export const layerWith = (options: Options): Layer.Layer<HttpClient.HttpClient> =>
  Layer.scoped(HttpClient.HttpClient, make(options))

/**
 * The client with the proxies of `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`, in either case. A proxy that is written
 * wrongly fails only the requests that would use it.
 */
export const layer: Layer.Layer<HttpClient.HttpClient> = Layer.scoped(
  HttpClient.HttpClient,
  Effect.flatMap(Effect.orDie(proxyConfig), (proxies) => makeWith(proxies, {}))
)

/** A proxy, as it may be shown. */
export interface ProxyInfo {
  /** The setting that names it. */
  readonly setting: string
  /** Its origin, without the login. Undefined where the setting cannot be used. */
  readonly origin: string | undefined
  /** Why the setting cannot be used, with the remedy. */
  readonly problem: string | undefined
}

/** Tells which proxy {@link layer} uses for an address, if any. */
export const proxyFor: Config.Config<(url: URL) => ProxyInfo | undefined> = Config.map(proxyConfig, (proxies) => {
  const choose = proxyChooser(proxies)
  return (url) => {
    const proxy = choose(url)
    if (proxy === undefined) return undefined
    return "failure" in proxy
      ? { setting: proxy.name, origin: undefined, problem: `${proxy.failure.message}. ${proxy.failure.remedy}` }
      : { setting: proxy.name, origin: proxy.url.origin, problem: undefined }
  }
})
