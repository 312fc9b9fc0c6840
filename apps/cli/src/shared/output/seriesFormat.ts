import type { Candle, Point, Series } from "@tidegate/history/Series"

/** What an output may say of a coin. */
export interface Coin {
  readonly id: string
  readonly symbol?: string | null | undefined
  readonly name?: string | null | undefined
}

/** A piece of the output, and what merging must know about it. */
export interface Line {
  /** Without a line end. */
  readonly text: string
  /** -Infinity for what goes before a coin's rows. */
  readonly time: number
  readonly currency: string
  /** The size of a candle, as `sizeOf` writes it. */
  readonly size?: string | undefined
}

export interface Format<S = Series<Point | Candle>> {
  readonly header: string
  readonly footer?: string
  readonly lines: (coin: Coin, currency: string, series: S) => ReadonlyArray<Line>
  /** A line of an earlier file and its coin's id; null where it holds no data, undefined where it is not of this format. */
  readonly read: (text: string) => (Line & { readonly id: string }) | null | undefined
  /** The key of a coin's earlier lines where the file does not say whose they are. */
  readonly aliasOf?: (coin: Coin) => string
}

export interface Settings {
  readonly ohlc: boolean
  readonly isSimulated: boolean
}

/** `30m`, `4h`, `1d`. */
export const sizeOf = (step: number): string =>
  step % 86_400_000 === 0
    ? `${step / 86_400_000}d`
    : step % 3_600_000 === 0
      ? `${step / 3_600_000}h`
      : `${step / 60_000}m`

export type Priced = Pick<Point, "price"> | Pick<Candle, "close">

export const priceOf = (item: Priced): number | null => ("price" in item ? item.price : item.close)
