/** The `Sandbox` service over HTTP, for a test or benchmark in another process. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Service } from "../Sandbox.ts"
import type { Fault, Provider, ProviderOptions } from "../SandboxOptions.ts"
import type { LogEntry, Outage } from "./callLog.ts"
import { json } from "./reply.ts"
import type { Reply } from "./standIn.ts"

const secretName = /key|token|authorization|cookie/i

const hideKey = (url: string): string =>
  url.replace(/([?&][^=&]*(?:api[_-]?key|access[_-]?token)=)[^&]*/gi, "$1<redacted>")

/** Any local page can read this log, and a real key may have been sent here by mistake. */
const redact = (entry: LogEntry): LogEntry => ({
  ...entry,
  url: hideKey(entry.url),
  path: hideKey(entry.path),
  headers: Object.fromEntries(
    Object.entries(entry.headers).map(([name, value]) => [
      name,
      secretName.test(name) && name !== "idempotency-key" ? "<redacted>" : value
    ])
  )
})

export const control = (sandbox: Service, method: string, url: URL, body: string): Effect.Effect<Reply> => {
  const param = (name: string): string | undefined => url.searchParams.get(name) ?? undefined
  // The service checks each of these values.
  const provider = param("provider") as Provider
  const routes: Record<string, () => Effect.Effect<unknown>> = {
    "GET /_sandbox/log": () =>
      Effect.map(sandbox.log, (log) =>
        log.filter((entry) => entry.provider === (provider ?? entry.provider)).map(redact)
      ),
    "GET /_sandbox/stats": () => sandbox.stats(provider),
    "GET /_sandbox/origin": () => sandbox.origin,
    "POST /_sandbox/reset": () => sandbox.reset,
    "POST /_sandbox/clear-log": () => sandbox.clearLog,
    "POST /_sandbox/script": () => sandbox.script(...[JSON.parse(body) as Fault | Array<Fault>].flat()),
    "POST /_sandbox/configure": () => sandbox.configure(provider, JSON.parse(body) as ProviderOptions),
    "POST /_sandbox/down": () => sandbox.down(provider, param("outage") as Outage | undefined),
    "POST /_sandbox/up": () => sandbox.up(provider),
    "POST /_sandbox/price": () =>
      sandbox.setPrice(param("token") ?? "", Number(param("usd")), { glitch: param("glitch") === "true" })
  }
  const route = routes[`${method} ${url.pathname}`]
  if (route === undefined) {
    return Effect.succeed(json({ error: `The control routes are ${Object.keys(routes).join(", ")}.` }, 404))
  }
  return Effect.matchCause(Effect.suspend(route), {
    onSuccess: (value) => json(value ?? { ok: true }),
    onFailure: (cause) => json({ error: String(Cause.squash(cause)) }, 400)
  })
}
