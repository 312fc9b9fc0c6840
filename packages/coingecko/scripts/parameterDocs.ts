/**
 * What an editor shows for each parameter. A key is a pattern over `method name`, and the first that matches counts.
 * A parameter without an entry stops the generator, and so does an entry that is never used.
 */
const time = "as a `Date` or in Unix seconds (not milliseconds)"
const oneSource = "Known from one third-party client only."

/** The bounds of the megafilter, which come in pairs. */
const between = (name: string, what: string) => ({
  [`** ${name}_min`]: `Leaves out pools below this ${what}.`,
  [`** ${name}_max`]: `Leaves out pools above this ${what}.`
})

const subjects = {
  "(simple.tokenPrice|contracts.*) id":
    "The chain as an asset platform, such as `ethereum`: see `assetPlatforms.list`.",
  "coins.* id": "The coin, such as `bitcoin`. A symbol is not an id: see `coins.list`.",
  "exchanges.volumeChart* id": "A spot or derivatives exchange, such as `binance`.",
  "exchanges.* id": "The exchange, such as `binance`: see `exchanges.list`.",
  "derivatives.** id": "The exchange, such as `binance_futures`: see `derivatives.exchanges.list`.",
  "nfts.* id": "The collection, such as `pudgy-penguins`: see `nfts.list`.",
  "rwas.issuers.* id": "The issuer, as `rwas.issuers.list` names it.",
  "rwas.* id": "The asset, as `rwas.list` names it.",
  "rwas.* ids": "Only these assets, as `rwas.list` names them.",
  "rwas.* names": "Only the assets with these names.",
  "rwas.* symbols": "Only the assets with these symbols.",
  "simple.* ids": "Up to 515 coins by id, such as `bitcoin`. Unknown ids are left out without an error.",
  "** ids": "Coins by id, such as `bitcoin`. Unknown ids are left out, and so is what does not fit on the page.",
  "** names": "Coins by name, such as `Bitcoin`. Ignored beside `ids`.",
  "** symbols": "Coins by symbol, such as `btc`. Ignored beside `ids` or `names`.",
  "** include_tokens":
    "Where coins share a symbol: the leading one (`top`, the default), or `all`, for up to 50 symbols.",
  "treasuries.* coin_id": "The coin that is held, such as `bitcoin`.",
  "** coin_id": "Only what is about this coin, such as `bitcoin`.",
  "** coin_ids": "Only the rows of these coins, such as `bitcoin`.",
  "** rwa_ids": "Only the rows of these real-world assets: see `rwas.list`.",
  "** exchange_ids": "Only pairs on these exchanges: see `exchanges.list`.",
  "** issuer": "Only assets with a token from this issuer: see `rwas.issuers.list`.",
  "** issuer_ids": "Only tokens from these issuers: see `rwas.issuers.list`.",
  "** entity_id": "The company or government, as `treasuries.list` names it.",
  "** category": "Only coins of this category: see `categories.list`.",
  "** category_id": "The category, as `onchain.categories.list` names it.",
  "nfts.markets asset_platform_id": "Only collections on this chain, such as `ethereum`.",
  "** asset_platform_id": "The chain, such as `ethereum`: see `assetPlatforms.list`.",
  "nfts.** contract_address": "The collection's address on that chain.",
  "** (contract_address|token_address)": "The token's address on that chain.",
  "simple.* contract_addresses": "The tokens' addresses on that chain: up to 515, or 1 without a key.",
  "onchain.tokens.recentlyUpdated network": "Only tokens on this chain, such as `eth`.",
  "** (network|network_id)": "The chain, such as `eth` (not `ethereum`): see `onchain.networks.list`.",
  "onchain.wallets.* networks":
    "The chains to read, all of one family, such as `eth` and `base`. Totals cover only these.",
  "** networks": "Only pools on these chains, such as `eth`.",
  "** dex": "The exchange, such as `uniswap_v3`: see `onchain.dexes.list`.",
  "** dexes": "Only pools of these exchanges: see `onchain.dexes.list`.",
  "onchain.wallets.* address": "The wallet's address.",
  "onchain.pools.* (address|pool_address)": "The pool's address on that chain, not a token's.",
  "onchain.tokens.* address": "The token's address on that chain.",
  "onchain.pools.* addresses": "The pools' addresses: up to 30, or 50 from Analyst.",
  "onchain.tokens.prices addresses": "The tokens' addresses: up to 30, or 100 from Analyst.",
  "onchain.tokens.* addresses": "The tokens' addresses: up to 30, or 50 from Analyst.",
  "onchain.tokens.* tokens": "Up to 50 tokens, each written as `network:address`, such as `eth:0xc02a…`.",
  "onchain.wallets.* token": "Only rows that involve the token at this address.",
  "onchain.pools.* token": "The side to report on: `base` (the default), `quote`, or the address of either token.",
  "search.* query": "A name or symbol, or part of one.",
  "** query": "A token's name, symbol or address, or a pool's address."
}

