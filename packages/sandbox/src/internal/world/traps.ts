/** The tokens that the option `traps` adds: each mimics a way in which real data misleads. */
import { addressOf, ethereum } from "./chains.ts"
import type { Curve } from "./curve.ts"
import { day, floorTo, iso, minute } from "./time.ts"
import type { SuppliedCoin } from "./token.ts"

export const trapNames = [
  "symbolIsAnId",
  "repeatedName",
  "bridgedCopy",
  "chainSpelling",
  "holes",
  "dormant",
  "revived"
] as const

/** A way in which real data misleads. The manual describes each. */
export type Trap = (typeof trapNames)[number]

export interface TrapCase {
  /** What a user would type. */
  readonly input: string
  /** The coin that is meant, then its decoys. */
  readonly coins: readonly [SuppliedCoin, ...Array<SuppliedCoin>]
}

/** Numbers that no token has, so that these addresses belong to nothing else. */
const address = (nth: number): string => addressOf(ethereum, 62_000 + nth, 0)

export const trapCases = (origin: number): Readonly<Record<Trap, TrapCase>> => {
  const ago = (days: number): number => floorTo(origin, day) - days * day
  const midMinute = (days: number): number => ago(days) + 600.5 * minute
  const listed = (id: string, symbol: string, name: string, market_cap: number, ath: number): SuppliedCoin => ({
    id,
    symbol,
    name,
    market_cap,
    total_volume: market_cap / 20,
    current_price: 1,
    ath,
    ath_date: iso(midMinute(700))
  })
  const unlisted = (symbol: string, name: string, nth: number, curve: Partial<Curve>): SuppliedCoin => ({
    id: symbol,
    symbol,
    name,
    platforms: { ethereum: address(nth) },
    current_price: 1,
    market_cap: 2e6,
    isUnlisted: true,
    curve
  })
  return {
    symbolIsAnId: {
      input: "qlln",
      coins: [listed("quillon", "qlln", "Quillon", 4e9, 12), listed("qlln", "qlln", "Qlln Meme", 9e4, 3)]
    },
    repeatedName: {
      input: "Marlowick",
      coins: [listed("marlowick-2", "mlwk", "Marlowick", 2e9, 8), listed("marlowick", "mwck", "Marlowick", 6e5, 2)]
    },
    bridgedCopy: {
      input: "WTRNX",
      coins: [
        { ...listed("wrapped-tarnex", "wtrnx", "Wrapped Tarnex", 9e8, 6), platforms: { ethereum: address(0) } },
        {
          ...listed("bridged-wrapped-tarnex-base", "wtrnx", "Bridged Wrapped Tarnex (Base)", 2e8, 4),
          platforms: { base: address(1) }
        },
        {
          ...listed("wrapped-tarnex-pulsechain", "wtrnx", "Wrapped Tarnex (PulseChain)", 6e7, 2),
          platforms: { pulsechain: address(0) }
        }
      ]
    },
    chainSpelling: {
      input: `kaia:${address(2)}`,
      coins: [
        {
          ...listed("orvanel", "orvl", "Orvanel", 3e7, 40),
          platforms: { "klay-token": address(2) },
          curve: { settledAt: ago(200) }
        }
      ]
    },
    holes: {
      input: "pellucet",
      coins: [
        {
          ...listed("pellucet", "plct", "Pellucet", 5e7, 5),
          holes: [{ from: ago(60), to: ago(53) }, { from: ago(20) }]
        }
      ]
    },
    dormant: {
      input: `ethereum:${address(3)}`,
      coins: [
        {
          ...unlisted("drmt", "Dormouse", 3, { bornAt: ago(150), peakAt: midMinute(90), peak: 7, settledAt: ago(40) }),
          silence: { from: ago(40) }
        }
      ]
    },
    revived: {
      input: `ethereum:${address(4)}`,
      coins: [
        {
          ...unlisted("rvvd", "Second Wind", 4, {
            bornAt: ago(500),
            firstPrice: 48,
            peakAt: midMinute(430),
            peak: 50,
            settledAt: ago(100)
          }),
          silence: { from: ago(400), to: ago(100) }
        }
      ]
    }
  }
}
