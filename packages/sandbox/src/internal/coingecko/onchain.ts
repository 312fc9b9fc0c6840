/** What lies below `/onchain`: GeckoTerminal's routes, and those that only CoinGecko has. */
import type { Route as OnchainRoute } from "../geckoterminal/access.ts"
import { findRoute as findShared } from "../geckoterminal/routes.ts"
import { pricesAcrossNetworks, tokensAcrossNetworks } from "../geckoterminal/tokens.ts"
import { liquidityEvents, ofPool, ofToken, recentTrades, tradesInRange } from "../geckoterminal/trades.ts"
import { walletTrades, walletTransfers } from "../geckoterminal/walletHistory.ts"
import { walletBalances, walletPnl } from "../geckoterminal/walletTotals.ts"
import { type Match, router } from "../router.ts"
import { needTier, type Route, tiers } from "./access.ts"

const from =
  (tier: number, route: OnchainRoute): Route =>
  (context) => {
    needTier(context.plan, tier)
    return route({ ...context, isAnalyst: context.plan.tier >= tiers.analyst })
  }

const findOwn = router<Route>({
  "/networks/*/pools/*/trades": from(tiers.keyless, recentTrades(ofPool)),
  "/networks/*/pools/*/trades/range": from(tiers.analyst, tradesInRange(ofPool)),
  "/networks/*/pools/*/liquidity_events": from(tiers.analyst, liquidityEvents),
  "/networks/*/tokens/*/trades": from(tiers.analyst, recentTrades(ofToken)),
  "/networks/*/tokens/*/trades/range": from(tiers.analyst, tradesInRange(ofToken)),
  "/networks/*/wallets/*/trades": from(tiers.analyst, walletTrades),
  "/networks/*/wallets/*/transfers": from(tiers.analyst, walletTransfers),
  "/wallets/*/balances": from(tiers.analyst, walletBalances),
  "/wallets/*/pnl": from(tiers.analyst, walletPnl),
  "/tokens/multi": from(tiers.analyst, tokensAcrossNetworks),
  "/simple/token_price/multi": from(tiers.analyst, pricesAcrossNetworks)
})

export const findOnchain = (path: string): Match<Route> | undefined => {
  const shared = findShared(path)
  return findOwn(path) ?? (shared && { ...shared, route: from(tiers.keyless, shared.route) })
}
