/**
 * Where the client differs from the official SDK on purpose, as `spec:check` prints each difference. One that is not
 * here fails the check, and so does one here that has gone.
 */
const network = "GET /onchain/networks/{network}"

const each = (what: string, ...places: ReadonlyArray<string>) => places.map((at) => `${at}: only the client ${what}`)

/** The differences under each reason. */
export const knownDifferences: Readonly<Record<string, ReadonlyArray<string>>> = {
  "Newer than the SDK, and known from the client CoinGecko.Net.": [
    ...each(
      "has this route",
      "GET /derivatives/underlyings/list",
      "GET /derivatives/underlyings",
      "GET /global/fear_and_greed_chart",
      `${network}/pools/{pool_address}/liquidity_events`
    ),
    ...each(
      "has this parameter",
      "GET /derivatives?page",
      "GET /derivatives?per_page",
      `${network}/pools/{pool_address}/trades?include_anomalous`,
      `${network}/pools/{pool_address}/trades/range?include_anomalous`,
      `${network}/tokens/{token_address}/trades?include_anomalous`,
      `${network}/tokens/{token_address}/trades/range?include_anomalous`,
      `${network}/wallets/{address}/trades?include_anomalous`
    ),
    ...each("has this field", "OnchainTrade.attributes.is_anomalous")
  ],
  "Newer than the SDK, and known from CoinGecko's changelog.": [
    ...each("has this parameter", "GET /rwas/markets?include_non_tokenized"),
    ...each(
      "has this field",
      "SearchResults.rwas",
      "DerivativeTicker.coin_id",
      "DerivativeTicker.rwa_id",
      "DerivativeTicker.exchange_id",
      "DerivativesExchangeDetail.tickers[].rwa_id"
    )
  ],
  "CoinGecko has dropped these, but programs written against our releases must still compile.": [
    ...each("has the value pt-br", "GET /news?language"),
    ...each(
      "has this field",
      "Coin.community_data",
      "Coin.developer_data",
      "CoinSnapshot.community_data",
      "CoinSnapshot.developer_data"
    )
  ],
  "Real answers have these fields.": each(
    "has this field",
    "Ticker.market.has_referral_params",
    "OnchainNetworksResponse.links",
    "OnchainDexesResponse.links"
  ),
  "These identify a record. The SDK leaves them optional where the record is nested in another answer.": each(
    "requires it",
    "Ticker.base",
    "Ticker.target",
    "OnchainReference.id",
    "OnchainIncluded.id",
    "OnchainIncluded.type",
    "OnchainIncluded.attributes",
    "OnchainPool.id",
    "OnchainPool.type",
    "OnchainPool.attributes",
    "OnchainPool.attributes.address"
  )
}
