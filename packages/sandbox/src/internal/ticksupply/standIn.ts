import { ensure, isCount } from "../check.ts"
import { notStoodIn, Refusal, withHeaders } from "../reply.ts"
import { router } from "../router.ts"
import type { Call, HeaderMap, Reply, StandIn, Usage } from "../standIn.ts"
import { day } from "../world/time.ts"
import {
  type Account,
  type AccountRequest,
  type AccountRoute,
  addHistory,
  defaultArtifactBytes,
  makeAccount
} from "./account.ts"
import { serveArtifact } from "./artifacts.ts"
import * as catalogue from "./catalogue.ts"
import { leastArtifactBytes } from "./content.ts"
import * as jobs from "./exports.ts"
import { failure, idOf, tokenRefused } from "./protocol.ts"
import * as schemas from "./schemas.ts"
import * as subscriptions from "./subscriptions.ts"

const find = router<Readonly<Record<string, AccountRoute>>>({
  "/exchanges": { GET: catalogue.exchanges },
  "/exchanges/*/instruments": { GET: catalogue.instruments },
  "/exchanges/*/datastreams": { GET: catalogue.datastreamsBelow },
  "/exchanges/*/instruments/*/datastreams": { GET: catalogue.datastreamsBelow },
  "/datastreams": { GET: catalogue.datastreams },
  "/availability": { GET: subscriptions.availability },
  "/subscriptions": { GET: subscriptions.list, POST: subscriptions.create },
  "/subscriptions/*": { GET: subscriptions.get, DELETE: subscriptions.remove },
  "/subscriptions/*/pause": { POST: subscriptions.pause },
  "/subscriptions/*/resume": { POST: subscriptions.resume },
  "/subscriptions/*/spans": { GET: subscriptions.spans },
  "/exports": { GET: jobs.list, POST: jobs.create },
  "/exports/*": { GET: jobs.get },
  "/exports/*/download": { GET: jobs.download },
  "/exports/*/cancel": { POST: jobs.cancel },
  "/export-schemas": { GET: schemas.list, POST: schemas.create },
  "/export-schemas/*": { GET: schemas.get, PUT: schemas.update, DELETE: schemas.remove },
  "/export-schemas/*/draft": {
    GET: schemas.getDraft,
    POST: schemas.createDraft,
    PUT: schemas.updateDraft,
    DELETE: schemas.removeDraft
  },
  "/export-schemas/*/publish": { POST: schemas.publish },
  "/billing/summary": { GET: jobs.billing }
})

const windowNames = new Map([
  [60_000, "minute"],
  [3_600_000, "hour"]
])

const rateHeaders = ({ windows, options }: Usage, { now }: Call): HeaderMap => {
  const headers: Record<string, string> = {}
  for (const { windowMillis, limit, remaining, resetMillis } of windows) {
    const name = windowNames.get(windowMillis)
    if (name === undefined) continue
    headers[`x-ratelimit-limit-${name}`] = String(limit)
    headers[`x-ratelimit-remaining-${name}`] = String(remaining)
    const isDelay = options.resetHeaders === "delay"
    if (!isDelay && remaining > 0) continue
    headers[`x-ratelimit-reset-${name}`] = String(Math.ceil((resetMillis + (isDelay ? 0 : now)) / 1000))
  }
  return headers
}

/** A UUID may also be braced, a URN, or without hyphens. */
const uuidIn = (key: string): string | undefined =>
  /^(?:urn:uuid:|\{)?([\da-f]{32})\}?$/.exec(key.toLowerCase().replaceAll("-", ""))?.[1]

/** A write that repeats a key within 24 hours gets the first answer, and does not act again. */
const once = (route: AccountRoute, request: AccountRequest): Reply => {
  const { account, call } = request
  const header = call.headers["idempotency-key"]
  if (header === undefined || call.method === "GET") return route(request)
  const key = uuidIn(header)
  if (key === undefined) return failure(400, "Idempotency-Key must be a UUID.")
  const asked = `${call.method} ${call.path} ${call.body}`
  const known = account.answers.get(key)
  const first = known && call.now < known.at + day ? known : { request: asked, reply: route(request), at: call.now }
  account.answers.set(key, first)
  return first.request === asked ? first.reply : failure(409, "This Idempotency-Key was used for another request.")
}

const identified = (reply: Reply, { now, url }: Call): Reply =>
  withHeaders(reply, { "x-request-id": idOf("req", now, url).slice(0, 20) })

export const ticksupply: StandIn = {
  name: "ticksupply",
  hosts: ["api.ticksupply.com"],
  basePath: "/v1",
  downloadHost: "exports.ticksupply.test",
  algorithm: "bucket",
  key: (call) => call.headers["x-api-key"],
  limits: () => [
    { limit: 200, per: "1 minute" },
    { limit: 10_000, per: "1 hour" }
  ],
  rateHeaders,
  rateLimited: (waitSeconds, call) =>
    identified(withHeaders(failure(429, "Too many requests."), { "retry-after": String(waitSeconds) }), call),
  serverError: (status, call) => identified(failure(status, "The request could not be served."), call),
  expiredCursor: (call) => (call.query.has("page_token") ? identified(tokenRefused, call) : undefined),
  start: () => {
    const accounts = new Map<string, Account>()
    const findJob = (id: string) => [...accounts.values()].find((account) => account.jobs.has(id))?.jobs.get(id)
    return (call, caller, { options }) => {
      if (call.isDownload) return serveArtifact(call, findJob)
      if (!caller.isValid) return identified(failure(401, "The API key is missing or wrong."), call)
      const match = find(call.path)
      const route = match?.route[call.method]
      if (match === undefined || route === undefined) return notStoodIn("Ticksupply", call)
      const { artifactBytes = defaultArtifactBytes, history = true } = options
      ensure(
        isCount(artifactBytes) && artifactBytes >= leastArtifactBytes,
        `artifactBytes must be a whole number from ${leastArtifactBytes}.`
      )
      const account = accounts.get(caller.account) ?? makeAccount(accounts.size)
      if (history && !accounts.has(caller.account)) addHistory(account, artifactBytes)
      accounts.set(caller.account, account)
      try {
        return identified(once(route, { call, params: match.params, account, options }), call)
      } catch (thrown) {
        if (thrown instanceof Refusal) return identified(thrown.reply, call)
        throw thrown
      }
    }
  }
}
