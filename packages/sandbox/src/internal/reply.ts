import type { Call, HeaderMap, Reply } from "./standIn.ts"

export const json = (body: unknown, status = 200, headers: HeaderMap = {}): Reply => ({
  status,
  headers: { "content-type": "application/json; charset=utf-8", ...headers },
  body: JSON.stringify(body)
})

export const text = (body: string, status: number, contentType = "text/plain"): Reply => ({
  status,
  headers: { "content-type": `${contentType}; charset=utf-8` },
  body
})

export const html = (title: string, status: number): Reply =>
  text(
    `<!DOCTYPE html><html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>`,
    status,
    "text/html"
  )

export const withHeaders = (reply: Reply, headers: HeaderMap | undefined): Reply =>
  headers === undefined ? reply : { ...reply, headers: { ...reply.headers, ...headers } }

/** A JSON answer with nothing in any of its lists. It loses its `etag`, which is the full answer's. */
export const emptied = (reply: Reply): Reply => {
  if (reply.status !== 200 || typeof reply.body !== "string") return reply
  const { etag: _, ...headers } = reply.headers
  const body: unknown = JSON.parse(reply.body, (_, value: unknown) => (Array.isArray(value) ? [] : value))
  return { ...reply, headers, body: JSON.stringify(body) }
}

/** A 404, so that no client retries it. */
export const notStoodIn = (provider: string, call: Call): Reply =>
  json({ error: `The sandbox has no stand-in for ${call.method} ${call.path} of ${provider}.` }, 404, {
    "x-sandbox": "not-stood-in"
  })

/** Ends a handler early with this answer, from however deep a check sits. */
export class Refusal {
  readonly reply: Reply
  constructor(reply: Reply) {
    this.reply = reply
  }
}

export const refuse = (reply: Reply): never => {
  throw new Refusal(reply)
}
