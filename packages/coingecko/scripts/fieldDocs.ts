/**
 * What an editor shows for the most used fields. A key is a pattern of paths that start at one of our names, and the
 * first that matches counts. An entry that is never used stops the generator.
 */
const iso = "as ISO 8601 text"
const asked = "in the currency asked for"
const byCurrency = "by currency, such as `usd`"
const inferredDollars = "in dollars (inferred)"

/** The figures that market rows, coins and real-world assets share, each with its own unit of money. */
const figures = (owner: string, money: string) => ({
  [`${owner}.current_price`]: `The latest price, ${money}.`,
  [`${owner}.market_cap`]: `The price times the supply in circulation, ${money}.`,
  [`${owner}.total_volume`]: `What was traded in the last 24 hours, ${money}.`,
  [`${owner}.high_24h`]: `The highest price of the last 24 hours, ${money}.`,
  [`${owner}.low_24h`]: `The lowest price of the last 24 hours, ${money}.`
})

const coinFigures = (owner: string, money: string) => ({
  ...figures(owner, money),
  [`${owner}.fully_diluted_valuation`]: `The market cap if the whole supply were in circulation, ${money}.`,
  [`${owner}.ath`]: `The all-time high, ${money}.`,
  [`${owner}.atl`]: `The all-time low, ${money}.`
})

const moves = (owner: string, money: string, suffix = "") => ({
  [`${owner}.price_change_24h${suffix}`]: `The price's move over 24 hours, ${money}.`,
  [`${owner}.market_cap_change_24h${suffix}`]: `The market cap's move over 24 hours, ${money}.`
})

const coin = "(Market|CoinMarketData)"
const priced = "(Market|CoinMarketData|RwaMarketData|Underlying)"

