/**
 * The public schemas. The specification repeats one record in many places, each time with other fields; a name here
 * gathers those places, and has the fields of them all.
 */
export interface Named {
  /** A pattern of paths into the specification's components. The first name that matches has the place. */
  readonly from: string
  readonly doc: string
  /** What identifies the record, or is the point of an answer. All else may be absent or null. */
  readonly requires: ReadonlyArray<string>
}

const name = (from: string, doc: string, requires = ""): Named => ({ from, doc, requires: requires.split(" ") })

const coin = "(CoinsID|CoinsContractAddress)"

export const schemas: Readonly<Record<string, Named>> = {
  Ping: name("PingServer", "The server's sign of life.", "gecko_says"),
  KeyUsage: name("ApiUsage", "A paid key's plan, limits and credits.", "plan"),
  Price: name(
    "SimplePrice{}",
    "For each currency: the price under `usd`, amounts under `usd_market_cap` and `usd_24h_vol`, and a percentage under `usd_24h_change`. `last_updated_at` is in Unix seconds. Empty for an unknown currency."
  ),
  Prices: name("SimplePrice", "Prices by coin id or address. Those that CoinGecko does not know are left out."),
  Market: name("CoinsMarkets[]", "A coin's market figures, in the currency asked for.", "id symbol name"),
  Roi: name("**.roi", "The return since a coin's first sale."),
  Sparkline: name("CoinsMarkets[].sparkline_in_7d", "A week of prices."),
  Coin: name(coin, "All that is known about one coin.", "id symbol name"),
  CoinMarketData: name(`${coin}.market_data`, "A coin's figures by currency. A preview listing has empty maps."),
  CoinSnapshot: name("CoinsIdHistory", "A coin on one day. It has no `market_data` before it was listed.", "id"),
  CoinListing: name(
    "CoinsList[]",
    "A coin in the catalogue. `platforms` maps platform ids to addresses.",
    "id symbol name"
  ),
  NewCoin: name("CoinsListNew[]", "A coin that was listed lately.", "id"),
  Mover: name(
    "TopGainersLosers.*[]",
    "A gainer or loser. The keys of its figures begin with the currency asked for.",
    "id"
  ),
  Movers: name("TopGainersLosers", "The largest rises and falls.", "top_gainers top_losers"),
  Image: name("(Coins*|AssetPlatforms[]|ExchangesId.**).image", "A logo by size: an address, or a bare file name."),
  CommunityData: name("**.community_data", "Social figures, which CoinGecko stopped sending in August 2026."),
  DeveloperData: name("**.developer_data", "Repository figures, which CoinGecko stopped sending in August 2026."),
  StatusUpdate: name("**.status_updates[]", "An announcement."),
  Ticker: name(`(${coin}|CoinsIdTickers|ExchangesId).tickers[]`, "One pair on one exchange.", "base target"),
  Tickers: name("CoinsIdTickers", "A page of tickers.", "tickers"),
  ChartPoint: name(
    "(CoinsMarketChart|NFTMarketChart|PublicTreasuryEntityChart|GlobalMarketCapChart.*).*[]",
    "A time in milliseconds, and a value."
  ),
  DecimalPoint: name(
    "(*SupplyChart.*|ExchangeVolumeChart)[]",
    "A time in milliseconds, and a value that is mostly text."
  ),
  Candle: name("CoinsOHLC[]", "A candle. Its time, in milliseconds, is that of its close."),
  MarketChart: name("CoinsMarketChart", "A coin's history.", "prices market_caps total_volumes"),
  CirculatingSupplyChart: name(
    "CirculatingSupplyChart",
    "The history of the supply in circulation.",
    "circulating_supply"
  ),
  TotalSupplyChart: name("TotalSupplyChart", "The history of the whole supply.", "total_supply"),
  SupplyBreakdown: name("CoinSupplyBreakdown", "A coin's supply, with the wallets that are out of circulation.", "id"),
  SearchResults: name("Search", "What a search found, by kind.", "coins"),
  Trending: name("TrendingSearch", "What people search for. Some figures are display text, such as `$1,200`.", "coins"),
  AssetPlatform: name("AssetPlatforms[]", "A chain. Its id can be empty.", "id"),
  TokenList: name("TokenLists", "A chain's tokens in the Token Lists format.", "tokens"),
  Category: name("Categories[]", "A category with its market figures.", "id"),
  CategoryListing: name("CategoriesList[]", "A category in the catalogue.", "category_id"),
  Exchange: name("Exchanges[]", "An exchange with its volume and rank.", "id"),
  ExchangeDetail: name("ExchangesId", "One exchange, with its first 100 tickers.", "name"),
  ExchangeListing: name("(ExchangesList|DerivativesExchangesList)[]", "An exchange in the catalogue.", "id"),
  ExchangeRates: name("ExchangeRates", "What one bitcoin is worth, by currency.", "rates"),
  DerivativeTicker: name("DerivativesTickers[]", "A futures or perpetual contract on one exchange.", "market symbol"),
  DerivativesExchange: name("DerivativesExchanges[]", "A derivatives exchange with its open interest.", "id"),
  DerivativesExchangeDetail: name("DerivativesExchangesID", "One derivatives exchange.", "name"),
  UnderlyingListing: name("UnderlyingsList[]", "An asset that contracts are written on, in the catalogue.", "id"),
  Underlying: name("Underlyings[]", "An asset with the figures of the contracts on it.", "id"),
  RwaListing: name("RwasList[]", "A real-world asset in the catalogue.", "id"),
  RwaMarket: name("RwasMarkets[]", "A real-world asset with the market figures of its tokens.", "id"),
  Rwa: name("RwasId", "One real-world asset.", "id"),
  RwaMarketData: name("**.tokenized_market_data", "The figures of an asset's tokens taken together."),
  RwaPerpsData: name("**.perps_market_data", "The figures of perpetual contracts."),
  RwaToken: name("(RwasId|IssuersId).tokens[]", "A token that stands for a real-world asset."),
  RwaChart: name("RwasChart", "The history of an asset's tokens.", "tokenized_prices"),
  RwaIssuerListing: name("IssuersList[]", "An issuer in the catalogue.", "id"),
  RwaIssuer: name("IssuersId", "An issuer of tokens for real-world assets.", "id"),
  TreasuryListing: name("EntitiesList[]", "A company or government in the catalogue.", "id"),
  TreasuryHolder: name("PublicTreasury.*[]", "What a company or government holds of one coin.", "name"),
  TreasuryHolders: name("PublicTreasury", "A page of the holders of one coin."),
  Treasury: name("PublicTreasuryEntity", "All that a company or government holds.", "id"),
  TreasuryChart: name("PublicTreasuryEntityChart", "The history of one holding.", "holdings"),
  TreasuryTransaction: name("PublicTreasuryTransactionHistory.*[]", "A purchase or sale."),
  TreasuryTransactions: name("PublicTreasuryTransactionHistory", "A page of purchases and sales.", "transactions"),
  NftFigure: name(
    "(NFTData|NFTsMarkets[]).(floor_price|market_cap|volume_24h|ath|ath_change_percentage|(floor_price|market_cap|volume)_(24h|7d|14d|30d|60d|1y)_percentage_change)",
    "A figure in the chain's own currency and in dollars."
  ),
  Nft: name("NFTData|NFTsMarkets[]", "An NFT collection with its market figures.", "id"),
  NftListing: name("NFTsList[]", "An NFT collection in the catalogue.", "id"),
  NftChart: name("NFTMarketChart", "A collection's history.", "floor_price_usd"),
  NftTickers: name("NFTTickers", "A collection's floor and volume by marketplace.", "tickers"),
  Article: name("News[]", "A news item or guide.", "title"),
  Insight: name("Insights[]", "A short note on the market.", "title"),
  Global: name("Global", "Totals of the whole market. `updated_at` is in seconds.", "data"),
  GlobalDefi: name("GlobalDeFi", "Totals of decentralised finance, mostly as decimal text.", "data"),
  GlobalChart: name("GlobalMarketCapChart", "The history of the whole market.", "market_cap_chart"),
  FearAndGreedPoint: name("FearAndGreed.*[]", "A day's start (UTC) in milliseconds, the index, and the mood in words."),
  FearAndGreedChart: name("FearAndGreed", "The history of the market's mood.", "fear_and_greed")
}

