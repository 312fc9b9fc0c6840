/**
 * CoinGecko's answers, each as a schema and a type of the same name. Only what identifies a record is required: all else
 * may be absent or null, and unknown fields are kept. The on-chain ones are in `OnchainSchemas`.
 */
export * from "./internal/generated/schemas.ts"
