/**
 * Puts the key and the signature on one attempt, and takes them off the addresses that its answer hands back.
 */
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import type * as Route from "../../Route.ts"
import { settingName } from "../configuring/config.ts"
import type { Connection } from "../configuring/connection.ts"
import type { Auth, Credentials, Signed, Unsigned } from "../declaring/provider.ts"
import type { Prepared } from "../encoding/request.ts"
import { withoutParams } from "../encoding/text.ts"
import type { Problem } from "../failing/errors.ts"
import { setKey } from "../failing/remedies.ts"
import { rootCause } from "../failing/transportErrors.ts"

/** The request was not sent. */
export class SigningError {
  readonly problem: Problem
  constructor(problem: Problem) {
    this.problem = problem
  }
}

const contentTypes = { json: "application/json", form: "application/x-www-form-urlencoded" } as const

const toRequest = (
  route: Route.Any | undefined,
  url: string,
  headers: Readonly<Record<string, string>>,
  text: string | undefined
) => {
  const body = text === undefined ? undefined : HttpBody.text(text, contentTypes[route?.bodyFormat ?? "json"])
  return HttpClientRequest.make(route?.method ?? "GET")(url, { headers, body })
}

const credentialsFor = (connection: Connection): Credentials => {
  const { credentials, info, clock } = connection
  const missing = (message: string, remedy: string): never => {
    throw new SigningError({ tag: "Unauthorized", message, remedy })
  }
  return {
    now: clock.unsafeCurrentTimeMillis(),
    get key() {
      return credentials.key ? Redacted.value(credentials.key) : missing("no API key is set", setKey(connection))
    },
    get secret() {
      const remedy = `Set ${settingName(info.provider, "API_SECRET")}, or pass apiSecret.`
      return credentials.secret ? Redacted.value(credentials.secret) : missing("no API secret is set", remedy)
    }
  }
}

const toSigningError = (error: unknown): SigningError =>
  error instanceof SigningError
    ? error
    : new SigningError({ tag: "InvalidRequest", message: `the request could not be signed: ${rootCause(error)}` })

const runSigner = (
  sign: () => ReturnType<NonNullable<Auth["sign"]>>
): Effect.Effect<Signed | undefined, SigningError> =>
  Effect.suspend((): Effect.Effect<Signed, unknown> => {
    const result = sign()
    if (Effect.isEffect(result)) return result
    return Predicate.isPromiseLike(result)
      ? Effect.promise(() => result as PromiseLike<Signed>)
      : Effect.succeed(result as Signed)
  }).pipe(Effect.catchAllDefect(Effect.fail), Effect.mapError(toSigningError))

const signed = (connection: Connection, request: Prepared, address: string, headers: Record<string, string>) => {
  const { auth, params } = connection.credentials
  const { route, body } = request
  // Parsed first, since a transport would: it escapes some characters, and the signature must cover what is sent.
  const { href, origin, pathname, search, searchParams } = new URL(address)
  const method = route?.method ?? "GET"
  const allHeaders = toRequest(route, href, headers, body).headers
  const unsigned: Unsigned = {
    route,
    method,
    url: href,
    path: pathname,
    query: search.slice(1),
    headers: allHeaders,
    body
  }
  const signing = runSigner(() => auth.sign?.(unsigned, credentialsFor(connection)) ?? {})
  return Effect.map(signing, (changes) => {
    const query = changes?.query ?? unsigned.query
    for (const name of new URLSearchParams(query).keys()) if (!searchParams.has(name)) params.add(name)
    const url = origin + pathname + (query === "" ? "" : `?${query}`)
    return HttpClientRequest.setHeaders(toRequest(route, url, headers, changes?.body ?? body), changes?.headers ?? {})
  })
}

/** Gives the request to `send` as it is to leave. */
export const authenticate = <A, E>(
  connection: Connection,
  request: Prepared,
  address: string,
  send: (request: HttpClientRequest.HttpClientRequest) => Effect.Effect<A, E>
): Effect.Effect<A, E | SigningError> => {
  const { auth, key } = connection.credentials
  const { route, body } = request
  const headers: Record<string, string> = { ...connection.headers, ...request.headers }
  if (route?.isPublic) return send(toRequest(route, address, headers, body))
  if (key !== undefined && auth.header !== undefined) headers[auth.header] = (auth.prefix ?? "") + Redacted.value(key)
  const url =
    key === undefined || auth.query === undefined
      ? address
      : `${address}${address.includes("?") ? "&" : "?"}${auth.query}=${encodeURIComponent(Redacted.value(key))}`
  return auth.sign === undefined
    ? send(toRequest(route, url, headers, body))
    : Effect.flatMap(signed(connection, request, url, headers), send)
}

/** Servers repeat the query in redirects and links. Each attempt gets its credentials anew, and no caller sees them. */
export const withoutEchoes = ({ credentials: { params } }: Connection, headers: Route.Headers): Route.Headers => {
  if (params.size === 0) return headers
  const { link, location } = headers
  return {
    ...headers,
    ...(link && { link: link.replace(/(?<=<)[^<>]*/g, (address) => withoutParams(address, params)) }),
    ...(location && { location: withoutParams(location, params) })
  }
}
