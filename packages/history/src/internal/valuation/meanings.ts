/**
 * Which of a statement's assets the user has named a token for, in whatever way the statement spells them.
 */
import * as Token from "@tidegate/tokens/unstable/Token"

/** What the user says that an asset is. */
export interface Meaning {
  /** In lower case. */
  readonly asset: string
  /** A token, or `money`. */
  readonly token: string
  /** The coins in one unit, as in `1000PEPE`. */
  readonly multiple?: number | undefined
  /** False where only the coin list shows whether the text means that asset: `SOLVBTC` is no pair of SOLV. */
  readonly isSure: boolean
}

export const sureMeaning = (asset: string, token: string): Meaning => ({
  asset: asset.toLowerCase(),
  token,
  isSure: true
})

export type MeaningFinder = (token: Token.Token) => Meaning | undefined

export const makeMeaningFinder = (coins: Readonly<Record<string, string>> = {}): MeaningFinder => {
  const named = new Map(Object.entries(coins).map(([asset, token]) => [asset.toLowerCase(), token]))
  const find: MeaningFinder = (written) => {
    const whole = Token.label(written).toLowerCase()
    const guesses = Token.symbolsIn(written)
    const asset = [whole, ...guesses.map(({ symbol }) => symbol)].find((one) => named.has(one)) ?? ""
    const token = named.get(asset)
    if (token === undefined) return undefined
    // A statement may hold the currency and the coin of one code.
    if (token === "money" && asset !== whole && Token.isRareCurrency(asset) && Token.showsCoin(written, asset))
      return undefined
    const money = Token.moneyOf(whole)
    if (money !== undefined) return asset === whole || asset === money ? sureMeaning(asset, token) : undefined
    const multiple = guesses.find((guess) => guess.multiple !== undefined)?.multiple
    const isPlain = asset === whole || (asset === guesses[0]?.symbol && !guesses[0].isUnmarked)
    return { asset, token, multiple, isSure: isPlain && multiple === undefined }
  }
  const found = new Map<string, Meaning | undefined>()
  return (written) => {
    if (named.size === 0) return undefined
    const key = JSON.stringify(written)
    if (!found.has(key)) found.set(key, find(written))
    return found.get(key)
  }
}
