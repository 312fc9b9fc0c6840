/**
 * What an asset of a statement is: money, the token that the user named for it, or what its text resolves to.
 */
import type { Candidate, Resolution } from "@tidegate/tokens/Resolution"
import { listed, plain } from "@tidegate/tokens/unstable/Notes"
import * as Token from "@tidegate/tokens/unstable/Token"
import type { Meaning } from "./meanings.ts"

/** An asset as a row names it. Where the meaning is sure, the token is the user's. */
export interface Named {
  readonly token: Token.Token
  readonly meaning?: Meaning | undefined
}

export interface Money {
  readonly kind: "money"
  /** In lower case. */
  readonly code: string
}

/** `alias` is the statement's symbol for a token that the user named. */
export type Resolved = Resolution & { readonly alias?: string; readonly multiple?: number | undefined }

export type Identity = Money | Resolved

const asMoney = (code: string | undefined): Money | undefined => (code ? { kind: "money", code } : undefined)

const moneyMeant = ({ asset, token }: Meaning): Money | undefined =>
  asMoney(token === "money" ? (Token.moneyOf(asset) ?? asset) : Token.moneyOf(token))

/** Where that takes no look-up. An id or an address is never money. */
export const moneyIn = ({ token, meaning }: Named): Money | undefined => {
  if (meaning !== undefined) return meaning.isSure ? moneyMeant(meaning) : undefined
  if (typeof token === "string") return asMoney(Token.moneyOf(token))
  return (token.id ?? token.address) ? undefined : asMoney(Token.moneyOf(token.symbol ?? token.text ?? ""))
}

/** The tokens whose resolutions `identityOf` takes. */
export const lookupsFor = ({ token, meaning }: Named): ReadonlyArray<Token.Token> =>
  meaning === undefined || meaning.isSure || moneyMeant(meaning) ? [token] : [token, meaning.token]

/** Largest first. A market cap is undefined where it was not asked for. */
const coinsOf = (
  resolution: Resolution
): ReadonlyArray<Pick<Candidate, "id" | "symbol" | "name"> & { readonly marketCap: number | null | undefined }> => {
  if (resolution.kind !== "coin") return resolution.kind === "ambiguous" ? resolution.candidates : []
  const { market } = resolution
  return [{ ...resolution, marketCap: market?.kind === "row" ? (market.row.market_cap ?? null) : undefined }]
}

const isKnownAs = (resolution: Resolution, word: string): boolean =>
  coinsOf(resolution).some(({ id, symbol, name }) =>
    [id, symbol?.replace(/^\$/, ""), name].some((own) => own?.toLowerCase() === word)
  )

const ambiguous = (note: string): Resolution => ({ kind: "ambiguous", candidates: [], notes: [note] })

const eitherOf = (pair: string, one: string, other: string): Resolution =>
  ambiguous(`${plain(pair)} could count ${plain(one)} or ${plain(other)}. Add --coin ${plain(pair)}=ID.`)

/** `RON` is the Romanian leu, and Ronin. It is money where no coin goes by it. */
const orCurrency = (token: Token.Token, resolution: Resolution): Identity => {
  const code = Token.symbolsIn(token)
    .map(({ symbol }) => symbol)
    .find((symbol, at) =>
      isKnownAs(resolution, symbol)
        ? Token.isRareCurrency(symbol) || Token.moneyOf(symbol) === symbol
        : at === 0 && Token.isRareCurrency(symbol)
    )
  const coins = coinsOf(resolution)
  if (code === undefined || Token.showsCoin(token, code, coins[0]?.name ?? "")) return resolution
  if (coins.length === 0) return resolution.kind === "not_found" ? { kind: "money", code } : resolution
  const asset = code.toUpperCase()
  const ids = coins.map(({ id }) => plain(id))
  // An id that is also the code would be read as a symbol.
  const remedy = ids.length > 1 ? "ID" : ids[0] === code ? `id:${code}` : ids[0]
  return ambiguous(
    `${asset} names a currency or metal, and also ${listed(ids)}. Add --coin ${asset}=money or --coin ${asset}=${remedy}.`
  )
}

/** The look-up takes `USDC/WETH` for a pool of WETH, but an exchange's amounts would count USDC. */
const doubtOrder = (token: Token.Token): Resolution | undefined => {
  const text = Token.label(token)
  const [, first = "", second = ""] = /^(\w+) ?\/ ?(\w+)$/.exec(text.toUpperCase()) ?? []
  return first !== second && Token.symbolsIn(token)[0]?.symbol === second.toLowerCase()
    ? eitherOf(text, first, second)
    : undefined
}

/** A coin's own symbol may count a thousand already, as `1000SATS` does. */
const withMultiple = (meant: Resolution, multiple: number | undefined): Resolved =>
  (meant.kind === "coin" || meant.kind === "unlisted") &&
  multiple !== undefined &&
  !Token.symbolsIn(meant.symbol ?? "").some((guess) => guess.multiple !== undefined)
    ? { multiple, ...meant }
    : meant

/** In dollars. Between the two, neither reading of a pair is safe. */
const marketCaps = { negligible: 1e6, large: 1e8 }

/** `ARBUSD` is ARB in USD, or AR in BUSD. The user's asset is taken, unless the other is a coin of some size. */
const chooseSplit = (token: Token.Token, { asset }: Meaning, written: Resolution, meant: Identity): Identity => {
  const text = Token.label(token)
  if (asset === text.toLowerCase()) return meant
  if (written.kind === "error" || isKnownAs(written, text.toLowerCase())) return written
  const [other] = coinsOf(written)
  const symbol = other?.symbol?.toLowerCase() ?? ""
  const isOtherSplit =
    symbol.includes(asset) || (asset.startsWith(symbol) && /^[a-z]+$/.test(asset.slice(symbol.length)))
  if (other === undefined || !isOtherSplit || isKnownAs(written, asset)) return meant
  const { marketCap } = other
  if (marketCap !== undefined && (marketCap ?? 0) < marketCaps.negligible) return meant
  const [own, rival] = [asset.toUpperCase(), symbol.toUpperCase()]
  if ((marketCap ?? 0) < marketCaps.large) return eitherOf(text, own, rival)
  const note = `${plain(text)} was read as ${plain(rival)}. For ${plain(own)}, add --coin ${plain(text)}=ID.`
  return { ...written, notes: [...written.notes, note] }
}

/** `resolutions` are those of `lookupsFor`. */
export const identityOf = ({ token, meaning }: Named, resolutions: ReadonlyArray<Resolution>): Identity => {
  const [written, meant = written] = resolutions as [Resolution, Resolution?]
  if (meaning === undefined) return doubtOrder(token) ?? orCurrency(token, written)
  const identity = moneyMeant(meaning) ?? { ...withMultiple(meant, meaning.multiple), alias: meaning.asset }
  return meaning.isSure ? identity : chooseSplit(token, meaning, written, identity)
}
