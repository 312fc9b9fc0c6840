/** Chains, and addresses that carry their owner's number, so that a look-up needs no table. */
import { mix } from "../random.ts"
import { titled } from "./names.ts"

export interface Chain {
  readonly name: string
  readonly coingecko: string
  readonly geckoterminal: string
  readonly dexscreener: string
  /** Undefined where Birdeye does not serve the chain. */
  readonly birdeye: string | undefined
  /** The EVM chain id; null for another kind of chain, and where the sandbox does not know it. */
  readonly evmId: number | null
  /** Null where the sandbox does not know it. */
  readonly nativeCoin: string | null
  readonly dexes: ReadonlyArray<string>
}

const evm = (name: string, coingecko: string, geckoterminal: string, common: string, evmId: number): Chain => ({
  name,
  coingecko,
  geckoterminal,
  dexscreener: common,
  birdeye: common,
  evmId,
  nativeCoin: evmId === 56 ? "binancecoin" : evmId === 137 ? "polygon-ecosystem-token" : "ethereum",
  dexes: ["uniswap_v3", "uniswap_v2", "curve"]
})

export const ethereum: Chain = evm("Ethereum", "ethereum", "eth", "ethereum", 1)
export const base: Chain = evm("Base", "base", "base", "base", 8453)
export const solana: Chain = {
  ...evm("Solana", "solana", "solana", "solana", 0),
  evmId: null,
  nativeCoin: "solana",
  dexes: ["raydium", "orca", "meteora"]
}

export const chains: ReadonlyArray<Chain> = [
  ethereum,
  solana,
  base,
  evm("BNB Chain", "binance-smart-chain", "bsc", "bsc", 56),
  evm("Arbitrum", "arbitrum-one", "arbitrum", "arbitrum", 42161),
  evm("Polygon POS", "polygon-pos", "polygon_pos", "polygon", 137)
]

/** GeckoTerminal's and DexScreener's ids and the EVM id of further chains, by CoinGecko's platform id. */
const spellings: ReadonlyMap<string, readonly [string, string, number?]> = new Map([
  ["avalanche", ["avax", "avalanche", 43_114]],
  ["optimistic-ethereum", ["optimism", "optimism", 10]],
  ["fantom", ["ftm", "fantom", 250]],
  ["cronos", ["cro", "cronos", 25]],
  ["klay-token", ["kaia", "kaia", 8_217]],
  ["harmony-shard-0", ["one", "harmony", 1_666_600_000]],
  ["sui", ["sui-network", "sui"]],
  ["the-open-network", ["ton", "ton"]],
  ["starknet", ["starknet-alpha", "starknet"]]
])

/** The values of Birdeye's `x-chain`. */
export const birdeyeChains: ReadonlyArray<string> = [
  ...chains.map(({ dexscreener }) => dexscreener),
  ..."avalanche optimism zksync sui aptos mantle hyperevm monad megaeth fogo robinhood arc".split(" ")
]

/** A chain that a supplied coin names. One without known spellings has the same id everywhere. */
export const chainFor = (platform: string): Chain => {
  const [geckoterminal, dexscreener, evmId = null] = spellings.get(platform) ?? [platform, platform]
  const birdeye = birdeyeChains.includes(dexscreener) ? dexscreener : undefined
  return {
    ...ethereum,
    name: titled(platform),
    coingecko: platform,
    geckoterminal,
    dexscreener,
    birdeye,
    evmId,
    nativeCoin: null
  }
}

const hex = "0123456789abcdef"
const base58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz"
const slots = 8
const serialDigits = 5
const serialStart = 12

/** Slot 0 is the token, and the later slots are its pools. */
export const addressOf = (chain: Chain, index: number, slot: number): string => {
  const isEvm = chain.evmId !== null
  const digits = isEvm ? hex : base58
  let serial = index * slots + slot
  const salt = mix(serial, chain.evmId ?? 0)
  // A first digit from 5 to G keeps 44 base58 digits within 32 bytes.
  const codes = isEvm ? [48, 120] : [digits.charCodeAt(4 + (salt % 12))]
  while (codes.length < (isEvm ? 42 : 44)) {
    const inSerial = codes.length >= serialStart && codes.length < serialStart + serialDigits
    codes.push(digits.charCodeAt((inSerial ? serial : mix(salt, codes.length) >>> 2) % digits.length))
    if (inSerial) serial = Math.floor(serial / digits.length)
  }
  return String.fromCharCode(...codes)
}

/** The owner that an address claims. Compare with the owner's real address before trusting it. */
export const ownerOf = (chain: Chain, address: string): { readonly index: number; readonly slot: number } => {
  const digits = chain.evmId === null ? base58 : hex
  let serial = 0
  for (let place = 0; place < serialDigits; place++) {
    serial += Math.max(0, digits.indexOf(address.charAt(serialStart + place))) * digits.length ** place
  }
  return { index: Math.floor(serial / slots), slot: serial % slots }
}

export const canonical = (chain: Chain, address: string): string =>
  chain.evmId === null ? address : address.toLowerCase()

/** Looks like checksum case, which is all that a client comparing addresses needs. It is not EIP-55. */
export const mixedCase = (address: string): string =>
  /^0x[\da-f]{40}$/.test(address)
    ? address.replace(/[a-f]/g, (letter, at: number) =>
        mix(at, address.charCodeAt(5)) % 2 ? letter.toUpperCase() : letter
      )
    : address
