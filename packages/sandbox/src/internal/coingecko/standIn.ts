import { unreadableCursor } from "../geckoterminal/cursor.ts"
import { hashText } from "../random.ts"
import { json, notStoodIn, text, withHeaders } from "../reply.ts"
import { type Match, router } from "../router.ts"
import type { Call, Reply, StandIn } from "../standIn.ts"
import { authenticate, key, paidHost, planNames, planOf, publicHost, type Route, statusError } from "./access.ts"
import * as catalogue from "./catalogue.ts"
import * as charts from "./charts.ts"
import { coin } from "./coin.ts"
import * as derivatives from "./derivatives.ts"
import * as exchanges from "./exchanges.ts"
import * as markets from "./markets.ts"
import { news } from "./news.ts"
import { findOnchain } from "./onchain.ts"
import * as rwas from "./rwas.ts"
import { rwaTickers } from "./rwaTickers.ts"

const find = router<Route | undefined>({
  "/ping": catalogue.ping,
  "/key": catalogue.keyUsage,
  "/simple/price": markets.simplePrice,
  "/simple/token_price/*": markets.tokenPrice,
  "/simple/supported_vs_currencies": catalogue.supportedCurrencies,
  "/coins/list": markets.coinList,
  "/coins/markets": markets.markets,
  "/coins/categories": catalogue.categoryMarkets,
  "/coins/categories/list": catalogue.categoryList,
  // Named so that it is not taken for a coin's id.
  "/coins/top_gainers_losers": undefined,
  "/coins/*": coin,
  "/coins/*/tickers": exchanges.coinTickers,
  "/coins/*/history": charts.history,
  "/coins/*/market_chart": charts.marketChart,
  "/coins/*/market_chart/range": charts.marketChartRange,
  "/coins/*/ohlc": charts.ohlc,
  "/coins/*/ohlc/range": charts.ohlcRange,
  "/coins/*/contract/*": coin,
  "/coins/*/contract/*/market_chart": charts.marketChart,
  "/coins/*/contract/*/market_chart/range": charts.marketChartRange,
  "/exchanges": exchanges.exchanges,
  "/exchanges/list": exchanges.exchangeList,
  "/exchanges/*": exchanges.exchange,
  "/exchanges/*/tickers": exchanges.exchangeTickers,
  "/exchange_rates": catalogue.exchangeRates,
  "/asset_platforms": catalogue.assetPlatforms,
  "/search": catalogue.search,
  "/global": catalogue.global,
  "/global/fear_and_greed_chart": charts.fearAndGreed,
  "/news": news,
  "/nfts/list": catalogue.nftList,
  "/derivatives": derivatives.contracts,
  "/derivatives/exchanges/list": derivatives.exchangeList,
  "/derivatives/exchanges/*": derivatives.exchange,
  "/derivatives/underlyings": derivatives.underlyings,
  "/derivatives/underlyings/list": derivatives.underlyingList,
  "/rwas/list": rwas.list,
  "/rwas/markets": rwas.markets,
  "/rwas/issuers/list": rwas.issuerList,
  "/rwas/issuers/*": rwas.issuer,
  "/rwas/*": rwas.asset,
  "/rwas/*/tickers": rwaTickers,
  "/rwas/*/market_chart": rwas.marketChart
})

const routeOf = ({ method, path }: Call): Match<Route | undefined> | undefined => {
  if (method !== "GET" && method !== "HEAD") return undefined
  return path.startsWith("/onchain/") ? findOnchain(path.slice("/onchain".length)) : find(path)
}

const tagged = (reply: Reply): Reply =>
  reply.status === 200 && typeof reply.body === "string"
    ? withHeaders(reply, {
        etag: `W/"${hashText(reply.body).toString(16)}${reply.body.length.toString(16)}"`,
        "cache-control": "max-age=30, public, must-revalidate"
      })
    : reply

export const coingecko: StandIn = {
  name: "coingecko",
  hosts: [publicHost, paidHost],
  basePath: "/api/v3",
  longestUrl: 8_192,
  plans: planNames,
  key,
  limits: (call, caller) => [{ limit: planOf(call, caller).perMinute, per: "1 minute" }],
  credits: (call, caller) => planOf(call, caller).credits,
  rateLimited: (waitSeconds) =>
    withHeaders(statusError(429, 429, "You've exceeded the Rate Limit."), { "retry-after": String(waitSeconds) }),
  bareRateLimited: text("Throttled", 429),
  creditsSpent: () => statusError(429, 10006, "You've reached the monthly limit of call credits."),
  serverError: (status) =>
    json({ status, error: status === 500 ? "Internal Server Error" : "Service Unavailable" }, status),
  expiredCursor: (call) => (call.query.has("cursor") ? unreadableCursor : undefined),
  start: ({ world }) => {
    // Benchmarks repeat one URL, and should not be timing the sandbox.
    let last: { readonly request: string; readonly options: unknown; readonly reply: Reply } | undefined
    return (call, caller, usage) => {
      const plan = authenticate(call, caller)
      const match = routeOf(call)
      if (match?.route === undefined) return notStoodIn("CoinGecko", call)
      const request = `${plan.name} ${world.version()} ${Math.floor(call.now / 1_000)} ${call.isEmptied} ${call.url}`
      const reply =
        last?.request === request && last.options === usage.options
          ? last.reply
          : tagged(match.route({ call, query: call.query, params: match.params, plan, usage, world }))
      last =
        call.path === "/key" || call.path === "/coins/list" ? undefined : { request, options: usage.options, reply }
      const { etag } = reply.headers
      return etag !== undefined && !call.isEmptied && call.headers["if-none-match"] === etag
        ? { status: 304, headers: { etag }, body: "" }
        : reply
    }
  }
}