export const fieldDocs: Readonly<Record<string, string>> = {
  "(Market|Coin|CoinListing).id": "What other calls take as the coin's `id`, such as `bitcoin`.",
  "(Market|Coin|CoinListing).symbol": "Such as `btc`. Many coins share theirs.",
  "(Market|RwaMarket).image": "The logo's address.",
  ...coinFigures("Market", asked),
  ...moves("Market", asked),
  ...coinFigures("CoinMarketData", byCurrency),
  ...moves("CoinMarketData", "in dollars"),
  ...moves("CoinMarketData", byCurrency, "_in_currency"),
  ...figures("RwaMarketData", inferredDollars),
  ...moves("RwaMarketData", inferredDollars),
  "CoinMarketData.price_change_percentage_*_in_currency": `The price's move over this period, in percent, ${byCurrency}.`,
  "*.price_change_percentage_*_in_currency":
    "The price's move over this period, in percent. `markets` gives it if `price_change_percentage` names the period.",
  [`${priced}.price_change_percentage_*`]: "The price's move over this period, in percent: 2.5 is 2.5%.",
  [`${priced}.market_cap_change_percentage_24h*`]: "The market cap's move over 24 hours, in percent.",
  [`${coin}.ath_change_percentage`]: "How far the price is from its all-time high, in percent: -40 is 40% below.",
  [`${coin}.atl_change_percentage`]: "How far the price is above its all-time low, in percent.",
  [`${coin}.ath_date`]: `When the all-time high was set, ${iso}.`,
  [`${coin}.atl_date`]: `When the all-time low was set, ${iso}.`,
  [`${coin}.circulating_supply`]: "The coins that the public can trade, in whole coins.",
  [`${coin}.total_supply`]: "The coins that exist, locked ones included, in whole coins.",
  [`${coin}.max_supply`]: "The most coins that can ever exist. Null where no limit is known.",
  "(Market|Coin|CoinMarketData).market_cap_rank": "The place by market cap, from 1. Many small coins have none.",
  "*.market_cap_rank_with_rehypothecated": "The place by market cap when wrapped and staked tokens count too.",
  "(Market|Coin|CoinMarketData|Rwa|RwaMarketData).last_updated": `When CoinGecko last renewed this, ${iso}.`,
  "*.(sparkline_in_7d|sparkline_7d)": "A week of prices, without times. It comes with `sparkline`.",
  "CoinMarketData.total_value_locked": "What is deposited in the coin's protocol, by currency (`usd` and `btc`).",
  "CoinMarketData.*_tvl_ratio": "A plain ratio, or the text `-` where there is none.",
  "Roi.times": "The gain as a multiple of the first price: 0 is no change, and 1 is a doubling.",
  "Roi.percentage": "The gain, in percent.",
  "Roi.currency": "The currency in which the gain is measured, whichever was asked for.",
  "Coin.asset_platform_id": "The chain that the token is at home on. Null for a chain's own coin.",
  "(Coin|CoinListing|RwaToken).platforms": "Addresses by asset platform. An entry can be empty.",
  "Coin.description": "By language, such as `en`. It can hold HTML.",
  "Coin.genesis_date": "The day on which the coin began, as `yyyy-mm-dd`.",
  "Coin.market_data": "Prices and other figures, most of them by currency.",
  "Coin.tickers": "The first 100 pairs only. `coins.tickers` has them all.",
  "Coin.preview_listing": "The coin is announced, and has no price yet.",

  "MarketChart.prices": `Pairs of Unix milliseconds and a price, ${asked}. A chart up to now ends in the live price.`,
  "MarketChart.market_caps": `Pairs of Unix milliseconds and a market cap, ${asked}.`,
  "MarketChart.total_volumes": `Pairs of Unix milliseconds and the volume of the 24 hours before, ${asked}.`,
  "RwaChart.*": "Pairs of a time and a figure: Unix milliseconds and dollars (both inferred).",
  "FearAndGreedChart.fear_and_greed": "One point a day. Its time is in Unix milliseconds.",

  "Ticker.base": "What is priced: a symbol, or on a DEX an address unless `dex_pair_format` is `symbol`.",
  "Ticker.target": "What it is priced in, written as `base` is.",
  "Ticker.market": "The exchange. `identifier` is its id.",
  "Ticker.last": "The latest price of one `base`, in units of `target`.",
  "Ticker.volume": "What was traded in 24 hours, in the pair's own units. Compare pairs by `converted_volume`.",
  "Ticker.converted_last": "The latest price by currency: `usd`, `btc` and `eth`.",
  "Ticker.converted_volume": "The volume of 24 hours by currency: `usd`, `btc` and `eth`.",
  "Ticker.trust_score": "Always null since March 2026.",
  "Ticker.bid_ask_spread_percentage": "The gap between the best bid and the best ask, in percent.",
  "Ticker.timestamp": `The time of these figures, ${iso}.`,
  "Ticker.last_traded_at": `When the pair was last traded, ${iso}.`,
  "Ticker.last_fetch_at": `When CoinGecko last read the pair from its exchange, ${iso}.`,
  "Ticker.is_anomaly": "CoinGecko takes the price for an outlier.",
  "Ticker.is_stale": "The price has not been renewed for a while.",
  "Ticker.coin_id": "The coin id of `base`.",
  "Ticker.target_coin_id": "The coin id of `target`, where that is a coin.",
  "Ticker.cost_to_move_*": "The dollars that it takes to move the price 2% this way. It comes with `depth`.",

  "Global.data.(total_market_cap|total_volume)": `The sum of all coins, ${byCurrency}.`,
  "Global.data.market_cap_percentage": "The largest coins' shares of the market, in percent, by symbol.",
  "(Global.data.updated_at|DerivativeTicker.last_traded_at)": "In Unix seconds.",
  "DerivativeTicker.(coin_id|rwa_id|exchange_id)|DerivativesExchangeDetail.**.rwa_id":
    "Known from CoinGecko's changelog only.",
  "SearchResults.rwas": "Up to 25 real-world assets. Known from CoinGecko's changelog only, which names no fields.",
  "Underlying*.underlying_type": "`coin` or `rwa`.",
  "Underlying.(current_price|open_interest|total_volume)": "In dollars (inferred).",
  "Underlying.open_interest_change_percentage_*": "The open interest's move over this period, in percent.",
  "Underlying.funding_rate": "Its unit and period are not known.",
  "Rwa*.asset_type": "`stock`, `commodity` or `etf`.",
  "Rwa*.tokenized_market_data": "The figures of the asset's tokens. An asset without a token may have none.",
  "RwaPerpsData.*": "In dollars (inferred).",
  "RwaIssuer.market_cap": "The worth of all the issuer's tokens, in dollars (inferred).",
  "RwaIssuer.market_cap_change_24h": "The market cap's move over 24 hours, in dollars (inferred).",
  "RwaIssuer.volume_24h": "What was traded of its tokens in 24 hours, in dollars (inferred)."
}

const dollars = "in dollars, as decimal text"
const tokens = "in whole tokens, as decimal text"
const percent = "in percent, as decimal text"

