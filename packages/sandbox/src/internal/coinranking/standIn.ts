import { range } from "../random.ts"
import { notStoodIn } from "../reply.ts"
import { router } from "../router.ts"
import type { Caller, HeaderMap, StandIn, Usage } from "../standIn.ts"
import { day, hour, minute } from "../world/time.ts"
import { failure, gateFailure, type Route, rateIn, uuidOf } from "./access.ts"
import * as Catalogue from "./catalogue.ts"
import * as Coins from "./coins.ts"
import { unreadableCursor } from "./paging.ts"
import { venueRoutes } from "./venues.ts"

// More than the largest page, so that a walk has several pages on every plan.
const coinCount = 6_000

const findOpen = router<Route>({
  "/coins": Coins.list,
  "/coin/*": Coins.detail,
  "/coin/*/price": Coins.price,
  "/coin/*/price-history": Coins.history,
  "/blockchain/*/*": Coins.byAddress,
  "/tags": Catalogue.tags,
  "/reference-currencies": Catalogue.listCurrencies,
  "/stats": Catalogue.stats,
  "/search-suggestions": Catalogue.suggestions
})

const findPro = router<Route>({
  ...venueRoutes,
  "/coin/*/ohlcv": Coins.candles,
  "/coin/*/issuance-blockchains": Coins.issuance,
  "/stats/global-trading-volumes": Catalogue.volumes
})

const isFree = ({ plan = "free", key }: Caller): boolean => plan === "free" || key === undefined

const windowNames = new Map([
  [1_000, "second"],
  [minute, "minute"],
  [hour, "hour"],
  [day, "day"]
])

const rateHeaders = ({ windows, allowed, creditLimit, creditsUsed }: Usage): HeaderMap => {
  const headers: Record<string, string> = {}
  const report = (name: string, limit: number, remaining: number): void => {
    headers[`x-ratelimit-limit-${name}`] = String(limit)
    headers[`x-ratelimit-remaining-${name}`] = String(Math.max(0, remaining))
  }
  for (const { windowMillis, limit, remaining } of windows) {
    const name = windowNames.get(windowMillis)
    if (name !== undefined) report(name, limit, remaining)
  }
  if (creditLimit !== undefined) report("month", creditLimit, creditLimit - creditsUsed - Number(allowed))
  const [tightest] = windows.toSorted((a, b) => a.remaining - b.remaining)
  if (tightest === undefined) return headers
  return {
    ...headers,
    "ratelimit-limit": String(tightest.limit),
    "ratelimit-remaining": String(tightest.remaining),
    "ratelimit-reset": String(Math.ceil(tightest.resetMillis / 1_000))
  }
}

export const coinranking: StandIn = {
  name: "coinranking",
  hosts: ["api.coinranking.com"],
  basePath: "/v2",
  plans: ["free", "startup", "professional"],
  key: (call) => call.headers["x-access-token"],
  // The paid rate is made up.
  limits: (_, caller) => [{ limit: isFree(caller) ? 5 : 20, per: "1 second" }],
  credits: (_, caller) => (isFree(caller) ? 10_000 : undefined),
  rateLimited: () => gateFailure(429, "RATE_LIMIT_EXCEEDED", "The rate limit is reached"),
  serverError: (status) => failure(status, "SERVER_ERROR", "Internal server error"),
  rateHeaders,
  expiredCursor: (call) => (call.query.has("cursor") ? unreadableCursor : undefined),
  start: ({ world }) => {
    const coins = new Map(range(coinCount).map((index) => [uuidOf("coin", index), world.token(index)]))
    return (call, caller) => {
      if (caller.key !== undefined && !caller.isValid)
        return gateFailure(401, "UNAUTHORIZED", "The API key is not valid")
      const pro = findPro(call.path)
      const match = call.method === "GET" ? (pro ?? findOpen(call.path)) : undefined
      if (match === undefined) return notStoodIn("Coinranking", call)
      if (pro !== undefined && (isFree(caller) || caller.plan !== "professional")) {
        return gateFailure(403, "UNAUTHORIZED", "This route needs the Professional plan")
      }
      const { query } = call
      return match.route({
        query,
        params: match.params,
        world,
        coins,
        isFree: isFree(caller),
        rate: rateIn(query),
        isEmptied: call.isEmptied
      })
    }
  }
}
