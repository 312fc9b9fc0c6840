/** Who is who. Names, ids and symbols depend on a token's number alone, never on the seed. */
import { cycle, mix } from "../random.ts"

export const listedCount = 20_000
export const unlistedCount = 6_000

/** Id, symbol, name, a made-up price, and the platform where it is a token. */
type WellKnown = readonly [string, string, string, number, ("ethereum" | "solana" | "all")?]

export const wellKnown: ReadonlyArray<WellKnown> = [
  ["bitcoin", "btc", "Bitcoin", 84_000],
  ["ethereum", "eth", "Ethereum", 3_100],
  ["tether", "usdt", "Tether", 1, "ethereum"],
  ["binancecoin", "bnb", "BNB", 640],
  ["solana", "sol", "Solana", 150],
  ["ripple", "xrp", "XRP", 1.9],
  ["usd-coin", "usdc", "USDC", 1, "all"],
  ["dogecoin", "doge", "Dogecoin", 0.17],
  ["cardano", "ada", "Cardano", 0.55],
  ["tron", "trx", "TRON", 0.26],
  ["chainlink", "link", "Chainlink", 15, "ethereum"],
  ["avalanche-2", "avax", "Avalanche", 22],
  ["stellar", "xlm", "Stellar", 0.28],
  ["shiba-inu", "shib", "Shiba Inu", 0.000012, "ethereum"],
  ["sui", "sui", "Sui", 2.4],
  ["polkadot", "dot", "Polkadot", 4.2],
  ["litecoin", "ltc", "Litecoin", 88],
  ["bitcoin-cash", "bch", "Bitcoin Cash", 430],
  ["monero", "xmr", "Monero", 270],
  ["uniswap", "uni", "Uniswap", 7.5, "ethereum"],
  ["pepe", "pepe", "Pepe", 0.0000085, "ethereum"],
  ["aave", "aave", "Aave", 210, "ethereum"],
  ["near", "near", "NEAR Protocol", 2.7],
  ["aptos", "apt", "Aptos", 4.8],
  ["polygon-ecosystem-token", "pol", "POL", 0.22, "ethereum"],
  ["cosmos", "atom", "Cosmos Hub", 4.4],
  ["arbitrum", "arb", "Arbitrum", 0.36, "ethereum"],
  ["bonk", "bonk", "Bonk", 0.000016, "solana"],
  ["dogwifcoin", "wif", "dogwifhat", 0.7, "solana"],
  ["jupiter-exchange-solana", "jup", "Jupiter", 0.45, "solana"]
]

/** The coin that every pool is paired with, unless its kind says otherwise. */
export const dollarIndex = 6

/** Where the listed coins of each awkward kind sit: first number and count. */
export const blocks = {
  /** Each has the symbol of the far larger coin 12,000 places up. */
  namesake: [12_000, 2_000],
  /** Neighbours share a symbol. */
  ambiguousSymbol: [14_000, 4_000],
  listedWithoutHigh: [18_000, 100],
  /** Each one's id is the symbol of the larger coin 16,000 places up. */
  idIsAnotherSymbol: [18_100, 100],
  listedWithoutPools: [18_200, 100],
  listedHostileName: [18_300, 100],
  tinyPrice: [18_400, 100],
  hugePrice: [18_500, 100],
  unranked: [19_500, 500]
} as const

export const isIn = (block: keyof typeof blocks, index: number): boolean =>
  index >= blocks[block][0] && index < blocks[block][0] + blocks[block][1]

export const hostileNames: ReadonlyArray<readonly [name: string, symbol: string]> = [
  ['<img src=x onerror="document.title=1">', "<b>"],
  ["</script><script>document.title=1</script>", "</td>"],
  ["\u001b[31mRed\u001b[2J\u001b]0;title\u0007", "\u001b[5m"],
  ["柴犬コイン 🚀🌕", "柴犬"],
  ["=1+1", "=2+2"],
  ["@SUM(A1:A9)", "+sum"],
  ['Comma, "quote"\r\nand a new line', "a,b"],
  ["\u202eTxet desrever", "\u202ecba"]
]

const oddIds = ["_", "-10", "under_score", `a-coin-with-${"a-very-".repeat(7)}long-name`]
const consonants = [..."bdfgklnprvzjwxcq"]
const vowels = [..."aeiou"]
const endings = ["a", "o", "ia", "ex", "is", "on", "um", "ix", "a", "o", "-coin", "-dao", "-network", "-finance"]

/** Five letters, different for every number below 102,400. */
export const word = (index: number): string => {
  let rest = (index * 37_813 + 11) % 102_400
  let letters = ""
  for (const set of [consonants, vowels, consonants, vowels, consonants]) {
    letters += cycle(set, rest)
    rest = Math.floor(rest / set.length)
  }
  return letters
}

export const titled = (id: string): string =>
  id.replace(/[-_]/g, " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase())

const plainId = (index: number): string => word(index) + cycle(endings, mix(index, 1))

export const idOf = (index: number): string =>
  wellKnown[index]?.[0] ??
  oddIds[listedCount - 1 - index] ??
  (isIn("idIsAnotherSymbol", index) ? word(index - 16_000) : plainId(index))

export const symbolOf = (index: number): string => {
  if (isIn("namesake", index)) return symbolOf(index - blocks.namesake[0])
  if (isIn("ambiguousSymbol", index)) return word(index - (index % 2))
  if (isIn("listedHostileName", index)) return cycle(hostileNames, index)[1]
  return wellKnown[index]?.[1] ?? word(index)
}

export const nameOf = (index: number): string =>
  isIn("listedHostileName", index) ? cycle(hostileNames, index)[0] : (wellKnown[index]?.[2] ?? titled(plainId(index)))