const pools = "(Pool|PoolSearch|MultiPoolAddressData|TrendingSearchPools|CategoriesPools)"
const resource = "id type attributes"

export const onchainSchemas: Readonly<Record<string, Named>> = {
  Reference: name(
    "**.relationships.(*_token|dex|network|pool).data|**.top_pools.data[]",
    "Points to a resource, which `included` holds if it was asked for.",
    "id"
  ),
  Relationship: name("**.relationships.(base_token|quote_token|dex|network|pool)", "A link to one resource."),
  AmountsByWindow: name(
    `(${pools}|PoolAddressData|*TokenData|OnchainCategoriesList).**.attributes.(volume_usd|*_volume_usd|*_change_percentage)`,
    "Decimal text for the last 5 minutes, hour and so on. Not every answer has every window."
  ),
  TradeCounts: name("**.attributes.transactions.*", "Trades and traders in one window."),
  Pool: name(
    `${pools}.data[]|PoolAddressData.data|*TokenData.included[]`,
    "A pool. Amounts are decimal text, and a price can be `NaN`.",
    `${resource} attributes.address`
  ),
  Included: name(
    `(${pools}|PoolAddressData|TokenInfoRecentlyUpdated).included[]`,
    "A token, exchange or network that came along with an answer. `type` says which.",
    resource
  ),
  PoolResponse: name("PoolAddressData", "One pool.", "data"),
  PoolsResponse: name(pools, "A list of pools.", "data"),
  Token: name(
    "TokenData.data|MultiTokenData.data[]",
    "A token with its figures as decimal text.",
    `${resource} attributes.address`
  ),
  TokenResponse: name("TokenData", "One token, and its top pools if they were asked for.", "data"),
  TokensResponse: name("MultiTokenData", "Tokens. Unknown addresses are left out.", "data"),
  TokenInfo: name(
    "TokenInfo.data|(PoolTokensInfo|TokenInfoRecentlyUpdated).data[]",
    "A token's links, scores and holders.",
    `${resource} attributes.address`
  ),
  TokenInfoResponse: name("TokenInfo", "The details of one token.", "data"),
  TokenInfosResponse: name("TokenInfoRecentlyUpdated", "The details of several tokens.", "data"),
  PoolInfoResponse: name("PoolTokensInfo", "The details of a pool's tokens.", "data"),
  TokenPricesResponse: name(
    "OnchainSimplePrice",
    "Decimal text by address. Unknown addresses are left out.",
    "data data.attributes data.attributes.token_prices"
  ),
  TokenSummary: name("(OHLCV|TokenHoldersChart).meta.*", "The token that a chart is about."),
  Candle: name("OHLCV.**.ohlcv_list[]", "A candle. Its time, in seconds, is that of its start."),
  OhlcvResponse: name("OHLCV", "Candles, newest first.", "data data.attributes data.attributes.ohlcv_list"),
  Trade: name("(Trades|TokenTrades).data[]", "A swap.", resource),
  TradesResponse: name("Trades|TokenTrades", "A page of swaps.", "data"),
  Transfer: name("WalletTransfers.data[]", "Tokens that entered or left a wallet.", resource),
  TransfersResponse: name("WalletTransfers", "A page of transfers.", "data"),
  LiquidityEvent: name("LiquidityEvents.data[]", "A deposit into a pool, or a withdrawal from it.", resource),
  LiquidityEventsResponse: name("LiquidityEvents", "A page of deposits and withdrawals.", "data"),
  // A chain's own coin has no contract, so its address may well be missing.
  Balance: name("WalletBalances.**.balances[]", "What a wallet holds of one token.", "network"),
  BalancesResponse: name(
    "WalletBalances",
    "A wallet's totals, and a page of its holdings.",
    "data data.attributes data.attributes.balances"
  ),
  TokenPnl: name("WalletPnl.**.token_stats[]", "A wallet's trading in one token, over all time.", "network address"),
  PnlResponse: name(
    "WalletPnl",
    "A wallet's profit and loss, and a page of its tokens.",
    "data data.attributes data.attributes.token_stats"
  ),
  HoldersResponse: name("TopTokenHolders", "A token's largest holders.", "data data.attributes"),
  HoldersChartResponse: name("TokenHoldersChart", "The number of holders over time.", "data data.attributes"),
  TradersResponse: name("TopTokenTraders", "A token's leading traders.", "data data.attributes"),
  Category: name("OnchainCategoriesList.data[]", "A category of pools.", resource),
  CategoriesResponse: name("OnchainCategoriesList", "A page of categories.", "data"),
  Network: name("NetworksList.data[]", "A chain, with its id among CoinGecko's asset platforms.", resource),
  NetworksResponse: name("NetworksList", "A page of chains.", "data"),
  Dex: name("DexesList.data[]", "A decentralised exchange.", resource),
  DexesResponse: name("DexesList", "A page of exchanges.", "data")
}
