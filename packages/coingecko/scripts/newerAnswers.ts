/**
 * The answers of the routes in newer.ts. Each export stands for a component of the specification, for names.ts to name.
 */
import { list, map, named, number, object, type Shape, text } from "./shape.ts"

type Fields = Readonly<Record<string, Shape>>

/** Fields of one shape, with white space between their names. */
const all = (shape: Shape, names: string): Fields => Object.fromEntries(names.split(/\s+/).map((name) => [name, shape]))

const rwa = all(text, "id symbol name asset_type")
const periods = ["1h", "24h", "7d", "14d", "30d", "200d", "1y"]
const tokenized_market_data = object(
  all(
    number,
    `current_price market_cap total_volume high_24h low_24h price_change_24h price_change_percentage_24h
    market_cap_change_24h market_cap_change_percentage_24h`
  ),
  ...periods.map((period) => ({ [`price_change_percentage_${period}_in_currency`]: number })),
  { last_updated: text, sparkline_in_7d: named("Sparkline") }
)
const perps_market_data = object(all(number, "open_interest_24h volume_24h"))
const rwaToken = { ...all(text, "id name symbol"), platforms: map(text) }
const issuer = all(text, "id name")

export const RwasList: Shape = list(object(rwa))
export const RwasMarkets: Shape = list(object(rwa, { image: text, tokenized_market_data }))
export const RwasId: Shape = object(rwa, all(text, "web_slug last_updated"), {
  image: named("Image"),
  tokenized_market_data,
  perps_market_data,
  tokens: list(object(rwaToken, { issuer_details: object(issuer), perps_market_data }))
})
export const RwasTickers: Shape = named("Tickers")
export const RwasChart: Shape = object(
  all(list(named("ChartPoint")), "tokenized_prices tokenized_market_caps tokenized_total_volumes")
)
export const IssuersList: Shape = list(object(issuer))
export const IssuersId: Shape = object(issuer, all(number, "market_cap market_cap_change_24h volume_24h"), {
  updated_at: text,
  image: named("Image"),
  tokens: list(object(rwaToken))
})

const underlying = all(text, "id symbol name underlying_type")

export const UnderlyingsList: Shape = list(object(underlying))
export const Underlyings: Shape = list(
  object(
    underlying,
    all(
      number,
      `current_price price_change_percentage_24h open_interest open_interest_change_percentage_1h
      open_interest_change_percentage_24h funding_rate total_volume`
    )
  )
)
export const FearAndGreed: Shape = object({
  fear_and_greed: list({ kind: "point", elements: { time: number, value: number, label: text } })
})

const resource = (...attributes: ReadonlyArray<Fields>): Shape =>
  object(all(text, "id type"), { attributes: object(...attributes) })

const cursorPage = (row: Shape): Shape => object({ data: list(row), meta: object({ next_cursor: text }) })

const balance = object(
  all(text, "network address name symbol token_type coingecko_coin_id"),
  { decimals: number },
  all(text, "balance balance_raw price_usd value_usd h24_price_change_percentage total_reserve_in_usd")
)

export const WalletBalances: Shape = object({
  data: resource(all(text, "wallet_address total_value_usd"), {
    total_holdings: number,
    networks: list(object(all(text, "network value_usd last_updated_at"), { holdings: number })),
    balances: list(balance)
  })
})

const tokenPnl = object(
  all(text, "network address name symbol"),
  all(number, "decimals total_buy_count total_sell_count"),
  all(
    text,
    `average_buy_price_usd average_sell_price_usd total_buy_token_amount total_sell_token_amount total_buy_usd
    total_sell_usd realized_pnl_usd unrealized_pnl_usd`
  )
)

export const WalletPnl: Shape = object({
  data: resource(all(text, "wallet_address total_realized_pnl_usd total_unrealized_pnl_usd"), {
    total_tokens: number,
    networks: list(object(all(text, "network realized_pnl_usd unrealized_pnl_usd"), { tokens: number })),
    token_stats: list(tokenPnl)
  })
})

export const WalletTransfers: Shape = cursorPage(
  resource(
    all(number, "block_number decimals"),
    all(text, "block_timestamp tx_hash direction from_address to_address token_address name symbol amount amount_raw")
  )
)

export const LiquidityEvents: Shape = cursorPage(
  resource(
    { block_number: number },
    all(
      text,
      `block_timestamp tx_hash tx_from_address kind base_token_address quote_token_address base_token_amount
      quote_token_amount base_token_price_in_usd quote_token_price_in_usd volume_in_usd`
    )
  )
)

export const MoreTrades: Shape = named("TradesResponse")
export const TokensAcrossNetworks: Shape = named("TokensResponse")
export const PricesAcrossNetworks: Shape = named("TokenPricesResponse")
