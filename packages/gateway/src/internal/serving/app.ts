/**
 * A request from its arrival to its response.
 */
import type * as HttpApp from "@effect/platform/HttpApp"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { Read } from "@tidegate/http-client/unstable/Relay"
import type * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import { type Ask, fromCache } from "../calling/calls.ts"
import type { Served, Upstream } from "../calling/upstream.ts"
import type { Activity } from "../showing/activity.ts"
import { checkSource, checkToken } from "./guard.ts"
import { isBelow, keysInHeaders, makeReader, prefixesOf, relink, takeKeys } from "./paths.ts"
import { type Refusal, refuse, retryAfter } from "./refusal.ts"
import { failureResponse, type Reply, replyOf, toResponse } from "./responses.ts"

type Responding = Effect.Effect<HttpServerResponse.HttpServerResponse>

/** All that is read of a request. */
export type RequestHead = Pick<HttpServerRequest, "url" | "method" | "headers">

interface Mount {
  readonly prefix: string
  readonly upstream: Upstream
  readonly ask: Ask
  readonly reader: ReturnType<typeof makeReader>
}

interface Target {
  readonly mount: Mount
  /** Below the prefix, without keys. */
  readonly path: string
  readonly read: Read
}

export interface Setup {
  readonly providers: ReadonlyArray<{ readonly upstream: Upstream; readonly ask: Ask }>
  /** The gateway's own, by path. */
  readonly pages: ReadonlyMap<string, Responding>
  readonly hosts: ReadonlySet<string>
  readonly token: Redacted.Redacted | undefined
  readonly maxWaiting: number
  readonly activity: Activity
  readonly clock: Clock.Clock
}

const longestUrl = 16_384
/** The last places in line are kept for callers who have few calls in it. */
const bulk = { calls: 10, share: 0.9 }

const tooLong: Refusal = {
  status: 414,
  code: "url",
  message: `The URL is over ${longestUrl} characters long. Ask for fewer ids at once.`
}
const notRead: Refusal = {
  status: 405,
  code: "method",
  message: "The gateway only reads: use GET. For a write, call the provider with the key itself.",
  headers: { allow: "GET", connection: "close" }
}
const stopping: Refusal = {
  status: 503,
  code: "stopping",
  message: "The gateway is stopping. Try again once it has been started.",
  headers: { ...retryAfter(1000), connection: "close" }
}
const full = (waiting: number, millis: number): Refusal => ({
  status: 503,
  code: "full",
  message: `${waiting} callers are waiting already. Send fewer calls at once, or raise --max-waiting.`,
  headers: retryAfter(millis)
})

/** A job mostly keeps to one route, which tells it from other programs of its kind on the same machine. */
const callerOf = ({ headers, remoteAddress }: HttpServerRequest, read: Read): string =>
  headers["x-tidegate-caller"] ?? `${Option.getOrUndefined(remoteAddress)} ${headers["user-agent"]} ${read.route?.path}`

