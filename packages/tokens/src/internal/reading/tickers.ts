/**
 * The symbols inside what exchanges write: pairs, perpetuals, and codes of their own. All text here is in lower case.
 */
import { isRareCurrency, moneyCodes, moneyOf } from "./money.ts"

/** A symbol that a ticker may stand for. */
export interface Guess {
  readonly symbol: string
  /** Nothing in the text marks where the symbol ends. */
  readonly isUnmarked: boolean
  /** The market trades this many coins as one. */
  readonly multiple?: number | undefined
}

const stablecoins = "usdt usdc busd fdusd tusd usdp usd1 usde usdd pyusd rlusd dai ust eurc eurt euri".split(" ")
const quoteCoins = "btc xbt xxbt eth xeth weth bnb wbnb sol xrp trx doge".split(" ")
const quotes = new Set([...stablecoins, ...quoteCoins, ...moneyCodes, "zusd", "zeur", "zgbp", "zjpy", "zcad", "zaud"])

const krakenCodes = new Map([
  ...["eth", "etc", "ltc", "xrp", "xlm", "xmr", "zec", "mln", "rep"].map((symbol) => [`x${symbol}`, symbol] as const),
  ...Object.entries({ xbt: "btc", xxbt: "btc", xdg: "doge", xxdg: "doge", eth2: "eth" })
])

/** The usual symbol for one of Kraken's codes. */
export const symbolOfCode = (code: string): string | undefined => krakenCodes.get(code)

const venues =
  /^(binance|coinbase|kraken|bybit|okx|okex|kucoin|bitfinex|bitstamp|gemini|gate|mexc|bitget|htx|huobi|upbit|bithumb|bitmex|deribit|bingx|phemex|poloniex|bitvavo|crypto|index$)/

/** Chart sites list shares beside coins, and some coin has nearly every share's symbol. */
export const isOtherMarket = (venue: string): boolean =>
  /^(nasdaq|nyse|amex|arca|bats|otc|lse|xetr|fwb|euronext|six|tsx|asx|nse|bse|hkex|tse|sse|krx|sp|dj|tvc|cboe|comex|nymex|fx|fx_idc|oanda|forexcom|fred)$/.test(
    venue
  )

const contractMark =
  /(\.p|[-_ .]?perp(etual)?|[-_ ](swap|spot|futures?|[udc]mcbl|spbl|\d{6}|\d{1,2}[a-z]{3}\d{2})|(?<=usd[tc]?)m|=x|\d!|(?<=[/].+):\w+(-\d{6})?)$/

const withoutContract = (ticker: string): string => {
  const rest = ticker.replace(/^(p[fi]|f[fi])_/, "").replace(contractMark, "")
  return rest === ticker || rest === "" ? ticker : withoutContract(rest)
}

const isCash = (symbol: string): boolean => stablecoins.includes(symbol) || moneyOf(symbol) !== undefined

/** The base of a pair with a separator. After a slash any quote will do. */
const markedBase = (ticker: string): string | undefined => {
  const [, first, sign = "", second = ""] = /^(.+?)( ?[-/_:|\\] ?| )([^-/_:|\\ ]+)$/.exec(ticker) ?? []
  if (first === undefined) return undefined
  // Upbit and some pools put the quote first.
  const mayBeBase = !isCash(second) && !isRareCurrency(second) && (quotes.has(second) || sign.includes("/"))
  if (first === "krw" || (isCash(first) && mayBeBase)) return second
  return quotes.has(second) || sign.includes("/") ? first : undefined
}

/** Shortest quote first: `DOTUSD` is DOT in USD before it is DO in TUSD. */
const unmarkedBases = (ticker: string, shortest: number): ReadonlyArray<string> =>
  [3, 4, 5].flatMap((length) =>
    ticker.length >= length + shortest && quotes.has(ticker.slice(-length)) ? [ticker.slice(0, -length)] : []
  )

/** Kraken's staked balances (`DOT28.S`), Binance's savings (`LDBTC`), and Yahoo's numbered symbols (`UNI7083`). */
const withinCode = (code: string, isInPair: boolean): ReadonlyArray<Guess> => {
  const unstaked = /^(.+)\.(hold|[smpfbt])$/.exec(code)?.[1]
  const marked = [unstaked, unstaked?.replace(/\d\d$/, ""), isInPair ? /^(\D+)\d{3,5}$/.exec(code)?.[1] : undefined]
  const saved = /^ld(\w{2,})$/.exec(code)?.[1]
  return [
    ...marked.flatMap((symbol) => (symbol ? [{ symbol, isUnmarked: false }] : [])),
    ...(saved ? [{ symbol: saved, isUnmarked: true }] : [])
  ]
}

