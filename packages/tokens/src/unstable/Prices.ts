/**
 * What highs and quotes agree on about a price.
 */

/** CoinGecko's high lags its price, but of 17,000 real coins none stood at twice its high. */
export const isFarAboveListedHigh = (price: number, high: number): boolean => price > high * 2

/** For a note: six digits at most. */
export const figure = (price: number): string => String(Number(price.toPrecision(6)))
