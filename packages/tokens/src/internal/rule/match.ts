/**
 * The coins that a query could mean. Readings are tried in order, and the first that names any coin is taken.
 */
import * as Arr from "effect/Array"
import { builtIn, type Place } from "../../unstable/Chains.ts"
import { plain } from "../../unstable/Notes.ts"
import type { ByAddress, ByName } from "../../unstable/Query.ts"
import { addressKey } from "../reading/addresses.ts"
import { moneyOf } from "../reading/money.ts"
import { tickerOf, twoParts, withRemark } from "../reading/symbols.ts"
import { fold, normalSymbol, squash } from "../reading/text.ts"
import { baseBeforeLongQuote, doubtfulQuote, type Guess, guessesAt, symbolOfCode } from "../reading/tickers.ts"
import { type Catalogue, type Listing, placesOf } from "./catalogue.ts"

export interface Match {
  readonly contenders: Arr.NonEmptyReadonlyArray<Listing>
  /** What they have in common, as a note shows it. */
  readonly word: string
  /** Where that is an address. */
  readonly at?: Pick<ByAddress, "address" | "chain"> | undefined
  /** Those that match only because the word is their address too, as `uatom` and `4` are. They yield to any larger coin. */
  readonly byAddressOnly?: ReadonlyArray<Listing> | undefined
  /** How the text was read, where a reader should know. */
  readonly note?: string | undefined
  /** The same, but needless if the coin turns out to be a large one. */
  readonly doubt?: string | undefined
  /** The chain that the text itself names. */
  readonly chain?: string | undefined
  readonly multiple?: number | undefined
  /** Where a pair can be split in another place. That reading wins only with a far larger coin. */
  readonly otherSplit?: Match | undefined
}

const matchOf = (
  word: string,
  listings: ReadonlyArray<Listing | undefined>,
  more?: Partial<Match>
): Match | undefined => {
  const contenders = [...new Set(listings)].filter((listing) => listing !== undefined)
  return Arr.isNonEmptyArray(contenders) ? { contenders, word, ...more } : undefined
}

export const placeAt = (listing: Listing, { address, chain }: NonNullable<Match["at"]>): Place | undefined => {
  const key = addressKey(address)
  return placesOf(listing).find((place) => place.chain === (chain ?? place.chain) && addressKey(place.address) === key)
}

export const isOn = (listing: Listing, chain: string): boolean => placesOf(listing).some((one) => one.chain === chain)

/** A chain's own coin has no address on it, so it is never ruled out. */
const narrowed = (listings: ReadonlyArray<Listing>, chain: string | undefined): ReadonlyArray<Listing> =>
  chain === undefined ? listings : listings.filter((one) => isOn(one, chain) || placesOf(one).length === 0)

const atAddress = (address: string, chain: string | undefined, list: Catalogue, more?: Partial<Match>) => {
  const at = { address, chain }
  const here = list.byAddress(address).filter((listing) => placeAt(listing, at) !== undefined)
  return matchOf("This address", here, { at, ...more })
}

const withSymbol = (symbol: string, list: Catalogue): ReadonlyArray<Listing> => [
  ...list.bySymbol(symbol),
  ...list.bySymbol(symbolOfCode(symbol) ?? "")
]

/** Numbers, and Cosmos units such as `uatom`. Other words are not worth building the index of addresses for. */
const mayBeAddress = (word: string): boolean => /^(\d+|[uap][a-z]{3,})$/.test(word)

const asWord = ({ form, text, id, symbol = "", chain }: ByName, list: Catalogue): Match | undefined => {
  const bySymbol = withSymbol(symbol, list)
  if (form === "symbol" || form === "id") return matchOf(symbol.toUpperCase(), narrowed(bySymbol, chain))
  const own = list.byId(id ?? "")
  if (form === "slug") return matchOf(text, [own, ...list.bySlug(text)]) ?? matchOf(text, bySymbol)
  // A coin that was renamed keeps its old name as its id: `USD Coin`.
  const renamed = text.includes(" ") ? list.byId(fold(text).replaceAll(" ", "-")) : undefined
  const others = narrowed([...bySymbol, ...list.byName(text), ...(renamed ? [renamed] : [])], chain)
  const named = matchOf(bySymbol.length > 0 ? symbol.toUpperCase() : text, [own, ...others])
  if (named === undefined || chain !== undefined) return named
  const byAddressOnly = mayBeAddress(text) ? list.byAddress(text).filter((one) => !named.contenders.includes(one)) : []
  return matchOf(named.word, [...named.contenders, ...byAddressOnly], { byAddressOnly })
}

