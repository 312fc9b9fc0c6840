/**
 * What a link to a coin's, an explorer's or an exchange's page names. Links are only parsed.
 */
import { builtIn } from "../../unstable/Chains.ts"
import { looksLikeAddress } from "./addresses.ts"
import { looksLikePair } from "./tickers.ts"

export type Target =
  | { readonly kind: "slug"; readonly slug: string; readonly isCoinGecko: boolean }
  | { readonly kind: "address"; readonly address: string; readonly chain: string | undefined }
  | { readonly kind: "pool"; readonly address: string; readonly chain: string }
  | { readonly kind: "pair"; readonly pair: string }

const explorers: Readonly<Record<string, ReadonlyArray<string>>> = {
  ethereum: ["etherscan.io", "ethplorer.io", "eth.blockscout.com"],
  solana: ["solscan.io", "explorer.solana.com", "solana.fm", "pump.fun"],
  "binance-smart-chain": ["bscscan.com"],
  base: ["basescan.org", "base.blockscout.com"],
  "arbitrum-one": ["arbiscan.io"],
  "arbitrum-nova": ["nova.arbiscan.io"],
  "polygon-pos": ["polygonscan.com"],
  "polygon-zkevm": ["zkevm.polygonscan.com"],
  opbnb: ["opbnb.bscscan.com"],
  avalanche: ["snowtrace.io", "snowscan.xyz"],
  "optimistic-ethereum": ["optimistic.etherscan.io"],
  zksync: ["explorer.zksync.io"],
  mantle: ["mantlescan.xyz"],
  fantom: ["ftmscan.com"],
  linea: ["lineascan.build"],
  scroll: ["scrollscan.com"],
  celo: ["celoscan.io"],
  cronos: ["cronoscan.com"],
  xdai: ["gnosisscan.io"],
  blast: ["blastscan.io"],
  sonic: ["sonicscan.org"],
  berachain: ["berascan.com"],
  unichain: ["uniscan.xyz"],
  tron: ["tronscan.org", "tronscan.io"],
  "the-open-network": ["tonviewer.com", "tonscan.org"],
  sui: ["suiscan.xyz", "suivision.xyz"],
  aptos: ["explorer.aptoslabs.com", "aptoscan.com"],
  starknet: ["starkscan.co", "voyager.online"],
  "near-protocol": ["nearblocks.io"]
}

const chainByHost = new Map(Object.entries(explorers).flatMap(([chain, hosts]) => hosts.map((host) => [host, chain])))

/** Without its scheme, a link needs a host and a path. */
export const isLink = (text: string): boolean => /^(https?:\/\/|([a-z\d-]+\.)+[a-z]{2,}\/\S)/i.test(text)

const decoded = (part: string): string => {
  try {
    return decodeURIComponent(part)
  } catch {
    return part
  }
}

/** The market that ends an exchange's path: `/trade/usdt/BTCUSDT`, `/trade/spot/BTC/USDT`, `/quote/BTC-USD`. */
const pairIn = (parts: ReadonlyArray<string>): string | undefined => {
  const start = parts.findIndex((part) => /^(trade(-\w+)?|trading|futures|spot|exchange|quote)$/.test(part))
  if (start < 0) return undefined
  const rest = parts.slice(start + 1).filter((part) => !/^(spot|margin|futures|inverse|perpetual)$/.test(part))
  const isPair = (text: string) => looksLikePair(text.toLowerCase())
  // A lone symbol is a coin on an exchange, but a share on a page of quotes.
  if (parts[start] === "quote") return rest.slice(0, 1).find((part) => part.includes("-") && isPair(part))
  const [first = "", second = ""] = rest
  // Before a whole ticker, a currency only says how the contract is settled.
  if (/^usd[tc]$/.test(first) && second.length > 4) return second
  return rest.length === 2 && !isPair(first) && isPair(`${first}-${second}`)
    ? `${first}/${second}`
    : (rest.find(isPair) ?? (rest.length === 1 ? first : undefined))
}

/** Undefined where the page is not about one token. */
export const targetOf = (link: string): Target | undefined => {
  const whole = /^https?:/i.test(link) ? link : `https://${link}`
  if (!URL.canParse(whole)) return undefined
  const { hostname, pathname, hash, searchParams } = new URL(whole)
  const path = pathname + (hash.startsWith("#/") ? hash.slice(1).replace(/\?.*/, "") : "")
  const parts = path.split("/").filter(Boolean).map(decoded)
  const isAt = (site: string) => hostname === site || hostname.endsWith(`.${site}`)
  const indexOf = (marker: RegExp) => parts.findIndex((part) => marker.test(part))
  const after = (marker: RegExp) => (indexOf(marker) < 0 ? undefined : parts[indexOf(marker) + 1])

  // CoinGecko translates this part of the path.
  const coins = isAt("coingecko.com")
    ? /^(coins|munze|monedas|pièces|moedas|monete|数字货币|코인|コイン)$/
    : /^currencies$/
  const slug = isAt("coingecko.com") || isAt("coinmarketcap.com") ? after(coins) : undefined
  if (slug !== undefined) return { kind: "slug", slug: slug.toLowerCase(), isCoinGecko: isAt("coingecko.com") }
  if (after(/^(tx|txs|txn|transactions?|block)$/) !== undefined) return undefined

  const named = [...parts, searchParams.get("chain") ?? ""].find((part) => builtIn.isKnown(builtIn.of(part)))
  const chain = chainByHost.get(hostname.replace(/^(www|m|cn)\./, "")) ?? (named && builtIn.of(named))
  const inPath = parts.find(looksLikeAddress)
  const pool = (on: string | undefined, address: string | undefined): Target | undefined =>
    on === undefined || address === undefined || !/^[\w:.-]{8,}$/.test(address)
      ? undefined
      : { kind: "pool", chain: builtIn.of(on === "ether" ? "ethereum" : on), address }
  if (isAt("dexscreener.com")) return pool(parts[0], parts[1])
  if (isAt("dextools.io")) return pool(parts[indexOf(/^pair-explorer$/) - 1], after(/^pair-explorer$/) ?? inPath)
  if (isAt("geckoterminal.com")) {
    const [network, token] = [parts[indexOf(/^(pools|tokens)$/) - 1], after(/^tokens$/)]
    return network && token
      ? { kind: "address", address: token, chain: builtIn.of(network) }
      : pool(network, after(/^pools$/))
  }
  if (indexOf(/^(pools?|pairs?|dexscan)$/) >= 0) return pool(chain, inPath)

  const bought = searchParams.get("outputCurrency") ?? searchParams.get("outputMint") ?? ""
  const onExplorer = chain === undefined ? undefined : after(/^(token|token20|coin|address)$/)
  const address = inPath ?? (looksLikeAddress(bought) ? bought : onExplorer)
  if (address !== undefined) return { kind: "address", address, chain }
  const priced = after(/^prices?$/)
  if (priced !== undefined) return { kind: "slug", slug: priced.toLowerCase(), isCoinGecko: false }
  const pair = isAt("tradingview.com") ? (searchParams.get("symbol") ?? after(/^symbols$/)) : pairIn(parts)
  return pair === undefined ? undefined : { kind: "pair", pair }
}
