/**
 * A `fetch` for a provider's own SDK, which takes the SDK's reads through the limiter, retries and cache. Bodies are
 * passed on as they came, and failures as the provider's status and body.
 */
import * as Duration from "effect/Duration"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { ApiError } from "./ApiError.ts"
import type { Api } from "./Client.ts"
import { closable, type Disposable } from "./internal/promises/disposable.ts"
import { PinnedFetch } from "./internal/promises/transport.ts"
import * as PromiseClient from "./PromiseClient.ts"
import type * as Provider from "./Provider.ts"
import * as Relay from "./unstable/Relay.ts"

/** A `fetch` that can be closed, which matters only where it has stores. */
export type DropInFetch = typeof globalThis.fetch & { readonly close: () => Promise<void> } & Disposable

/** What has to be known about an SDK. */
export interface Sdk<O> {
  /** The client's options for a request, from its address and key. Undefined passes the request on untouched. */
  readonly recognize: (url: URL, headers: Headers) => (PromiseClient.Options<O> & { baseUrl: string }) | undefined
  /** The SDK's default timeout. It would count the wait for the limiter, so an abort at just that time is ignored. */
  readonly defaultTimeout?: Duration.DurationInput | undefined
}

const earlyTimerMillis = 100
const lateTimerMillis = 2000

const outlasting = (signal: AbortSignal, timeout: number): AbortSignal => {
  const controller = new AbortController()
  const start = performance.now()
  const forward = (): void => {
    const lateBy = performance.now() - start - timeout
    if (lateBy < -earlyTimerMillis || lateBy > lateTimerMillis) controller.abort(signal.reason)
  }
  if (signal.aborted) controller.abort(signal.reason)
  else signal.addEventListener("abort", forward, { once: true })
  return controller.signal
}

const isApiError = Schema.is(ApiError)

const toResponse = (error: unknown): Response => {
  const status = isApiError(error) ? Relay.statusOf(error) : undefined
  if (!isApiError(error) || status === undefined || status < 400) throw error
  const body = Relay.answerOf(error)?.text ?? JSON.stringify({ error: error.message })
  const type = /^[[{]/.test(body) ? "application/json" : "text/plain"
  // Generated SDKs obey this header; without it they would repeat the retries that have just failed.
  return new Response(body, { status, headers: { "content-type": type, "x-should-retry": "false" } })
}

/** Makes the `fetch`. It keeps one client for each address and key that it meets. */
export const make = <Routes, Own, Extras>(
  provider: Provider.Provider<Routes, Own, Extras>,
  sdk: Sdk<Provider.Options & Own>,
  options?: NoInfer<PromiseClient.Options<Provider.Options & Own>>
): DropInFetch => {
  // Taken now, since this may be installed as the global fetch.
  const inner = options?.fetch ?? globalThis.fetch
  const timeout = Duration.toMillis(sdk.defaultTimeout ?? Duration.infinity)
  const clients = new Map<string, Promise<PromiseClient.PromiseClient<{ readonly api: Api }>>>()
  const connect = (given: PromiseClient.Options<Provider.Options & Own>) => {
    const layer = Layer.merge(given.layer ?? Layer.empty, Layer.succeed(PinnedFetch, inner))
    return PromiseClient.make(provider, { ...given, layer }) as never
  }

  const fetch: typeof globalThis.fetch = async (input, init) => {
    const request = input instanceof Request ? input : undefined
    const url = new URL(request?.url ?? String(input), globalThis.location?.href)
    const isRead = (init?.method ?? request?.method ?? "GET").toUpperCase() === "GET"
    const found = isRead ? sdk.recognize(url, new Headers(init?.headers ?? request?.headers)) : undefined
    if (found === undefined) return inner(input, init)
    const name = JSON.stringify(found)
    const client = clients.get(name) ?? connect({ ...options, ...found })
    clients.set(name, client)
    const signal = init?.signal ?? request?.signal
    const callOptions = { raw: true, signal: signal ? outlasting(signal, timeout) : undefined }
    const { api } = await client
    return api.get(url.href.slice(found.baseUrl.length), callOptions).then(({ text, status, headers }) => {
      const kept = Object.entries(headers).filter(([name]) => !/^content-(encoding|length)$/.test(name))
      return new Response(text || null, { status, headers: kept as Array<[string, string]> })
    }, toResponse)
  }

  const close = async (): Promise<void> => {
    await Promise.allSettled([...clients.values()].map(async (client) => (await client).close()))
    clients.clear()
  }
  return Object.assign(fetch, closable(close))
}
