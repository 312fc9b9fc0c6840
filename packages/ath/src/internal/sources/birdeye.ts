/**
 * Birdeye as a source. Its candles cover a token over all its pools, and further back than GeckoTerminal's.
 */
import type { Birdeye } from "@tidegate/birdeye"
import type { Caller } from "@tidegate/tokens/unstable/Calls"
import { type Chains, normalAddress, placeKey } from "@tidegate/tokens/unstable/Chains"
import { failureNote } from "@tidegate/tokens/unstable/Notes"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type * as Source from "../../Source.ts"
import { tidy } from "../prices/candles.ts"
import { thinLiquidity } from "../prices/combine.ts"
import { noCandles, readSeries, type Step, spikeNote, stepFor, youngConfidence } from "../prices/series.ts"
import { day, earliest, figure, positive, timeOf } from "../values.ts"

const types = { day: "1D", hour: "1H", minute: "1m" } as const

/** One call holds 5,000 rows. */
const longestLife = 4990 * day
const poolsInPage = 20

const seconds = (time: number): number => Math.max(0, Math.floor(time / 1000))

export const birdeye = (client: Birdeye.Service, call: Caller, chains: Chains, now: () => number): Source.Service => {
  // The whole range is the dearest call, so it is paid for once.
  const firstDays = new Map<string, number>()

  const poolsOf = (token: { readonly chain: string; readonly address: string }) =>
    call((options) => client.tokens.markets({ ...token, limit: poolsInPage }, options)).pipe(
      Effect.map(({ data }) => {
        const items = data?.items ?? []
        const hasAll = Predicate.isNumber(data?.total) ? items.length >= data.total : items.length < poolsInPage
        // The age of a pool that shows two other tokens says nothing of this one.
        const own = items.filter(({ base, quote }) =>
          [base?.address, quote?.address].some((side) => !side || normalAddress(side) === token.address)
        )
        const times = own.map(({ createdAt }) => timeOf(createdAt))
        return { oldest: earliest(times), isComplete: hasAll && times.length > 0 && !times.includes(undefined) }
      }),
      Effect.catchTag("NotFound", "PlanLimit", () => Effect.succeed(undefined))
    )

  return {
    name: "birdeye",
    confidence: 0.8,
    // The free plan has no batch route.
    batchSize: client.api.info.plan === "standard" ? 1 : 100,
    hasChain: (chain) => chains.atBirdeye(chain) !== null,
    quotes: (chain, addresses) =>
      Effect.map(
        call((options) =>
          client.lookup.prices({ chain: chains.atBirdeye(chain) ?? chain, addresses, include_liquidity: true }, options)
        ),
        ({ found }) =>
          [...found].map(([address, { value, liquidity, multiplier, priceChange24h }]) => {
            const isScaled = (positive(multiplier) ?? 1) !== 1
            const note = `This token is scaled by ${figure(multiplier ?? 1)}. Its raw prices differ by that factor from a wallet's.`
            return [
              address,
              {
                price: positive(value),
                change24hPercent: priceChange24h ?? undefined,
                liquidity: liquidity ?? undefined,
                notes: isScaled ? [note] : []
              }
            ]
          })
      ),
    history: Effect.fnUntraced(function* (place, quote, known) {
      const token = { chain: chains.atBirdeye(place.chain) ?? place.chain, address: place.address }
      const read = (step: Step, from: number, to: number) =>
        call((options) =>
          client.ohlcv.token({ ...token, type: types[step], time_from: seconds(from), time_to: seconds(to) }, options)
        ).pipe(
          Effect.map(({ data }) =>
            tidy(
              (data?.items ?? []).map(({ unix_time, o, h, c, v, v_usd }) => ({
                at: unix_time * 1000,
                open: o ?? 0,
                high: h ?? 0,
                close: c ?? 0,
                volume: v_usd ?? (v ?? 0) * (c ?? 0)
              }))
            )
          )
        )

      // Silent days have no candles, so a quiet spell looks like a birth: only the whole range shows the first trade.
      const days = yield* read("day", firstDays.get(placeKey(place)) ?? now() - longestLife, now())
      const since = days[0]?.at
      if (since === undefined) return (quote.liquidity ?? 0) < thinLiquidity ? undefined : yield* Effect.fail(noCandles)
      firstDays.set(placeKey(place), since)

      // How far back a chain goes is not stated, so only the oldest of all pools shows that the candles start at birth.
      const listing = yield* Effect.either(poolsOf(token))
      const pools = Either.getOrUndefined(listing)
      const bornAt = earliest([known.bornAt, pools?.oldest])

      const firstTrade = bornAt !== undefined && bornAt > since && bornAt < since + day ? bornAt : since
      const { peak, spike, ...reading } = yield* readSeries(
        {
          bornAt: firstTrade,
          isThin: (quote.liquidity ?? thinLiquidity) < thinLiquidity,
          read: (step, from, to) =>
            step === "day" ? Effect.succeed(days) : read(step, from === firstTrade ? since : (from ?? since), to)
        },
        now()
      )
      if (peak === undefined) return undefined
      const overview =
        known.name === undefined
          ? Option.getOrUndefined(yield* Effect.option(call((options) => client.tokens.overview(token, options))))
          : undefined
      const failure = reading.failure ?? (Either.isLeft(listing) ? listing.left : undefined)
      const isYoung = stepFor(firstTrade, now()) === "minute"
      return {
        peak,
        since,
        bornAt,
        isWholeLife: pools?.isComplete === true && bornAt !== undefined && since <= bornAt + day,
        confidence: isYoung ? youngConfidence : undefined,
        isDegraded: failure !== undefined,
        symbol: overview?.data?.symbol ?? undefined,
        name: overview?.data?.name ?? undefined,
        notes: [
          ...(isYoung ? ["The token is under 24 hours old, so minute candles were used."] : []),
          ...(spike === undefined ? [] : [spikeNote(spike, "in Birdeye's candles")]),
          ...(failure === undefined ? [] : [failureNote("birdeye", failure)])
        ]
      }
    })
  }
}
