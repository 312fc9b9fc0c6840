/** Real-world assets: the list, the markets table, one asset, its chart, and the issuers. All figures are in USD. */
import { range } from "../random.ts"
import { json } from "../reply.ts"
import { commaList } from "../router.ts"
import { type Asset, type AssetToken, assetsOf, assetTypes, issuerIds, tokensOf } from "../world/assets.ts"
import { priceAt, rounded, spanOf } from "../world/curve.ts"
import { titled } from "../world/names.ts"
import { day, floorTo, hour, iso } from "../world/time.ts"
import type { World } from "../world/world.ts"
import { choice, needTier, plainError, type Route, type RouteContext, tiers } from "./access.ts"
import { stepFor } from "./charts.ts"
import { isOn, percent, rounding, unrounded } from "./figures.ts"
import { periods } from "./markets.ts"
import { paged, sorted } from "./paging.ts"
import { tidyPoints } from "./series.ts"

export const assetIn = ({ world, params }: RouteContext): Asset =>
  assetsOf(world).find(({ id }) => id === params[0]) ?? plainError(404, "rwa not found")

const ofTypeAsked = ({ world, query }: RouteContext): Array<Asset> => {
  const wanted = choice(query, "asset_type", assetTypes)
  return assetsOf(world).filter(({ type }) => type === (wanted ?? type))
}

export const brief = ({ id, symbol, name, type }: Asset): object => ({ id, symbol, name, asset_type: type })

const imageUrl = (id: string, size: string): string => `https://images.example/rwas/${id}/${size}.png`

const images = (id: string): unknown =>
  Object.fromEntries(["thumb", "small", "large"].map((size) => [size, imageUrl(id, size)]))

const updatedAt = (world: World): string => iso(floorTo(world.origin, hour))

/** Null for an asset without a token. */
const marketData = ({ world, query }: RouteContext, asset: Asset, changes: ReadonlyArray<string>): unknown => {
  if (asset.tokenCount === 0) return null
  const { curve, price, priceYesterday, supply } = asset
  const round = rounding(query, (value) => rounded(value, 6))
  const today = floorTo(world.origin, day)
  const { high, low } = spanOf(curve, today - day, today)
  const changeOver = (millis: number): number | null =>
    today - millis < curve.bornAt ? null : percent(priceAt(curve, today - millis), price)
  return {
    current_price: round(price),
    market_cap: price * supply,
    total_volume: price * asset.traded,
    high_24h: round(high),
    low_24h: round(low),
    price_change_24h: price - priceYesterday,
    price_change_percentage_24h: changeOver(day),
    market_cap_change_24h: (price - priceYesterday) * supply,
    market_cap_change_percentage_24h: changeOver(day),
    ...Object.fromEntries(
      [...periods]
        .filter(([name]) => name !== "60d" && changes.includes(name))
        .map(([name, millis]) => [`price_change_percentage_${name}_in_currency`, changeOver(millis)])
    ),
    last_updated: updatedAt(world),
    ...(isOn(query, "sparkline") && {
      sparkline_in_7d: { price: range(168).map((at) => priceAt(curve, today - (167 - at) * hour)) }
    })
  }
}

export const list: Route = (context) => json(ofTypeAsked(context).map(brief))

export const markets: Route = (context) => {
  const { query } = context
  // As with coins, the first of the three that is given wins.
  const field = (["id", "name", "symbol"] as const).find((name) => query.get(`${name}s`))
  const wanted = commaList(query.get(`${field}s`)?.toLowerCase())
  const issuer = query.get("issuer")
  const assets = ofTypeAsked(context)
    .filter((asset) => asset.tokenCount > 0 || isOn(query, "include_non_tokenized"))
    .filter((asset) => field === undefined || wanted.includes(asset[field].toLowerCase()))
    .filter((asset) => !issuer || tokensOf(asset).some((token) => token.issuer === issuer))
  const rows = sorted(query, assets, {
    market_cap: ({ price, supply }) => price * supply,
    volume: ({ price, traded }) => price * traded,
    id: ({ id }) => id
  })
  const changes = commaList(query.get("price_change_percentage"))
  return paged(context.call, rows, {
    headers: "none",
    body: (page) =>
      page.map((asset) => ({
        ...brief(asset),
        image: imageUrl(asset.id, "large"),
        tokenized_market_data: marketData(context, asset, changes)
      }))
  })
}