export const onchainFieldDocs: Readonly<Record<string, string>> = {
  "(Pool|Token).id": "The network's id and the address, joined by `_`.",
  "Pool.attributes.address": "The pool's own address, not a token's.",
  "Pool.attributes.(base|quote)_token_price_usd": `The price of one such token, ${dollars}.`,
  "Pool.attributes.*_price_native_currency": "The price of one such token in the chain's own coin, as decimal text.",
  "Pool.attributes.base_token_price_quote_token": "The price of one base token in quote tokens, as decimal text.",
  "Pool.attributes.quote_token_price_base_token": "The price of one quote token in base tokens, as decimal text.",
  "Pool.attributes.token_price_usd": `The price of the token that was asked about, on either side, ${dollars}.`,
  "Pool.attributes.*_token_balance": `What the pool holds of it, ${tokens}. It comes with \`include_composition\`.`,
  "Pool.attributes.*_liquidity_usd": `What the pool holds of it, ${dollars}. It comes with \`include_composition\`.`,
  "Pool.attributes.reserve_in_usd": `The pool's liquidity, both sides together, ${dollars}.`,
  "Pool.attributes.pool_created_at": `When the pool was opened, ${iso}.`,
  "Pool.attributes.pool_fee_percentage": "The fee on a swap, in percent.",
  "Pool.attributes.locked_liquidity_percentage": "The share of the liquidity that cannot be withdrawn, in percent.",
  "Pool.attributes.price_change_percentage": `The price's move in each window, such as \`h24\`, ${percent}.`,
  "Pool.attributes.transactions": "How many swaps and traders there were in each window, such as `h24`.",
  "(Pool|Token).attributes.volume_usd": `What was traded in each window, such as \`h24\`, ${dollars}.`,
  "(Pool|Token).attributes.fdv_usd": `The token's price times its whole supply, ${dollars}.`,
  "(Pool|Token).attributes.market_cap_usd": `The token's market cap, ${dollars}. Null unless its supply is verified.`,
  "(Token.attributes|Balance).price_usd": `The price of one token, ${dollars}.`,
  "(Token.attributes|Transfer.attributes|Balance|TokenPnl).decimals":
    "One token is 10 to this power of its smallest unit.",
  "Token.attributes.total_supply": "The supply in the token's smallest unit, as decimal text.",
  "Token.attributes.normalized_total_supply": `The supply, ${tokens}.`,
  "Token.attributes.network": "The chain. Only CoinGecko's `onchain.tokens.getAcrossNetworks` gives it.",
  "(Token.attributes|Balance).coingecko_coin_id": "The coin's id at CoinGecko. Null where it is not listed.",
  "(Token.attributes|Balance).total_reserve_in_usd": `The token's liquidity in all pools, ${dollars}.`,
  "**.last_trade_timestamp": "The time of the last swap, in Unix seconds, mostly as text.",
  "TokenPricesResponse.**.token_prices": `Prices ${dollars}, by address; across networks, by \`network:address\`.`,
  "TokenPricesResponse.**.*_usd": "In dollars, as decimal text, under the keys of `token_prices`.",
  "TokenPricesResponse.**.h24_price_change_percentage": `Moves over 24 hours, ${percent}.`,
  "OhlcvResponse.**.ohlcv_list": "Newest first. A candle's time is its start, in Unix seconds.",

  "**.block_timestamp": `When the block was made, ${iso}.`,
  "**.tx_hash": "The transaction. One transaction can make several rows.",
  "**.tx_from_address": "The wallet that sent the transaction.",
  "Trade.attributes.kind": "`buy` or `sell`.",
  "Trade.attributes.is_anomalous": "See the parameter `include_anomalous`. Known from one third-party client only.",
  "Trade.attributes.from_token_amount": `What the trader paid, ${tokens}.`,
  "Trade.attributes.to_token_amount": `What the trader got, ${tokens}.`,
  "Trade.attributes.price_from_in_usd": `The price of one token of those paid, ${dollars}.`,
  "Trade.attributes.price_to_in_usd": `The price of one token of those received, ${dollars}.`,
  "Trade.attributes.price_*_in_currency_token":
    "The token's price in the chain's own coin (inferred), as decimal text.",
  "Trade.attributes.pool_(address|dex)": "Where the swap took place. A pool's own list leaves it out.",
  "(Trade|LiquidityEvent).attributes.volume_in_usd": `The worth of what changed hands, ${dollars}.`,
  "TradesResponse.meta": "CoinGecko may leave it out, and GeckoTerminal is not known to send it.",
  "*.meta.next_cursor": "The `cursor` of the next page. Null on the last.",
  "Transfer.attributes.direction": "`in` or `out`, as the wallet sees it.",
  "Transfer.attributes.amount|Balance.balance|LiquidityEvent.attributes.*_amount|TokenPnl.*_token_amount":
    "In whole tokens, as decimal text.",
  "Transfer.attributes.amount_raw|Balance.balance_raw": "In the token's smallest unit, as text: it can exceed 2^53.",
  "LiquidityEvent.attributes.kind": "`add` or `remove`.",
  "LiquidityEvent.attributes.*_price_in_usd": `The price of one such token, ${dollars}.`,

  "Balance.token_type": "`native` for a chain's own coin; else the token's standard, as in `erc20`.",
  "Balance.value_usd": `The holding's worth, ${dollars}. It can be null.`,
  "Balance.h24_price_change_percentage": `The price's move over 24 hours, ${percent}.`,
  "BalancesResponse.**.total_value_usd": `The worth of the holdings on all pages, ${dollars}.`,
  "BalancesResponse.**.value_usd": `The worth of the holdings on this chain, ${dollars}.`,
  "(BalancesResponse.**.total_holdings|PnlResponse.**.total_tokens)": "The number of rows on all pages.",
  "(TokenPnl|PnlResponse.**).(total_)?realized_pnl_usd": `The gain or loss on what was sold, ${dollars}.`,
  "(TokenPnl|PnlResponse.**).(total_)?unrealized_pnl_usd": `The gain or loss on what is still held, ${dollars}.`,
  "TokenPnl.average_*_price_usd": `For one token, ${dollars}.`,
  "TokenPnl.total_(buy|sell)_usd": `The sum over all time, ${dollars}.`
}