/** Some chains number or name their tokens, so their addresses look like any text. */
const asAddress = ({ text, chain }: Pick<ByName, "text" | "chain">, list: Catalogue): Match | undefined => {
  const [, prefix, rest = ""] = /^([^:]+): ?(.+)$/.exec(text) ?? []
  const note = text.length < 12 ? `${plain(text)} was read as an address.` : undefined
  return (
    (prefix === undefined ? undefined : atAddress(rest, builtIn.of(prefix), list)) ??
    atAddress(text, chain, list, { note })
  )
}

const onNamedChain = (symbol: string, chain: string, list: Catalogue): Match | undefined =>
  matchOf(symbol.toUpperCase(), narrowed(list.bySymbol(symbol), chain), { chain })

/** `base:USDC` and `eth:USDT`. In capitals it is a pair. */
const asSymbolOnChain = ({ text }: ByName, list: Catalogue): Match | undefined => {
  const [, prefix = "", symbol = ""] = /^([^:]*[a-z][^:]*): ?(\w+)$/.exec(text) ?? []
  const chain = builtIn.of(prefix)
  const found = builtIn.isKnown(chain) ? onNamedChain(symbol, chain, list) : undefined
  // Only a chain's short name could be the base of a pair.
  const note = prefix.length > 4 ? undefined : `${plain(text)} was read as a chain and a symbol.`
  return found && { ...found, note }
}

/** `Bitcoin (BTC)`, `BTC - Bitcoin` and `Bitcoin BTC`. */
const asNameAndSymbol = ({ text, chain }: ByName, list: Catalogue): Match | undefined => {
  const both = (name: string, symbol: string) =>
    list.bySlug(name).filter((one) => normalSymbol(one.symbol) === normalSymbol(symbol))
  const found = [twoParts(text), /^(.+) (\S+)$/.exec(text), /^(\S+) (.+)$/.exec(text)]
    .filter((split) => split !== null)
    .flatMap(([, first = "", second = ""]) => [...both(first, second), ...both(second, first)])
  return matchOf(text, narrowed(found, chain))
}

/** `USDT (TRC20)`, and `Ether (ETH)`, whose name is not quite CoinGecko's. */
const asSymbolWithRemark = ({ text, chain }: ByName, list: Catalogue): Match | undefined => {
  const parts = withRemark(text)
  if (parts === undefined) return undefined
  const { symbol, remark: name, chain: network } = parts
  if (network !== undefined) return matchOf(symbol, narrowed(list.bySymbol(symbol), network), { chain: network })
  const bySymbol = narrowed(withSymbol(normalSymbol(symbol), list), chain)
  const isAnothersName =
    list.byName(name).length > 0 && !bySymbol.some((one) => squash(one.name).includes(squash(name)))
  const note = `No coin has both this name and this symbol, so the symbol ${plain(symbol)} was used.`
  return isAnothersName ? undefined : matchOf(symbol, bySymbol, { note })
}

