/**
 * The ways to name a token.
 */
import { builtIn } from "./unstable/Chains.ts"

/**
 * A token whose parts are known, such as the columns of a watchlist. Empty parts count as absent. The address is used
 * first, then the id, the symbol, the pair, and last the text.
 */
export interface Fields {
  /** What the row shows as its `input`. Default: the part that is used, an address as `chain:address`. */
  readonly input?: string | undefined
  /** A CoinGecko id, in any case. */
  readonly id?: string | undefined
  /** In any case, with or without `$`. */
  readonly symbol?: string | undefined
  /** Chooses among the coins that go by `symbol` or `text`. A name that none of them has is ignored. */
  readonly name?: string | undefined
  /** A market, such as `ETHUSDC`. It is read as a pair even where a coin has that symbol. */
  readonly pair?: string | undefined
  /** Anything that could be typed. */
  readonly text?: string | undefined
  readonly address?: string | undefined
  /** In any provider's spelling. It also narrows a symbol to the coins on that chain. */
  readonly chain?: string | undefined
}

/** Text is an id, a symbol, a name, a pair, a link, or an address with or without its `chain:`. */
export type Token = string | Fields

const part = (text: string | undefined): string | undefined => text?.trim() || undefined

/** Whether this is some provider's spelling of a chain that this package knows. Other chains may work too. */
export const isChain = (name: string): boolean => builtIn.isKnown(builtIn.of(name))

/** The `input` of a token's row. */
export const label = (token: Token): string => {
  if (typeof token === "string") return token
  const [chain, address] = [part(token.chain), part(token.address)]
  const place = chain !== undefined && address !== undefined ? `${chain}:${address}` : address
  return token.input ?? place ?? part(token.id) ?? part(token.symbol) ?? part(token.pair) ?? part(token.text) ?? ""
}
