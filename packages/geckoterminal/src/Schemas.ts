/**
 * What GeckoTerminal answers. CoinGecko serves the same data on its on-chain routes, so the schemas are shared.
 */
export {
  AmountsByWindow,
  Candle,
  Dex,
  DexesResponse,
  Included,
  Network,
  NetworksResponse,
  OhlcvResponse,
  Pool,
  PoolInfoResponse,
  PoolResponse,
  PoolsResponse,
  Reference,
  Relationship,
  Token,
  TokenInfo,
  TokenInfoResponse,
  TokenInfosResponse,
  TokenPricesResponse,
  TokenResponse,
  TokenSummary,
  TokensResponse,
  Trade,
  TradeCounts,
  TradesResponse
} from "@tidegate/coingecko/OnchainSchemas"