export const makeApp = ({ providers, pages, hosts, token, maxWaiting, activity, clock }: Setup) => {
  const mounts: ReadonlyArray<Mount> = providers.flatMap(({ upstream, ask }) => {
    const reader = makeReader(upstream.relay)
    return prefixesOf(upstream.relay).map((prefix) => ({ prefix, upstream, ask, reader }))
  })
  const notFound: Refusal = {
    status: 404,
    code: "provider",
    message: `Nothing is served here. Begin the path with one of ${mounts.map(({ prefix }) => `${prefix}/`).join(", ")}.`
  }
  const nobodyWaits = Effect.unsafeMakeLatch(true)
  let isStopping = false

  const refused = (refusal: Refusal): Responding => {
    activity.noteRefusal(refusal.code)
    return Effect.succeed(refuse(refusal))
  }

  const answered = ({ headers }: RequestHead, { mount, path, read }: Target, served: Served, now: number) => {
    activity.noteAnswer(mount.upstream.name, served.origin, read.credits, now)
    const { link } = served.answer.headers
    if (link === undefined) return replyOf(served, undefined, now)
    const base = `${headers["x-forwarded-proto"] === "https" ? "https" : "http"}://${headers.host}${mount.prefix}`
    return replyOf(served, relink(link, mount.upstream.relay, path, base), now)
  }

  const waitFor = (request: HttpServerRequest, target: Target): Responding => {
    const { mount, path, read } = target
    const { upstream } = mount
    const caller = callerOf(request, read)
    const places = upstream.fairness.callsOf(caller) >= bulk.calls ? maxWaiting * bulk.share : maxWaiting
    if (activity.waiting >= places) return refused(full(activity.waiting, upstream.millisUntilRoom()))
    activity.waiting++
    nobodyWaits.unsafeClose()
    // The server runs an app uninterruptibly, and interrupts it when the caller hangs up.
    return Effect.interruptible(mount.ask(read, path, caller)).pipe(
      Effect.match({
        onSuccess: (served) => toResponse(answered(request, target, served, clock.unsafeCurrentTimeMillis())),
        onFailure: (error) => {
          const now = clock.unsafeCurrentTimeMillis()
          activity.noteAnswer(upstream.name, "failed", 0, now)
          return failureResponse(upstream.name, error, upstream.millisUntilRoom(), now)
        }
      }),
      Effect.map((response) => (isStopping ? HttpServerResponse.setHeader(response, "connection", "close") : response)),
      Effect.ensuring(Effect.suspend(() => (--activity.waiting === 0 ? nobodyWaits.open : Effect.void)))
    )
  }

  const readOf = ({ url, method, headers }: RequestHead, mount: Mount): Target | Refusal => {
    const { keyNames } = mount.upstream.relay
    const { url: path, keys } = takeKeys(url.slice(mount.prefix.length), keyNames)
    const refusal = token && checkToken(token, headers, [...keys, ...keysInHeaders(headers, keyNames)])
    if (refusal !== undefined || method !== "GET") return refusal ?? notRead
    const read = mount.reader(path, headers)
    return Either.isLeft(read) ? read.left : { mount, path, read: read.right }
  }

  const pageOf = ({ url, method, headers }: RequestHead): { readonly page: Responding } | Refusal => {
    const [path = ""] = url.split("?", 1)
    const refusal = token && path !== "/healthz" ? checkToken(token, headers, undefined) : undefined
    if (refusal !== undefined || (method !== "GET" && method !== "HEAD")) return refusal ?? notRead
    const page = pages.get(path)
    return page === undefined ? notFound : { page }
  }

  /** Makes every check, and changes nothing. */
  const route = (request: RequestHead) => {
    const { url } = request
    const refusal = checkSource(request.headers, hosts) ?? (url.length > longestUrl ? tooLong : undefined)
    if (refusal !== undefined || isStopping) return refusal ?? stopping
    const mount = mounts.find(({ prefix }) => isBelow(url, prefix))
    return mount === undefined ? pageOf(request) : readOf(request, mount)
  }

  const peek = (request: RequestHead, target: Target) => {
    const now = clock.unsafeCurrentTimeMillis()
    const ttl = target.read.ttl()
    const answer = target.read.peek(target.mount.upstream.pace?.lifetime(ttl, now) ?? ttl)
    return answer && answered(request, target, fromCache(answer, ttl, now), now)
  }

  const fromMemory = (request: RequestHead): Reply | undefined => {
    const target = route(request)
    return "read" in target ? peek(request, target) : undefined
  }

  const app: HttpApp.Default = Effect.flatMap(HttpServerRequest, (request) => {
    const target = route(request)
    if (!("read" in target)) return "page" in target ? target.page : refused(target)
    const reply = peek(request, target)
    return reply === undefined ? waitFor(request, target) : Effect.succeed(toResponse(reply))
  })
  const drain: Effect.Effect<void> = Effect.suspend(() => {
    isStopping = true
    return nobodyWaits.await
  })
  return { app, fromMemory, drain }
}