/** `1000PEPE`, `1MBABYDOGE` and `SHIB1000`. */
const withinMultiple = (code: string): ReadonlyArray<Guess> => {
  const { count, symbol } =
    (/^(?<count>10{3,}|1m)(?<symbol>[a-z].+)$/.exec(code) ?? /^(?<symbol>.+[a-z])(?<count>10{3,})$/.exec(code))
      ?.groups ?? {}
  if (count === undefined || symbol === undefined) return []
  return [{ symbol, isUnmarked: false, multiple: count === "1m" ? 1e6 : Number(count) }]
}

const within = (base: string, isUnmarked: boolean): ReadonlyArray<Guess> => [
  // CoinGecko lists a few of these contracts as coins, but the market is in the coin itself.
  ...withinMultiple(base),
  { symbol: base, isUnmarked },
  ...withinCode(base, true)
]

/** What a ticker may stand for, the likeliest first. `isPair` says that it is known to name a market. */
export const guessesAt = (text: string, isPair: boolean): ReadonlyArray<Guess> => {
  const ticker = withoutContract(text)
  const isMarket = isPair || ticker !== text
  const base = markedBase(ticker)
  if (base !== undefined) return within(base, !isMarket && /^[^-/_:|\\]+$/.test(ticker))
  const bases = unmarkedBases(ticker, isMarket || /usd[tc]$/.test(ticker) ? 1 : 2)
  return [
    ...bases.flatMap((one) => within(one, !isMarket)),
    ...(isMarket ? within(ticker, false) : [...withinCode(ticker, false), ...withinMultiple(ticker)])
  ]
}

/** The base if the quote is longer than `USD`: `BTCBUSD` is BTCB in USD, or BTC in BUSD. */
export const baseBeforeLongQuote = (text: string): string | undefined =>
  /^(\w{2,})(?:(?:b|t|fd|z)usd|z(?:eur|gbp|jpy|cad|aud))$/.exec(withoutContract(text))?.[1]

/** The quote of a pair that may as well stand in the other order: `BTC-ETH`, and `USDT/RON`. */
export const doubtfulQuote = (ticker: string): string | undefined => {
  const [, first = "", second = ""] = /^(\w+) ?\/ ?(\w+)$/.exec(ticker) ?? []
  return isCash(first) && isRareCurrency(second) ? second : /^btc-(eth|xrp|doge|trx|sol|bnb)$/.exec(ticker)?.[1]
}

/** Whether this is a market of `base` against a coin, as `RONUSDT` is and `RON/EUR` is not. */
export const isAgainstCoin = (ticker: string, base: string): boolean => {
  const quote = withoutContract(ticker)
    .slice(base.length)
    .replace(/^\W+|^_/, "")
  return ticker.startsWith(base) && quotes.has(quote) && moneyOf(quote) === undefined
}

/** Whether text has the form of a pair or a contract. A symbol may have it too. */
export const looksLikePair = (text: string): boolean =>
  /^[\w.!=/:|\\$ -]{3,40}$/.test(text) &&
  (withoutContract(text) !== text ||
    markedBase(text)?.includes(" ") === false ||
    (!text.includes(" ") && unmarkedBases(text, 2).length > 0))

/** Whether `prefix:rest` is an exchange and its ticker. */
export const isOnVenue = (prefix: string, rest: string): boolean =>
  /^(?!0x[\da-f]{4})\S{1,28}$/.test(rest) && (venues.test(prefix) || looksLikePair(rest))

/** The base and the dollar quote that a symbol such as `BTCUSD` or `KAVAUSDT` also spells. */
export const pairSpelledBy = (symbol: string): readonly [base: string, quote: string] | undefined => {
  const [, base, quote] = /^(\w{3,})(usdc?)$/.exec(symbol) ?? /^(\w+)(usdt)$/.exec(symbol) ?? []
  return base === undefined || quote === undefined ? undefined : [base, quote]
}
