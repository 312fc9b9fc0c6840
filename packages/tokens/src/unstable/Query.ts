/**
 * What a token, as a person wrote it, asks for. Nothing here needs the coin list.
 */
import * as Hash from "effect/Hash"
import { isMangled, looksLikeAddress } from "../internal/reading/addresses.ts"
import { isLink, targetOf } from "../internal/reading/links.ts"
import { fold, normalSymbol, tidy } from "../internal/reading/text.ts"
import { isOnVenue, isOtherMarket, looksLikePair } from "../internal/reading/tickers.ts"
import { isIdList } from "../internal/rule/idList.ts"
import type { Fields, Token } from "../Token.ts"
import { builtIn, normalAddress } from "./Chains.ts"

/** A token's address, listed or not. */
export interface ByAddress {
  readonly kind: "address"
  readonly address: string
  readonly chain: string | undefined
  /** All that was written, as some names and addresses have a colon of their own. */
  readonly text?: string | undefined
}

/** What a link to a DEX page names: a pool, or on some sites a token. */
export interface ByPool {
  readonly kind: "pool"
  readonly address: string
  readonly chain: string
}

/** Text that only the coin list can explain. */
export interface ByName {
  readonly kind: "name"
  /** What the text is known to be. A `word` may be anything, and a `slug` is a name as links spell it. */
  readonly form: "word" | "id" | "symbol" | "pair" | "slug"
  readonly text: string
  readonly id: string | undefined
  readonly symbol: string | undefined
  /** The text is spelled exactly as an id, so that coin gives way only to a far larger one. */
  readonly isIdFirst: boolean
  /** It does not give way at all. */
  readonly isIdKept?: boolean | undefined
  /** All words of its list, where that may turn out to be a list of ids. */
  readonly peers?: ReadonlySet<string> | undefined
  readonly chain: string | undefined
  /** The coin's name in lower case, where it was given beside the text. */
  readonly name?: string | undefined
  /** What is wrong with the text, unless the list holds it just so. */
  readonly flaw?: string | undefined
}

/** Text that names no token. */
export interface Unreadable {
  readonly kind: "unreadable"
  readonly reason: string
}

/** What a token asks for. */
export type Query = ByAddress | ByPool | ByName | Unreadable

const longest = 300
const longestLink = 2000

const unreadable = (reason: string): Unreadable => ({ kind: "unreadable", reason })

const mangled = unreadable(
  "This is an address that a spreadsheet has turned into a number. Format the column as text, and enter it again."
)

/** A comma would split an id in a batch call, and no id has one. */
const asId = (text: string | undefined): string | undefined =>
  text !== undefined && /^[\w[\]. -]{1,120}$/.test(text) ? text.toLowerCase() : undefined

const byName = (form: ByName["form"], text: string, parts: Partial<ByName> = {}): ByName => ({
  kind: "name",
  form,
  text,
  id: undefined,
  symbol: normalSymbol(text),
  isIdFirst: false,
  chain: undefined,
  ...parts
})

const byAddress = (address: string, chain: string | undefined, text?: string): Query => {
  if (isMangled(address)) return mangled
  if (chain !== undefined && !/^[a-z0-9][\w-]*$/.test(chain)) {
    return unreadable("This is not the name of a chain. Write one such as ethereum, solana or bsc.")
  }
  if (/^\w[\w:./-]*$/.test(address)) return { kind: "address", address: normalAddress(address), chain, text }
  const flaw = "This is not an address. Copy it again, with nothing around it."
  return byName("word", text ?? (chain === undefined ? address : `${chain}:${address}`), { flaw })
}

const byId = (text: string): Query =>
  asId(text) === undefined
    ? unreadable("This is not a CoinGecko id, such as bitcoin.")
    : byName("id", text, { id: asId(text), symbol: undefined, isIdFirst: true })

const byPair = (text: string): Query => {
  const [, venue = "", rest = text] = /^([a-z][\w .-]*): ?(.+)$/i.exec(text) ?? []
  if (isOtherMarket(venue.toLowerCase())) return unreadable(`${venue} is not a market for coins.`)
  // Bitfinex puts a small t before each pair.
  const ticker = (isOnVenue(venue.toLowerCase(), rest.toLowerCase()) ? rest : text).replace(/^t(?=[A-Z:]{6,}$)/, "")
  return byName("pair", ticker)
}

const fromLink = (link: string): Query => {
  const target = targetOf(link)
  switch (target?.kind) {
    case undefined:
      return unreadable("This link names no token. Give a link to the token's own page, or its address.")
    case "slug":
      return byName("slug", target.slug, { id: asId(target.slug), isIdFirst: target.isCoinGecko })
    case "address":
      return byAddress(target.address, target.chain)
    case "pool":
      return { ...target, address: normalAddress(target.address) }
    case "pair":
      return byPair(target.pair)
  }
}

const fromText = (text: string): Query => {
  if (isMangled(text)) return mangled
  if (isLink(text) && (/^https?:/i.test(text) || targetOf(text) !== undefined)) return fromLink(text)
  if (looksLikeAddress(text)) return byAddress(text, undefined)
  const [, prefix, rest = ""] = /^([a-z][\w -]*|\d+(?=:0x)): ?(.*)$/i.exec(text) ?? []
  if (prefix !== undefined) {
    const [lower, chain] = [prefix.toLowerCase(), builtIn.of(prefix)]
    if (lower === "id") return byId(rest)
    if (isOtherMarket(lower)) return byPair(text)
    // Left as a word, since `terra:uusd` is an address and `BTC:USDT` a pair.
    const mayBePair = builtIn.isKnown(chain)
      ? /^\w+$/.test(rest) && looksLikePair(text.toLowerCase())
      : isOnVenue(lower, rest.toLowerCase()) || looksLikePair(text.toLowerCase())
    if (!mayBePair && (builtIn.isKnown(chain) || rest.length > 3)) return byAddress(rest, chain, text)
  }
  const id = asId(text)
  return byName(/^\$./.test(text) ? "symbol" : "word", text, { id, isIdFirst: id === text })
}

