import { json, notStoodIn, withHeaders } from "../reply.ts"
import type { StandIn } from "../standIn.ts"
import { errorReply } from "./access.ts"
import { findRoute } from "./routes.ts"

export const geckoterminal: StandIn = {
  name: "geckoterminal",
  hosts: ["api.geckoterminal.com"],
  basePath: "/api/v2",
  limits: () => [{ limit: 10, per: "1 minute" }],
  // The real `retry-after` is 0, whatever the wait.
  rateLimited: () =>
    json({ status: { error_code: 429, error_message: "You've exceeded the Rate Limit." } }, 429, {
      "retry-after": "0"
    }),
  serverError: (status) => errorReply(status, "Server Error"),
  start:
    ({ world }) =>
    (call) => {
      const match = call.method === "GET" ? findRoute(call.path) : undefined
      if (match === undefined) return notStoodIn("GeckoTerminal", call)
      const reply = match.route({ call, query: call.query, params: match.params, world, isAnalyst: false })
      return withHeaders(reply, { "cache-control": "max-age=30, s-maxage=60" })
    }
}
