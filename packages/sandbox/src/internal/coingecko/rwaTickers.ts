/** Where the tokens of a real-world asset trade. Their volumes add up to the asset's. */
import { mix, range, unit } from "../random.ts"
import { commaList } from "../router.ts"
import { type Asset, type AssetToken, tokensOf } from "../world/assets.ts"
import { addressOf, ethereum } from "../world/chains.ts"
import { rounded } from "../world/curve.ts"
import { dollarIndex, titled } from "../world/names.ts"
import { floorTo, hour, isoSeconds } from "../world/time.ts"
import { choice, needTier, type Route, tiers } from "./access.ts"
import { converted, exchangeId } from "./exchanges.ts"
import { isOn } from "./figures.ts"
import { paged, sorted } from "./paging.ts"
import { assetIn } from "./rwas.ts"

/** A token's first market is on a DEX. The larger its asset, the more exchanges list it. */
const marketsOf = (asset: Asset, token: AssetToken, nth: number, fetchedAt: number) => {
  const count = 1 + Math.ceil(59 / (asset.index + 1))
  return range(count).map((place) => {
    const seed = mix(asset.curve.seed, nth * count + place)
    return {
      token,
      isDex: place === 0,
      exchange: place === 0 ? "uniswap_v3" : exchangeId(place - 1),
      last: rounded(asset.price * (0.999 + 0.002 * unit(seed, 0)), 8),
      volume: (asset.traded * token.share * 2 * (count - place)) / (count * (count + 1)),
      spread: rounded(0.01 + unit(seed, 1) / 2, 5),
      tradedAt: fetchedAt - floorTo(unit(seed, 2) * hour, 1_000)
    }
  })
}

const stamp = (time: number): string => `${isoSeconds(time)}+00:00`

export const rwaTickers: Route = (context) => {
  const { query, world } = context
  needTier(context.plan, tiers.analyst)
  const asset = assetIn(context)
  const fetchedAt = floorTo(world.origin, hour)
  const isAmong = (name: string, id: string): boolean => !query.get(name) || commaList(query.get(name)).includes(id)
  const markets = tokensOf(asset)
    .flatMap((token, nth) => marketsOf(asset, token, nth, fetchedAt))
    .filter(({ exchange, token }) => isAmong("exchange_ids", exchange) && isAmong("issuer_ids", token.issuer))
  const byAddress = choice(query, "dex_pair_format", ["contract_address", "symbol"]) !== "symbol"

  const ticker = ({ token, isDex, exchange, last, volume, spread, tradedAt }: (typeof markets)[number]): unknown => {
    const addresses = [Object.values(token.platforms)[0], addressOf(ethereum, dollarIndex, 0)]
    const [base, target] = isDex && byAddress ? addresses : [token.symbol, isDex ? "usdc" : "usd"]
    const depth = rounded((last * volume) / 50, 8)
    return {
      base: base?.toUpperCase(),
      target: target?.toUpperCase(),
      market: { name: titled(exchange), identifier: exchange, has_trading_incentive: false },
      last,
      volume,
      ...(isOn(query, "depth") && { cost_to_move_up_usd: depth, cost_to_move_down_usd: depth }),
      converted_last: converted(last),
      converted_volume: converted(last * volume),
      bid_ask_spread_percentage: spread,
      timestamp: stamp(tradedAt),
      last_traded_at: stamp(tradedAt),
      last_fetch_at: stamp(fetchedAt),
      is_anomaly: false,
      is_stale: false,
      trade_url: isDex ? null : `https://exchanges.example/${exchange}/${token.symbol}`,
      token_info_url: null,
      coin_id: token.id,
      target_coin_id: isDex ? "usd-coin" : undefined,
      coin_mcap_usd: asset.price * asset.supply * token.share
    }
  }
  const rows = sorted(query, markets, {
    last_traded_at: ({ tradedAt }) => tradedAt,
    volume: (row) => row.last * row.volume
  })
  return paged(context.call, rows, {
    fixedSize: 100,
    headers: "none",
    body: (page) => ({ name: asset.name, tickers: page.map(ticker) })
  })
}
