import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import { CoinGecko } from "@tidegate/coingecko"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"

export const key = "CG-marker-of-a-secret"
export const apiKey = Redacted.make(key)

export const json = (body: unknown, status = 200, headers: Record<string, string> = {}) =>
  new Response(typeof body === "string" ? body : JSON.stringify(body), { status, headers })

/** A transport that records what was sent. */
export const transport = (answer: (url: URL) => Response) => {
  const sent: Array<{ url: URL; headers: Record<string, string> }> = []
  const http = HttpClient.make((request, url) =>
    Effect.sync(() => {
      sent.push({ url, headers: { ...request.headers } })
      return HttpClientResponse.fromWeb(request, answer(url))
    })
  )
  return { http, sent }
}

/** By default a paid client that neither waits nor retries. */
export const connect = (answer: (url: URL) => Response, options: CoinGecko.Options = {}) => {
  const { http, sent } = transport(answer)
  return CoinGecko.make({ apiKey, plan: "analyst", rateLimit: "10000/1s", retry: { attempts: 1 }, ...options }).pipe(
    Effect.provideService(HttpClient.HttpClient, http),
    Effect.map((client) => ({ client, sent }))
  )
}

export const market = (id: string, fields: object = {}) => ({ id, symbol: id, name: id, ath: 2, ...fields })

export const listIn = (url: URL, name: string) => url.searchParams.get(name)?.split(",") ?? []

export const routesOf = (group: object = CoinGecko.provider.routes, prefix = "") =>
  Object.entries(group).flatMap(([name, member]) =>
    member._tag === "Route" ? [{ ...member, method: prefix + name }] : routesOf(member, `${prefix}${name}.`)
  )
