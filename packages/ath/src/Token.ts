/**
 * The ways to name a token, which are those of `@tidegate/tokens`.
 */
export { type Fields, isChain, label, type Token } from "@tidegate/tokens/Token"
