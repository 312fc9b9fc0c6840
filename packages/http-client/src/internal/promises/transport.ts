/**
 * Chooses the transport of a Promise client: `@tidegate/transport-node` on Node, unless the program has its own.
 */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as HttpClient from "@effect/platform/HttpClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { text } from "../../unstable/Setting.ts"

type Fetch = typeof globalThis.fetch

const verdicts = new WeakMap<Fetch, boolean>()

/** Only its source tells, since a mock may have been installed before this module was loaded. */
const isNodeFetch = (fetch: Fetch): boolean => {
  if (typeof fetch !== "function") return true
  let verdict = verdicts.get(fetch)
  if (verdict === undefined) {
    verdict =
      fetch.name === "fetch" && /lazyUndici|internal\/deps\/undici/.test(Function.prototype.toString.call(fetch))
    verdicts.set(fetch, verdict)
  }
  return verdict
}

// Since Node 26 the dispatcher is under the second key, and the first holds a wrapper around it.
const dispatcherKeys = [1, 2].map((version) => Symbol.for(`undici.globalDispatcher.${version}`))
const defaultDispatchers = ["Agent", "Dispatcher1Wrapper"]

/** With undici's `setGlobalDispatcher`, a program puts a mock or a proxy under Node's own fetch. */
const hasOwnDispatcher = (): boolean =>
  dispatcherKeys.some((key) => {
    const dispatcher: object | undefined = Reflect.get(globalThis, key)
    return dispatcher !== undefined && !defaultDispatchers.includes(dispatcher.constructor.name)
  })

const importNodeTransport = async (): Promise<Layer.Layer<HttpClient.HttpClient> | "absent" | undefined> => {
  try {
    return (await import("#node-transport")).layer
  } catch {
    return "absent"
  }
}

let hasWarned = false

const warnOfUnusedProxy = Effect.gen(function* () {
  const proxies = yield* Effect.all(["HTTPS_PROXY", "https_proxy", "HTTP_PROXY", "http_proxy"].map(text))
  if (hasWarned || proxies.every((proxy) => proxy === undefined)) return
  hasWarned = true
  yield* Effect.logWarning("A proxy is set, but fetch does not use it. Install @tidegate/transport-node, which does.")
}).pipe(Effect.ignore)

/** Stands for the global `fetch`, whatever replaces that later. */
export const PinnedFetch: Context.Tag<"PinnedFetch", Fetch> = Context.GenericTag("@tidegate/http-client/PinnedFetch")

const viaFetchLayer = (fetch: Fetch | undefined): Layer.Layer<HttpClient.HttpClient> =>
  Layer.provide(
    Layer.fresh(FetchHttpClient.layer),
    fetch === undefined ? Layer.empty : Layer.succeed(FetchHttpClient.Fetch, fetch)
  )

const clientOf = (layer: Layer.Layer<HttpClient.HttpClient>) =>
  Effect.map(Layer.build(layer), Context.get(HttpClient.HttpClient))

const choose = Effect.gen(function* () {
  const context = yield* Effect.context<never>()
  const provided = Context.getOption(context, HttpClient.HttpClient)
  if (Option.isSome(provided)) return provided.value
  const pinned = Option.getOrUndefined(Context.getOption(context, PinnedFetch))
  const viaFetch = yield* clientOf(viaFetchLayer(pinned))
  if ([FetchHttpClient.Fetch, FetchHttpClient.RequestInit].some(({ key }) => context.unsafeMap.has(key))) {
    return viaFetch
  }
  // Asked for each request: tests install their mocks after the client is made.
  const isFetchUntouched = (): boolean => isNodeFetch(pinned ?? globalThis.fetch) && !hasOwnDispatcher()
  const nodeLayer = yield* Effect.promise(importNodeTransport)
  if (nodeLayer === "absent" && isFetchUntouched()) yield* warnOfUnusedProxy
  if (nodeLayer === "absent" || nodeLayer === undefined) return viaFetch
  return HttpClient.transform(yield* clientOf(nodeLayer), (viaNode, request) =>
    isFetchUntouched() ? viaNode : viaFetch.execute(request)
  )
})

/** The user's layer, with an `HttpClient` where it has none. */
export const withTransport = (
  layer: Layer.Layer<never, unknown>,
  fetch: Fetch | undefined
): Layer.Layer<HttpClient.HttpClient, unknown> =>
  fetch === undefined
    ? Layer.provideMerge(Layer.scoped(HttpClient.HttpClient, choose), Layer.provide(layer, viaFetchLayer(undefined)))
    : Layer.provideMerge(layer, viaFetchLayer(fetch))
