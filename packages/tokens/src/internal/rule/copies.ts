/**
 * Tells a copy from a namesake. CoinGecko's list has no field for it, so the names have to.
 */
import { fold, normalSymbol } from "../reading/text.ts"
import { type Listing, withoutRemark } from "./catalogue.ts"

const bridged =
  /\bbridged\b|-peg(ged)?\b|\bbridge \(|\((wormhole|portal|axelar|pulsechain)\)|\bon pulsechain\b|[([]old[)\]]/i

/** Bridged, pegged, forked or replaced. */
export const isCopy = ({ name }: Listing): boolean => bridged.test(name)

const baseSymbol = ({ symbol }: Listing): string => normalSymbol(symbol).replace(/\.e$/, "")

/** At one address, `MAI (BSC)` is a copy of `MAI`. Elsewhere such a name is as often a stranger's. */
export const isCopyOf = (copy: Listing, original: Listing, isAtOneAddress: boolean): boolean =>
  !isCopy(original) &&
  baseSymbol(copy) === baseSymbol(original) &&
  (isCopy(copy) ||
    fold(copy.name) === `wrapped ${fold(original.name)}` ||
    (isAtOneAddress && copy.name !== original.name && fold(withoutRemark(copy.name)) === fold(original.name)))
