/**
 * What a token, as the user wrote it, asks for.
 */
import type { Fields, Token } from "../../Token.ts"
import { chainByForm, chainOf, isKnownChain, normalAddress } from "./chains.ts"

export interface ByAddress {
  readonly kind: "address"
  readonly address: string
  readonly chain: string | undefined
}

export interface ByName {
  readonly kind: "name"
  readonly id: string | undefined
  readonly symbol: string | undefined
  /** The id, if it exists, wins. Otherwise it is one more candidate beside those of the symbol. */
  readonly isIdFirst: boolean
  readonly chain: string | undefined
}

export interface Unreadable {
  readonly kind: "unreadable"
  readonly reason: string
}

export type Query = ByAddress | ByName | Unreadable

const longest = 300

const unreadable = (reason: string): Unreadable => ({ kind: "unreadable", reason })

export const normalSymbol = (symbol: string): string =>
  symbol
    .trim()
    .replace(/^\$(?=.)/, "")
    .toLowerCase()

const isMangled = (text: string): boolean => /^\d([.,]\d+)?e\+\d{2,3}$/i.test(text)
const mangled = unreadable(
  "This is an address that a spreadsheet has turned into a number. Format the column as text, and enter it again."
)

const byAddress = (text: string, chain: string | undefined): Query => {
  if (isMangled(text)) return mangled
  if (chain !== undefined && !/^[a-z0-9][\w-]*$/.test(chain)) {
    return unreadable("This is not the name of a chain. Write one such as ethereum, solana or bsc.")
  }
  if (!/^\w[\w:./-]*$/.test(text)) return unreadable("This is not an address. Copy it again, with nothing around it.")
  return { kind: "address", address: normalAddress(text), chain }
}

/** A comma would split an id in a batch call, and no id has one. */
const asId = (text: string | undefined): string | undefined =>
  text !== undefined && /^[\w[\]. -]{1,120}$/.test(text) ? text.toLowerCase() : undefined

const looksLikeAddress = (text: string): boolean =>
  /^0x[0-9a-f]{20,}$|^0x[0-9a-f]+::/i.test(text) || chainByForm(text) !== undefined

const fromText = (text: string): Query => {
  if (isMangled(text)) return mangled
  if (looksLikeAddress(text)) return byAddress(text, undefined)
  const [, prefix, rest = ""] = /^([a-z][\w -]*):(.*)$/i.exec(text) ?? []
  if (prefix !== undefined && (isKnownChain(chainOf(prefix)) || rest.length > 3)) {
    return byAddress(rest.trim(), chainOf(prefix))
  }
  // Ids are lower case, so a capital letter says that a symbol or a name may be meant.
  const id = asId(text)
  return { kind: "name", id, symbol: normalSymbol(text), isIdFirst: id === text, chain: undefined }
}

const fromFields = (fields: Fields): Query => {
  const [id, symbol, address, chainName] = [fields.id, fields.symbol, fields.address, fields.chain].map(
    (text) => text?.trim() || undefined
  )
  const chain = chainName === undefined ? undefined : chainOf(chainName)
  if (address !== undefined) {
    const whole = chain === undefined ? fromText(address) : undefined
    return whole?.kind === "address" ? whole : byAddress(address, chain)
  }
  if (id === undefined && symbol === undefined) return unreadable("No token is given.")
  if (asId(id) === undefined && symbol === undefined) return unreadable("This is not a CoinGecko id, such as bitcoin.")
  return {
    kind: "name",
    id: asId(id),
    symbol: symbol && normalSymbol(symbol),
    isIdFirst: asId(id) !== undefined,
    chain
  }
}

export const parse = (token: Token): Query => {
  const parts = typeof token === "string" ? [token] : [token.id, token.symbol, token.address, token.chain]
  if (parts.some((part) => part !== undefined && part.length > longest)) {
    return unreadable(`No token is longer than ${longest} characters.`)
  }
  if (typeof token !== "string") return fromFields(token)
  return token.trim() === "" ? unreadable("No token is given.") : fromText(token.trim())
}

/** Tokens with the same key get the same answer. */
export const keyOf = (query: Query): string => {
  switch (query.kind) {
    case "address":
      return JSON.stringify([query.chain, query.address])
    case "name":
      return JSON.stringify([query.id, query.symbol, query.isIdFirst, query.chain])
    case "unreadable":
      return query.reason
  }
}

/** One distinct token of a list, with every place where it stands. */
export interface Request {
  readonly key: string
  readonly query: Query
  readonly indexes: Array<number>
}

export const requestsOf = (tokens: ReadonlyArray<Token>): ReadonlyArray<Request> => {
  const requests = new Map<string, Request>()
  for (const [index, token] of tokens.entries()) {
    const query = parse(token)
    const key = keyOf(query)
    const request = requests.get(key) ?? { key, query, indexes: [] }
    request.indexes.push(index)
    requests.set(key, request)
  }
  return [...requests.values()]
}