const perpetualsData = ({ perpetuals }: Asset, share: number): unknown => ({
  open_interest_24h: perpetuals ? perpetuals.openInterest * share : null,
  volume_24h: perpetuals ? perpetuals.volume * share : null
})

const briefToken = ({ id, name, symbol, platforms }: AssetToken): object => ({ id, name, symbol, platforms })

const briefIssuer = (id: string): object => ({ id, name: titled(id) })

export const asset: Route = (context) => {
  const { query, world } = context
  const found = assetIn(context)
  const hasPerpetuals = isOn(query, "perps_market_data")
  const market = isOn(query, "tokenized_market_data") ? marketData(context, found, [...periods.keys()]) : null
  const tokens = tokensOf(found).map((token) => ({
    ...briefToken(token),
    issuer_details: briefIssuer(token.issuer),
    perps_market_data: hasPerpetuals ? perpetualsData(found, token.share) : undefined
  }))
  return json({
    ...brief(found),
    web_slug: found.id,
    image: found.tokenCount > 0 ? images(found.id) : {},
    last_updated: updatedAt(world),
    tokenized_market_data: market ?? undefined,
    perps_market_data: hasPerpetuals ? perpetualsData(found, 1) : undefined,
    tokens: isOn(query, "tokens") ? tokens : undefined
  })
}

/** Its steps, and the plans that may choose them, are taken to be those of a coin's chart. */
export const marketChart: Route = (context) => {
  const { query, call } = context
  needTier(context.plan, tiers.analyst)
  const { curve, supply, traded, tokenCount } = assetIn(context)
  const days = query.get("days") ?? "1"
  if (!/^(\d+|max)$/.test(days)) plainError(422, "Invalid parameter days")
  choice(query, "interval", ["5m", "hourly", "daily"])
  const from = days === "max" ? Number.NEGATIVE_INFINITY : call.now - Number(days) * day
  const chart = { from, to: call.now, step: stepFor(context, from, call.now), isRange: false }
  const points = tokenCount > 0 ? tidyPoints(context, curve, chart) : []
  const round = rounding(query, unrounded)
  return json({
    tokenized_prices: points.map(([time, price]) => [time, round(price)]),
    tokenized_market_caps: points.map(([time, price]) => [time, price * supply]),
    tokenized_total_volumes: points.map(([time, price]) => [time, price * traded])
  })
}

export const issuerList: Route = () => json(issuerIds.map(briefIssuer))

export const issuer: Route = ({ world, params }) => {
  const id = issuerIds.find((each) => each === params[0]) ?? plainError(404, "issuer not found")
  const issued = assetsOf(world).flatMap((of) =>
    tokensOf(of).flatMap((token) => (token.issuer === id ? [{ of, token }] : []))
  )
  const total = (figure: (of: Asset) => number): number | null =>
    issued.length === 0 ? null : issued.reduce((sum, { of, token }) => sum + figure(of) * token.share, 0)
  return json({
    ...briefIssuer(id),
    market_cap: total(({ price, supply }) => price * supply),
    market_cap_change_24h: total(({ price, priceYesterday, supply }) => (price - priceYesterday) * supply),
    volume_24h: total(({ price, traded }) => price * traded),
    updated_at: updatedAt(world),
    ...(issued.length > 0 && { image: images(id), tokens: issued.map(({ token }) => briefToken(token)) })
  })
}