const asTicker = (query: ByName, list: Catalogue): Match | undefined => {
  const { text, chain } = query
  const { ticker, isPair } = tickerOf(query)
  const guesses = guessesAt(ticker, isPair)
  const [base, quote] = [guesses[0]?.symbol, doubtfulQuote(ticker)].map((symbol) => symbol?.toUpperCase())
  const orderNote = quote && `Some exchanges put the quote first. If ${quote} was meant, write ${quote}/${base}.`
  const matchOfGuess = ({ symbol, isUnmarked, multiple }: Guess) => {
    const word = symbol.toUpperCase()
    return matchOf(word, narrowed([...withSymbol(symbol, list), ...list.byName(symbol)], chain), {
      multiple,
      note:
        multiple === undefined
          ? orderNote
          : `${plain(text)} trades ${multiple} ${plain(word)} as one. The figures are for one coin.`,
      doubt: isUnmarked
        ? `No coin has the symbol ${plain(text)}, so it was read as an exchange's code for ${plain(word)}.`
        : undefined
    })
  }
  const otherBase = baseBeforeLongQuote(ticker)
  const other = guesses.find(({ symbol }) => symbol === otherBase && moneyOf(symbol) === undefined)
  for (const guess of guesses) {
    if (moneyOf(guess.symbol) !== undefined) return undefined
    const found = matchOfGuess(guess)
    if (found !== undefined) return other && other !== guess ? { ...found, otherSplit: matchOfGuess(other) } : found
  }
  return undefined
}

/** Signs matter in a symbol, where `ETH+` is not `ETH`, so only those that join words are passed over. */
const asLooseName = ({ text, chain }: ByName, list: Catalogue): Match | undefined =>
  /^\$?[\p{L}\p{N} ._'-]+$/u.test(text)
    ? matchOf(text, narrowed(list.bySlug(text), chain), { doubt: `No coin is spelled exactly ${plain(text)}.` })
    : undefined

/** `FRAX-USD` is how Yahoo writes a pair, although in lower case it is an id. */
const asPairInCapitals = (query: ByName, list: Catalogue): Match | undefined => {
  const { text, id = "" } = query
  if (!/^[A-Z\d]+-[A-Z]+$/.test(text) || list.byId(id) === undefined || list.bySymbol(text).length > 0) return undefined
  const found = asTicker(query, list)
  return found && { ...found, note: `${text} was read as a pair. For the coin with this id, write id:${id}.` }
}

const asName = ({ text, chain }: ByName, list: Catalogue): Match | undefined =>
  matchOf(text, narrowed(list.byName(text), chain))

type Reading = (query: ByName, list: Catalogue) => Match | undefined

const lessLikely = [asAddress, asName, asSymbolOnChain, asNameAndSymbol, asTicker, asSymbolWithRemark, asLooseName]

const readings: Readonly<Record<ByName["form"], ReadonlyArray<Reading>>> = {
  word: [asPairInCapitals, asWord, ...lessLikely],
  symbol: [asWord, ...lessLikely],
  id: [asWord, ...lessLikely],
  slug: [asWord],
  pair: [asTicker]
}

/** A file's column of names tells coins with one symbol apart. A name that none of them has is only a label. */
const withName = (found: Match, { name = "" }: ByName): Match => {
  const named = found.contenders.filter((one) => fold(one.name) === name || one.id === name.replaceAll(" ", "-"))
  if (!Arr.isNonEmptyArray(named) || named.length === found.contenders.length) return found
  return { ...found, contenders: named, doubt: `Other coins go by ${plain(found.word)} too, so the name decided.` }
}

const byName = (query: ByName, list: Catalogue): Match | undefined => {
  if (query.symbol === undefined) return undefined
  for (const read of query.flaw === undefined ? readings[query.form] : [asAddress, asWord, asNameAndSymbol]) {
    const found = read(query, list)
    if (found !== undefined) return withName(found, query)
  }
  return undefined
}

const byAddress = ({ address, chain, text }: ByAddress, list: Catalogue): Match | undefined => {
  const whole = text ?? (chain === undefined ? address : "")
  return (
    atAddress(address, chain, list) ??
    atAddress(whole, undefined, list) ??
    matchOf(whole, [...list.bySymbol(whole), ...list.byName(whole)]) ??
    (chain !== undefined && text !== undefined && /^[A-Z][A-Z\d]{0,11}$/.test(address)
      ? onNamedChain(address, chain, list)
      : undefined)
  )
}

export const match = (query: ByAddress | ByName, list: Catalogue): Match | undefined =>
  query.kind === "address" ? byAddress(query, list) : byName(query, list)
