/**
 * Who may call: by the name that they use for the gateway, the site that they come from, and the token.
 */
import type { Headers } from "@effect/platform/Headers"
import * as Either from "effect/Either"
import * as Encoding from "effect/Encoding"
import * as Redacted from "effect/Redacted"
import type { Refusal } from "./refusal.ts"

/** Lower case, and an IPv6 address in brackets, as in a URL. */
export const asHostname = (host: string): string => {
  const name = host.includes(":") && !/^\[|^[^:]*:\d+$/.test(host) ? `[${host}]` : host
  return URL.canParse(`http://${name}`) ? new URL(`http://${name}`).hostname : name
}

export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/.test(asHostname(host))

export const isWildcard = (host: string): boolean => /^(0\.0\.0\.0|\[::\])$/.test(asHostname(host))

const usualHost = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d{1,5})?$/i

const wrongHost: Refusal = {
  status: 403,
  code: "host",
  message: "The Host header is not a name of this gateway. Use the address that it printed, or add --allow-host NAME."
}

const otherSite: Refusal = {
  status: 403,
  code: "origin",
  message: "Pages of other sites may not use this gateway. Call it from a program, or type its address."
}

export const checkSource = (headers: Headers, hosts: ReadonlySet<string>): Refusal | undefined => {
  const { host = "", origin, referer } = headers
  if (!usualHost.test(host) && !hosts.has(host.toLowerCase().replace(/:\d{1,5}$/, ""))) return wrongHost
  const site = headers["sec-fetch-site"]
  if (site !== undefined && site !== "none" && site !== "same-origin") return otherSite
  const isForeign = (page: string | undefined): boolean =>
    page !== undefined && !(URL.canParse(page) && new URL(page).host === host.toLowerCase())
  return isForeign(origin) || isForeign(referer) ? otherSite : undefined
}

/** Its time depends on the token's length alone. */
const matches = (token: string, given: string): boolean => {
  let difference = token.length ^ given.length
  for (let index = 0; index < token.length; index++) difference |= token.charCodeAt(index) ^ given.charCodeAt(index)
  return difference === 0
}

const passwordIn = (authorization: string): string =>
  Either.getOrElse(Encoding.decodeBase64String(/^basic (.*)/i.exec(authorization)?.[1] ?? ""), () => "").replace(
    /^[^:]*:/,
    ""
  )

/**
 * `keys` are what the caller sent in place of a provider's key, or undefined for the gateway's own pages. Only those
 * take a password, since a browser repeats one in the requests of other sites.
 */
export const checkToken = (
  token: Redacted.Redacted,
  { authorization = "" }: Headers,
  keys: ReadonlyArray<string> | undefined
): Refusal | undefined => {
  const given = [/^bearer (.*)/i.exec(authorization)?.[1] ?? "", ...(keys ?? [passwordIn(authorization)])]
  if (given.some((text) => matches(Redacted.value(token), text))) return undefined
  return {
    status: 401,
    code: "token",
    message: `This gateway needs its token. Send it as ${keys ? "the API key" : "the password"}, or as Authorization: Bearer.`,
    headers: { "www-authenticate": keys ? "Bearer" : 'Basic realm="tidegate"' }
  }
}