const currenciesAndTimes = {
  "global.* vs_currency": "The currency of the figures. Default: `usd`.",
  "** vs_currency": "The currency of the figures, such as `usd` or `btc`: see `simple.supportedCurrencies`.",
  "** vs_currencies": "The currencies of the prices, such as `usd` and `btc`: see `simple.supportedCurrencies`.",
  "** currency": "Prices in dollars (`usd`, the default), or in the pool's other token (`token`).",
  "** precision": "Decimal places of prices. Without `full`, CoinGecko may round them.",
  "** date": "The day, as `dd-mm-yyyy` or `yyyy-mm-dd`. It is sent as given; day first was seen to work on both hosts.",
  "insights.* from": "The first day, as `yyyy-mm-dd`.",
  "insights.* to": "The last day, as `yyyy-mm-dd`.",
  "onchain.wallets.* from": `The start, ${time}. It needs \`to\`.`,
  "onchain.wallets.* to": `The end, ${time}. It needs \`from\`.`,
  "** from": `The start, ${time}.`,
  "** to": `The end, ${time}.`,
  "** before_timestamp": `Only candles up to this time, ${time}.`,
  "(coins|contracts).(marketChart|ohlc) days": "How many days back from now. Keyless and Demo refuse more than 365.",
  "rwas.* days": "How many days back from now. Default: 1.",
  "onchain.** days": "How many days back from now. Default: 7.",
  "** days": "How many days back from now.",
  "(coins|contracts).marketChartRange interval":
    "The step between points, on a paid plan; without it, the span decides. `hourly` covers up to 100 days, and `5m` 10 (Enterprise). The plan and span of `1m` are not known.",
  "(coins|contracts).marketChart interval":
    "The step between points; without it, the span decides. `hourly` covers up to 100 days, and `5m` 10 (Enterprise). The plan and span of `1m` are not known.",
  "coins.ohlc interval": "The length of a candle, on a paid plan. Without it, `days` decides.",
  "coins.ohlcRange interval": "The length of a candle. One call covers 180 days of `daily`, or 31 of `hourly`.",
  "** interval": "The step between points. Without it, CoinGecko chooses.",
  "** timeframe": "The unit of a candle's length. `second` needs a paid plan.",
  "** aggregate": "Units in one candle: 1 day; 1, 4 or 12 hours; 1, 5 or 15 minutes; 1, 15 or 30 seconds. Default: 1.",
  "** trading_period": "How far back the swaps reach. Default: `1d`.",
  "coins.* duration": "The period over which a rise or fall is measured. Default: `24h`.",
  "** duration": "The period that the ranking looks at. Default: `24h`."
}

const pagesAndOrder = {
  "derivatives.tickers page": `The page, from 1. ${oneSource}`,
  "(news|insights).* page": "The page, from 1 to 20.",
  "** page": "The page, from 1.",
  "derivatives.tickers per_page": `Rows on a page. ${oneSource}`,
  "(news|insights).* per_page": "Rows on a page, up to 20. Default: 10.",
  "(derivatives.**|onchain.pools.liquidityEvents) per_page": "Rows on a page. The largest size is not known.",
  "treasuries.(companies|governments) per_page": "Rows on a page, up to 250, which is the default.",
  "onchain.wallets.balances per_page": "Rows on a page, up to 100. Default: 50.",
  "onchain.(pools|tokens).trades per_page": "Rows on a page, up to 300, which is the default.",
  "onchain.** per_page": "Rows on a page, up to 300. Default: 100.",
  "** per_page": "Rows on a page, up to 250. Default: 100, however many rows a filter names.",
  "** cursor": "Where to go on: the `meta.next_cursor` of the page before. `pages` and `items` follow it for you.",
  "** limit": "Candles on a page, up to 1,000. Default: 100.",
  "** pools": "How many pools, up to 10. Default: 4.",
  "** (traders|holders)": "How many wallets to list. Default: 10.",
  "(coins|rwas).markets order":
    "The order of the rows. Default: `market_cap_desc`, in which rows can move during a walk.",
  "rwas.tickers order":
    "The order of the rows. Default: `last_traded_at_desc`, in which every trade moves a row. `volume_desc` is steadier for a walk.",
  "exchanges.tickers order": "The order of the rows. Only `base_target` holds still during a walk.",
  "** (order|sort)": "The order of the rows: `_desc` puts the largest or latest first."
}

