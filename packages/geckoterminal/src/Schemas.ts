/**
 * What GeckoTerminal answers. CoinGecko serves the same data on its on-chain routes, so the schemas are shared.
 */
import { Pool, Token } from "@tidegate/coingecko/OnchainSchemas"
import * as Schema from "effect/Schema"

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

/** What a look-up finds for a token. It can be on either side of its top pools, and may have none. */
export interface TokenWithPools {
  readonly token: Token
  readonly topPools: ReadonlyArray<Pool>
}
export const TokenWithPools: Schema.Schema<TokenWithPools> = Schema.Struct({
  token: Token,
  topPools: Schema.Array(Pool)
})
