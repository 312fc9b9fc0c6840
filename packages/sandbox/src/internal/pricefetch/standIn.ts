/** PriceFetch. Its real success body is not public, so this one says that it is made up. Words in a URL pick a failure. */
import { hashText, unit } from "../random.ts"
import { json, notStoodIn } from "../reply.ts"
import type { Call, Reply, StandIn } from "../standIn.ts"

const failure = (status: number, code: string, message: string, { url, now }: Call): Reply =>
  json(
    { success: false, error: { code, message }, request_id: `req_${hashText(`${now} ${url}`).toString(36)}` },
    status
  )

const loadsOfSlowPage = 3

export const pricefetch: StandIn = {
  name: "pricefetch",
  hosts: ["api.pricefetch.dev"],
  basePath: "/v1",
  key: (call) => call.headers["x-api-key"],
  limits: () => [{ limit: 5, per: "1 second" }],
  credits: () => 500,
  rateLimited: (_, call) => failure(429, "RATE_LIMITED", "Too many requests", call),
  creditsSpent: (call) => failure(402, "INSUFFICIENT_CREDITS", "No credits are left", call),
  serverError: (status) => json({ success: false }, status),
  rateHeaders: ({ windows: [window] }) =>
    window === undefined
      ? {}
      : {
          "x-ratelimit-limit": String(window.limit),
          "x-ratelimit-remaining": String(window.remaining),
          "x-ratelimit-reset": String(Math.ceil(window.resetMillis / 1000))
        },
  start: ({ seed }) => {
    const loads = new Map<string, number>()
    const staysUnloaded = (url: string): boolean => {
      if (!url.includes("slow")) return url.includes("broken")
      loads.set(url, (loads.get(url) ?? 0) + 1)
      return (loads.get(url) ?? 0) < loadsOfSlowPage
    }
    return (call, caller) => {
      if (!caller.isValid) return failure(401, "INVALID_API_KEY", "The API key is missing or not valid", call)
      if (call.method !== "GET" || call.path !== "/price") return notStoodIn("PriceFetch", call)
      const url = call.query.get("url") ?? ""
      if (!/^https?:/i.test(url) || !URL.canParse(url))
        return failure(400, "VALIDATION_ERROR", "url must be a URL", call)
      if (url.includes("unsupported"))
        return failure(422, "UNSUPPORTED_RETAILER", "This retailer is not supported", call)
      if (url.includes("discontinued")) return failure(422, "PRICE_NOT_FOUND", "The page shows no price", call)
      if (staysUnloaded(url)) return failure(422, "PAGE_LOAD_FAILED", "The page did not load in time", call)
      const price = Math.round(100 + unit(seed, hashText(url)) * 50_000) / 100
      return json({ success: true, sandbox: { note: "These fields are made up.", url, price, currency: "USD" } })
    }
  }
}