const extras = {
  "simple.* include_market_cap": "Adds the market cap, under a key such as `usd_market_cap`.",
  "simple.* include_24hr_vol": "Adds the volume of the last 24 hours, under a key such as `usd_24h_vol`.",
  "** include_24hr_change": "Adds the price's move over 24 hours, in percent, under a key such as `usd_24h_change`.",
  "** include_last_updated_at": "Adds `last_updated_at`, in Unix seconds.",
  "** include_market_cap": "Adds `market_cap_usd`.",
  "** include_24hr_vol": "Adds `h24_volume_usd`.",
  "** include_24hr_price_change": "Adds `h24_price_change_percentage`.",
  "** include_total_reserve_in_usd": "Adds `total_reserve_in_usd`, the token's liquidity in all pools.",
  "** mcap_fdv_fallback": "Puts the fully diluted value in place of an unknown market cap.",
  "** price_change_percentage": "Adds the price's move, in percent, over each of these periods.",
  "** sparkline": "Adds a week of prices.",
  "** localization": "`false` leaves out the translations.",
  "** tickers": "`false` leaves out the coin's first 100 tickers.",
  "** market_data": "`false` leaves out prices and the other market figures.",
  "** (community_data|developer_data)": "Has no effect: CoinGecko stopped sending these figures in August 2026.",
  "** include_categories_details": "Adds `categories_details`, with each category's id.",
  "** include_rehypothecated": "Also lists wrapped and staked tokens, which the ranking leaves out.",
  "** include_non_tokenized": "Also lists assets that have no token. Known from CoinGecko's changelog only.",
  "** include_exchange_logo": "Adds `market.logo` to each ticker.",
  "** include_platform": "Adds `platforms`, the coin's address on each chain.",
  "** include_tickers": "Adds the exchange's contracts: all, or those that have not expired.",
  "** depth": "Adds the dollars that it takes to move the price 2% up and down.",
  "** dex_pair_format": "How a DEX pair's `base` and `target` are written. Default: `contract_address`.",
  "** tokenized_market_data": "Adds the price, market cap and volume of the asset's tokens taken together.",
  "** perps_market_data": "Adds the open interest and volume of perpetual contracts on the asset.",
  "rwas.* tokens": "Adds the tokens that stand for the asset.",
  "** holding_amount_change": "Adds how each holding changed, in coins, over each of these periods.",
  "** holding_change_percentage": "Adds how each holding changed, in percent, over each of these periods.",
  "** include_empty_intervals": "Also gives a point for each step in which nothing was traded.",
  "** show_max": "The kinds for which to give the longest list.",
  "** locale": "The language of names. Default: `en`.",
  "** include": "Related records to send along, in `included`.",
  "** include_volume_breakdown": "Adds the volume of buys and of sells, in dollars.",
  "** include_composition": "Adds how much of each token a pool holds, and its worth in dollars.",
  "** include_gt_community_data": "Adds the votes and reports of GeckoTerminal's users.",
  "** include_inactive_source": "Where a token has no active pool, goes by its last swap, however old.",
  "** include_address_label": "Adds the names of known wallets.",
  "** include_pnl_details": "Adds each holder's profit and loss.",
  "** include_anomalous": `Also gives swaps that CoinGecko marks as anomalous. ${oneSource}`
}

const filters = {
  "coins.list status": "`inactive` lists delisted coins instead, on a paid plan.",
  "** status": "`inactive` lists closed exchanges instead.",
  "** top_coins": "How far down the ranking by market cap to look. Default: 1000.",
  "** filter": "`nft` keeps only the chains that have NFT collections.",
  "** entity_type": "Only companies, or only governments.",
  "** asset_type": "Only assets of this kind.",
  "** underlying_type": "Only coins, or only real-world assets.",
  "** language": "Only articles in this language. Default: `en`. For Portuguese, `pt` has replaced `pt-br`.",
  "** type": "Only news, or only guides. `guides` needs `coin_id`.",
  "** token_type": "Only the chains' own coins, or only their tokens.",
  "** direction": "Only what the wallet received (`in`), or only what it sent (`out`).",
  "** kind": "Only deposits into the pool (`add`), or only withdrawals (`remove`).",
  "** (trade_)?volume_in_usd_greater_than": "Only rows worth more than this many dollars.",
  "** value_usd_min": "Leaves out holdings worth less than this many dollars.",
  "onchain.wallets.* reserve_in_usd_min": "Leaves out tokens with less liquidity than this many dollars.",
  ...between("fdv_usd", "fully diluted value, in dollars"),
  ...between("reserve_in_usd", "liquidity, in dollars"),
  ...between("h24_volume_usd", "volume over 24 hours, in dollars"),
  ...between("pool_created_hour", "age, in hours"),
  ...between("tx_count", "number of swaps within `tx_count_duration`"),
  ...between("buys", "number of buys within `buys_duration`"),
  ...between("sells", "number of sells within `sells_duration`"),
  ...between("price_change_percentage", "move of the price within `price_change_percentage_duration`, in percent"),
  ...between("buy_tax_percentage", "tax on a buy, in percent"),
  ...between("sell_tax_percentage", "tax on a sale, in percent"),
  ...between("holder_count", "number of holders"),
  ...between("top_10_holders_percentage", "share of the ten largest holders, in percent"),
  "** *_duration": "The period for the `_min` and `_max` of the same name. Default: `24h`.",
  "** checks": "Only pools that pass these checks.",
  "** include_unknown_honeypot_tokens": "Lets tokens that were never tested pass the `no_honeypot` check."
}

export const parameterDocs: Readonly<Record<string, string>> = {
  ...subjects,
  ...currenciesAndTimes,
  ...pagesAndOrder,
  ...extras,
  ...filters
}
