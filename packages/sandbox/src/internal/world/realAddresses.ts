/**
 * The real addresses of well-known coins, which are the first that a user tries. Each is a second way to reach its
 * coin. Lists keep the made-up address, since what a seed gives must not change.
 */
import { base, type Chain, ethereum, solana } from "./chains.ts"
import { wellKnown } from "./names.ts"

export interface RealAddress {
  readonly chain: Chain
  readonly address: string
  readonly index: number
}

const on = (chain: Chain, addresses: Readonly<Record<string, string>>): Array<RealAddress> =>
  Object.entries(addresses).map(([id, address]) => ({
    chain,
    address,
    index: wellKnown.findIndex(([known]) => known === id)
  }))

/** Wrapped Ether and wrapped SOL stand for the coins that they wrap. */
export const realAddresses: ReadonlyArray<RealAddress> = [
  ...on(ethereum, {
    ethereum: "0xc02aaa39b223fe8d0a0e5c4f27ead9083c756cc2",
    tether: "0xdac17f958d2ee523a2206206994597c13d831ec7",
    "usd-coin": "0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48",
    chainlink: "0x514910771af9ca656af840dff83e8264ecf986ca",
    "shiba-inu": "0x95ad61b0a150d79219dcf64e1e6cc01f0b64c4ce",
    uniswap: "0x1f9840a85d5af5bf1d1762f925bdaddc4201f984",
    pepe: "0x6982508145454ce325ddbe47a25d4ec3d2311933",
    aave: "0x7fc66500c84a76ad7e9c93437bfc5ac33e2ddae9"
  }),
  ...on(solana, {
    solana: "So11111111111111111111111111111111111111112",
    "usd-coin": "EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v",
    bonk: "DezXAZ8z7PnrnRJjz3wXBoRgixCa6xjnB7YaB1pPB263",
    dogwifcoin: "EKpQGSJtjMFqKZ9KQanSqYXRcF8fBopzLHYxdM65zcjm",
    "jupiter-exchange-solana": "JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN"
  }),
  ...on(base, { "usd-coin": "0x833589fcd6edb6e08f4c7c32d4f71b54bda02913" })
]
