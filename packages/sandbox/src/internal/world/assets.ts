/** Real-world assets, the tokens that track them, and who issues those. They are apart from the coins. */
import { cycle, mix, range, unit } from "../random.ts"
import { addressOf, chains } from "./chains.ts"
import { type Curve, priceAt } from "./curve.ts"
import { titled, word } from "./names.ts"
import { day, floorTo } from "./time.ts"
import { calendarAnchor } from "./token.ts"
import type { World } from "./world.ts"

export const assetTypes = ["stock", "commodity", "etf"] as const

/** Id, symbol, name, type and a made-up price. */
type Described = readonly [string, string, string, (typeof assetTypes)[number], number?]

const wellKnown: ReadonlyArray<Described> = [
  ["gold", "xau", "Gold", "commodity", 3_000],
  ["silver", "xag", "Silver", "commodity", 34],
  ["nvidia", "nvda", "NVIDIA", "stock", 180],
  ["tesla", "tsla", "Tesla", "stock", 330],
  ["apple", "aapl", "Apple", "stock", 240]
]

const described = (index: number): Described => {
  const stem = word(60_000 + index)
  const type = index % 40 === 39 ? "commodity" : index % 5 === 0 ? "etf" : "stock"
  const id = type === "commodity" ? stem : `${stem}-${type === "etf" ? "fund" : "group"}`
  return wellKnown[index] ?? [id, stem, titled(id), type]
}

/** The last one has issued nothing. */
export const issuerIds: ReadonlyArray<string> = range(12, 59_000).map((index) => `${word(index)}-assets`)

export interface AssetToken {
  readonly id: string
  readonly symbol: string
  readonly name: string
  readonly issuer: string
  readonly platforms: Readonly<Record<string, string>>
  /** Its part of the asset's market cap, volume and open interest. */
  readonly share: number
}

export interface Asset {
  readonly index: number
  readonly id: string
  readonly symbol: string
  readonly name: string
  readonly type: (typeof assetTypes)[number]
  readonly curve: Curve
  /** The price at the world's origin, and one day before. */
  readonly price: number
  readonly priceYesterday: number
  /** How much of it is held as tokens, and how much of that trades in a day. Both are 0 where it has no token. */
  readonly supply: number
  readonly traded: number
  readonly tokenCount: number
  /** In USD. Undefined where no perpetual tracks it. */
  readonly perpetuals: { readonly openInterest: number; readonly volume: number } | undefined
}

const assetAt = ({ seed: worldSeed, origin }: World, index: number): Asset => {
  const [id, symbol, name, type, known] = described(index)
  const seed = mix(worldSeed, -1 - index)
  const today = floorTo(origin, day)
  // One in ten is too young to have a change over 200 days.
  const settledAt = index % 10 === 7 ? today : Math.min(calendarAnchor, today)
  const level = (known ?? 10 ** (0.5 + 2.3 * unit(seed, -1))) * (0.95 + 0.1 * unit(seed, -2))
  const bornAt = settledAt - (index % 10 === 7 ? 90 : 800) * day
  const history = { bornAt, firstPrice: level * 0.6, peakAt: settledAt - 40 * day + 30_000, peak: level * 1.2 }
  const curve = { seed, ...history, settledAt, level, swing: 0.08, freezes: false }
  const size = 2e9 / (index + 1) ** 1.5
  const tokenCount = index % 9 === 8 ? 0 : index === 0 ? 4 : 1 + (index % 3)
  const supply = tokenCount > 0 ? size / level : 0
  return {
    ...{ index, id, symbol, name, type, curve, supply, tokenCount },
    price: priceAt(curve, today),
    priceYesterday: priceAt(curve, today - day),
    traded: supply * (0.01 + 0.2 * unit(seed, -3)),
    perpetuals: index < 60 && index % 4 !== 3 ? { openInterest: size / 4, volume: size * unit(seed, -4) } : undefined
  }
}

export const assetsOf = (world: World): Array<Asset> => range(620).map((index) => assetAt(world, index))

export const tokensOf = ({ index, id, symbol, name, tokenCount }: Asset): Array<AssetToken> =>
  range(tokenCount).map((nth) => {
    const issuer = cycle(issuerIds.slice(0, -1), index + nth)
    const chain = cycle(chains, index + nth)
    return {
      id: `${id}-${issuer}`,
      symbol: `${symbol}${issuer.slice(0, 2)}`,
      name: `${name} (${titled(issuer)})`,
      issuer,
      platforms: { [chain.coingecko]: addressOf(chain, 30_000 + index * 4 + nth, 0) },
      share: (2 * (tokenCount - nth)) / (tokenCount * (tokenCount + 1))
    }
  })