/** A chain narrows a name, and places a bare address. */
const onChain = (query: Query, chain: string | undefined): Query =>
  query.kind === "name" || (query.kind === "address" && query.chain === undefined) ? { ...query, chain } : query

/** A name that only repeats the symbol says nothing, though some small coin may have it. */
const withName = (query: Query, given: string | undefined): Query => {
  const name = fold(given?.slice(0, longest) ?? "")
  const isOpen = query.kind === "name" && query.form !== "id" && name !== "" && name !== query.symbol
  return isOpen ? { ...query, name } : query
}

const partsOf = ({ id, symbol, pair, text, address, chain }: Fields) => [id, symbol, pair, text, address, chain]

const fromFields = (fields: Fields): Query => {
  const [id, symbol, pair, text, address, chainName] = partsOf(fields).map((part) => tidy(part ?? "") || undefined)
  const chain = chainName === undefined ? undefined : builtIn.of(chainName)
  if (address !== undefined) {
    const whole = chain === undefined || isLink(address) ? fromText(address) : undefined
    return whole?.kind === "address" || whole?.kind === "pool" ? whole : byAddress(address, chain)
  }
  if (symbol !== undefined) {
    const isId = asId(id) !== undefined
    return byName(isId ? "id" : "symbol", symbol, { id: asId(id), isIdFirst: isId, chain })
  }
  if (id !== undefined) return onChain(byId(id.replace(/^id:/i, "")), chain)
  if (pair !== undefined) return onChain(byPair(pair), chain)
  return text === undefined ? unreadable("No token is given.") : onChain(fromText(text), chain)
}

/** Reads one token. */
export const parse = (token: Token): Query => {
  const parts = typeof token === "string" ? [token] : partsOf(token)
  if (parts.some((part = "") => part.length > longest && (part.length > longestLink || !isLink(part)))) {
    return unreadable(`No token is longer than ${longest} characters, and no link longer than ${longestLink}.`)
  }
  if (typeof token !== "string") return withName(fromFields(token), token.name)
  const text = tidy(token)
  return text === "" ? unreadable("No token is given.") : fromText(text)
}

/** Names a query whatever list it stands in. Stores hold these keys, so they must not change. */
export const keyOf = (query: Query): string => {
  switch (query.kind) {
    case "address":
      return JSON.stringify([query.chain, query.address])
    case "pool":
      return JSON.stringify([query.chain, query.address, "pool"])
    case "name": {
      const { id, symbol, isIdFirst, chain, form, name } = query
      const isLikeWord = form === "pair" || form === "slug" || (form === "id" && id === symbol)
      return JSON.stringify([id, symbol, isIdFirst, chain, ...(isLikeWord ? [form] : []), ...(name ? [{ name }] : [])])
    }
    case "unreadable":
      return query.reason
  }
}

/** One distinct token of a list, with every place where it stands. */
export interface Request {
  /** Requests with the same key get the same answer. */
  readonly key: string
  readonly query: Query
  readonly indexes: ReadonlyArray<number>
}

/** How a list is read. */
export interface Options {
  /**
   * With `keep`, a word that is exactly an id stays that id, with a note where a far larger coin goes by it; and words
   * are tried as ids if the coin list cannot be had. Default: `compete`.
   */
  readonly ids?: "compete" | "keep" | undefined
}

const isWord = (query: Query): query is ByName => query.kind === "name" && query.form === "word"

/** A text is iterable too, but it is one token and not a list of letters. */
export const listOf = (tokens: Iterable<Token>): ReadonlyArray<Token> =>
  typeof tokens === "string" ? [tokens] : [...tokens]

/** The distinct tokens of a whole list, in order. */
export const requestsOf = (tokens: ReadonlyArray<Token>, options: Options = {}): ReadonlyArray<Request> => {
  const distinct = new Map<string, Request & { readonly indexes: Array<number> }>()
  for (const [index, token] of tokens.entries()) {
    const query = parse(token)
    const key = keyOf(query)
    const request = distinct.get(key) ?? { key, query, indexes: [] }
    request.indexes.push(index)
    distinct.set(key, request)
  }
  const requests = [...distinct.values()]
  const words = requests.map(({ query }) => query).filter(isWord)
  const peers = new Set(words.map(({ text }) => text))
  const mayBeIds = isIdList(words.filter(({ isIdFirst }) => isIdFirst).length, words.length)
  if (options.ids !== "keep" && !mayBeIds) return requests
  const mark = options.ids === "keep" ? "keep" : Hash.string([...peers].sort().join()).toString(36)
  return requests.map((request) => {
    const { key, query } = request
    if (!isWord(query)) return request
    // A word with a hyphen is nobody's symbol, so its list makes no difference to it.
    const own = query.text.includes("-") ? key : `${key}${mark}`
    return {
      ...request,
      key: own,
      query: { ...query, isIdKept: options.ids === "keep", peers: mayBeIds ? peers : undefined }
    }
  })
}

/** The request for a coin whose id is known. */
export const requestForId = (id: string, index: number): Request => {
  const query = byName("id", id, { id, symbol: undefined, isIdFirst: true })
  return { key: keyOf(query), query, indexes: [index] }
}
