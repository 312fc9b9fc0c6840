/**
 * Chains, addresses, and each provider's spelling of them. Everywhere else, a chain is spelled as CoinGecko does.
 */
import * as Lookup from "@tidegate/http-client/Lookup"

/** Where a token lives. */
export interface Place {
  /** CoinGecko's name for the chain, such as `binance-smart-chain`. */
  readonly chain: string
  readonly address: string
}

/** Translates between the providers' names for chains. */
export interface Chains {
  /** CoinGecko's spelling. A name that is not known stays as it is, in lower case, since some provider may know it. */
  readonly of: (name: string) => string
  readonly isKnown: (chain: string) => boolean
  readonly atGeckoTerminal: (chain: string) => string
  /** Null where the provider lacks the chain. */
  readonly atDexScreener: (chain: string) => string | null
  readonly atBirdeye: (chain: string) => string | null
}

type Spellings = readonly [
  geckoterminal: string,
  dexscreener: string | null,
  birdeye: string | null,
  ...other: string[]
]

const table: Readonly<Record<string, Spellings>> = {
  ethereum: ["eth", "ethereum", "ethereum", "erc20", "1"],
  solana: ["solana", "solana", "solana", "sol"],
  "binance-smart-chain": ["bsc", "bsc", "bsc", "bnb", "bnb-chain", "bnb-smart-chain", "bep20", "56"],
  base: ["base", "base", "base", "8453"],
  "arbitrum-one": ["arbitrum", "arbitrum", "arbitrum", "arb", "42161"],
  "polygon-pos": ["polygon_pos", "polygon", "polygon", "matic", "137"],
  avalanche: ["avax", "avalanche", "avalanche", "43114"],
  "optimistic-ethereum": ["optimism", "optimism", "optimism", "op", "10"],
  zksync: ["zksync", "zksync", "zksync"],
  mantle: ["mantle", "mantle", "mantle"],
  sui: ["sui-network", "sui", "sui"],
  aptos: ["aptos", "aptos", "aptos"],
  pulsechain: ["pulsechain", "pulsechain", null],
  fantom: ["ftm", "fantom", null],
  linea: ["linea", "linea", null],
  scroll: ["scroll", "scroll", null],
  celo: ["celo", "celo", null],
  "the-open-network": ["ton", "ton", null],
  cronos: ["cro", "cronos", null],
  xdai: ["xdai", null, null, "gnosis"],
  tron: ["tron", "tron", null, "trc20"],
  blast: ["blast", "blast", null],
  sonic: ["sonic", "sonic", null],
  berachain: ["berachain", "berachain", null],
  unichain: ["unichain", "unichain", null],
  hyperevm: ["hyperevm", "hyperevm", "hyperevm"],
  monad: ["monad", "monad", "monad"]
}

const onlyAtBirdeye = ["megaeth", "fogo", "robinhood", "arc"]

const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, "-")

const spellings = new Map(Object.entries(table))
const bySpelling = new Map(
  [...spellings].flatMap(([chain, names]) =>
    [chain, ...names].flatMap((name) => (name === null ? [] : [[loosely(name), chain] as const]))
  )
)

/** The common chains, known without a call. */
export const builtIn: Chains = {
  of: (name) => bySpelling.get(loosely(name.trim())) ?? name.trim().toLowerCase().replace(/\s+/g, "-"),
  isKnown: (chain) => spellings.has(chain) || onlyAtBirdeye.includes(chain),
  atGeckoTerminal: (chain) => spellings.get(chain)?.[0] ?? chain,
  atDexScreener: (chain) => (spellings.has(chain) ? (spellings.get(chain)?.[1] ?? null) : chain),
  atBirdeye: (chain) => (onlyAtBirdeye.includes(chain) ? chain : (spellings.get(chain)?.[2] ?? null))
}

/** Hexadecimal addresses ignore case, and all others keep it. */
export const normalAddress = (address: string): string => Lookup.normalAddress(address.trim())

/** `chain:address`. */
export const placeKey = ({ chain, address }: Place): string => `${chain}:${address}`

/** The chain that the form of an address gives away, if it does. */
export const chainByForm = (address: string): string | undefined => {
  if (/^T[1-9A-HJ-NP-Za-km-z]{33}$/.test(address)) return "tron"
  if (/^[EU]Q[\w-]{46}$/.test(address)) return "the-open-network"
  return /^[1-9A-HJ-NP-Za-km-z]{32,44}$/.test(address) && /[A-Z]/.test(address) ? "solana" : undefined
}

const notEvm = ["solana", "sui", "aptos", "the-open-network", "tron"]

/** Whether an address cannot be one of its chain, as far as its form shows. */
export const isMisshapen = ({ chain, address }: Place): boolean =>
  chain === "solana"
    ? !/^[1-9A-HJ-NP-Za-km-z]{32,44}$/.test(address)
    : spellings.has(chain) && !notEvm.includes(chain) && !/^0x[0-9a-f]{40}$/.test(address)
