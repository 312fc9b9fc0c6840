/**
 * DexScreener as a source. It has no history, so it gives prices, lower bounds and the chain of an address.
 */
import type { DexScreener, Schemas } from "@tidegate/dexscreener"
import type { BadRow } from "@tidegate/http-client/Client"
import type { Caller } from "@tidegate/tokens/unstable/Calls"
import { builtIn, type Chains, normalAddress } from "@tidegate/tokens/unstable/Chains"
import * as Effect from "effect/Effect"
import type * as Source from "../../Source.ts"
import { highest } from "../prices/candles.ts"
import { thinLiquidity } from "../prices/combine.ts"
import { earliest, finite, hour, minute, positive } from "../values.ts"
import { badRowFailures } from "./badRows.ts"

const windows = [
  ["m5", 5 * minute],
  ["h1", hour],
  ["h6", 6 * hour],
  ["h24", 24 * hour]
] as const

/** Past this fall, the rounding of the percentage makes the earlier price a guess. */
const steepestFall = -90

const sideOf = (pair: Schemas.Pair, address: string): Schemas.Token | undefined =>
  [pair.baseToken, pair.quoteToken].find((token) => normalAddress(token.address) === address)

/** A launchpad's curve has no liquidity figure. While it is traded, it is not taken for thin. */
const liquidityOf = ({ liquidity, volume }: Schemas.Pair): number | undefined =>
  liquidity?.usd ?? ((volume?.h1 ?? 0) > 0 ? undefined : 0)

const recentPeak = ({ priceChange, pairCreatedAt }: Schemas.Pair, price: number, now: number) =>
  highest(
    windows.flatMap(([name, length]) => {
      const change = priceChange?.[name] ?? 0
      const at = Math.max(now - length, pairCreatedAt ?? now - length)
      return change < 0 && change > steepestFall ? [{ price: price / (1 + change / 100), at }] : []
    })
  )

const bornAtOf = (pairs: ReadonlyArray<Schemas.Pair>, address: string): number | undefined =>
  earliest(pairs.map((pair) => (sideOf(pair, address) && pair.pairCreatedAt) || undefined))

/** From the deepest pair that has the token. A curve counts only where no pool is deep, since it dies at migration. */
export const toQuote = (pairs: ReadonlyArray<Schemas.Pair>, address: string, now: number): Source.Quote | undefined => {
  const own = pairs.filter((pair) => sideOf(pair, address) !== undefined)
  const depth = (pair: Schemas.Pair) => liquidityOf(pair) ?? thinLiquidity - 0.5
  const [pair] = own.toSorted((a, b) => depth(b) - depth(a))
  const token = pair && sideOf(pair, address)
  if (pair === undefined || token === undefined) return undefined
  const isBase = token === pair.baseToken
  const price = positive(Number(pair.priceUsd) / (isBase ? 1 : Number(pair.priceNative)))
  return {
    symbol: token.symbol ?? undefined,
    name: token.name ?? undefined,
    price,
    marketCap: isBase ? positive(pair.marketCap) : undefined,
    change24hPercent: isBase ? finite(pair.priceChange?.h24) : undefined,
    liquidity: liquidityOf(pair),
    recentPeak: isBase && price !== undefined ? recentPeak(pair, price, now) : undefined,
    bornAt: bornAtOf(own, address)
  }
}

export const dexScreener = (
  client: DexScreener.Service,
  call: Caller,
  chains: Chains,
  now: () => number
): Source.Service => ({
  name: "dexscreener",
  confidence: 0.6,
  batchSize: 30,
  hasChain: (chain) => chains.atDexScreener(chain) !== null,
  quotes: (chain, addresses) =>
    Effect.gen(function* () {
      const chainId = chains.atDexScreener(chain) ?? chain
      let badRows: ReadonlyArray<BadRow> = []
      const onBadRows = (rows: ReadonlyArray<BadRow>) => {
        badRows = rows
      }
      const { found, missing } = yield* call((options) =>
        client.lookup.tokens({ chainId, addresses }, { ...options, onBadRows })
      )
      const quotes = yield* Effect.forEach(
        found,
        ([address, { pair }]) => {
          // The batch gives one pair for a token, which may be a dead one beside a live one.
          const pairs =
            (pair.liquidity?.usd ?? 0) >= thinLiquidity
              ? Effect.succeed([])
              : call((options) => client.tokens.pairs({ chainId, tokenAddress: address }, options))
          return Effect.match(pairs, {
            onFailure: (error) => [address, error] as const,
            onSuccess: (others) => [address, toQuote([...others, pair], address, now()) ?? {}] as const
          })
        },
        { concurrency: 4 }
      )
      return [...badRowFailures(badRows, missing), ...quotes]
    }).pipe(
      Effect.catchIf(
        ({ _tag }) => !builtIn.isKnown(chain) && (_tag === "NotFound" || _tag === "InvalidRequest"),
        () => Effect.succeed([])
      )
    ),
  locate: (address) =>
    Effect.map(
      call((options) => client.tokens.pairsOnAnyChain({ address }, options)),
      ({ pairs }) => (pairs ?? []).flatMap((pair) => (sideOf(pair, address) ? [pair.chainId] : []))
    )
})

/**
 * Checks another source's claim to a token's whole life against DexScreener's pairs, which may include an older one.
 * Where they cannot be had, the claim rests on that source's own pools.
 */
export const checkingBirth =
  (client: DexScreener.Service, call: Caller, chains: Chains) =>
  (source: Source.Service): Source.Service => {
    const check = ({ chain, address }: Source.Place, history: Source.History | undefined) => {
      const chainId = chains.atDexScreener(chain)
      if (!history?.isWholeLife || chainId === null) return Effect.succeed(history)
      return call((options) => client.tokens.pairs({ chainId, tokenAddress: address }, options)).pipe(
        Effect.map((pairs) => ({ ...history, bornAt: earliest([history.bornAt, bornAtOf(pairs, address)]) })),
        Effect.orElseSucceed(() => history)
      )
    }
    return {
      ...source,
      history: (place, quote, known) =>
        Effect.flatMap(source.history?.(place, quote, known) ?? Effect.succeed(undefined), (found) =>
          check(place, found)
        )
    }
  }
