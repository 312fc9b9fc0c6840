/**
 * Birdeye as a source. Its candles cover a token over all its pools, and further back than GeckoTerminal's.
 */
import type { Birdeye } from "@tidegate/birdeye"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Source from "../../Source.ts"
import { atBirdeye } from "../identity/chains.ts"
import { tidy } from "../prices/candles.ts"
import { thinLiquidity } from "../prices/combine.ts"
import { readSeries, type Step, spikeNote, stepFor, youngConfidence } from "../prices/series.ts"
import { day, earliest, failureNote, figure, positive, timeOf } from "../values.ts"
import type { Caller } from "./calls.ts"

const types = { day: "1D", hour: "1H", minute: "1m" } as const

/** One call holds 5,000 rows. */
const longestLife = 4990 * day
/** Longer ranges cost more, so the search starts this long before the oldest known pool. */
const margin = 60 * day

const seconds = (time: number): number => Math.max(0, Math.floor(time / 1000))

export const birdeye = (client: Birdeye.Service, call: Caller, now: () => number): Source.Service => ({
  name: "birdeye",
  confidence: 0.8,
  // The free plan has no batch route.
  batchSize: client.api.info.plan === "standard" ? 1 : 100,
  hasChain: (chain) => atBirdeye(chain) !== null,
  quotes: (chain, addresses) =>
    Effect.map(
      call((options) =>
        client.lookup.prices({ chain: atBirdeye(chain) ?? chain, addresses, include_liquidity: true }, options)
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
    const token = { chain: atBirdeye(place.chain) ?? place.chain, address: place.address }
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

    // How far back a chain goes is not stated, so only the age of a pool shows that the candles start at birth.
    const bornAt =
      known.bornAt ??
      (yield* call((options) => client.tokens.markets(token, options)).pipe(
        Effect.map(({ data }) => earliest((data?.items ?? []).map(({ createdAt }) => timeOf(createdAt)))),
        Effect.catchTag("NotFound", "PlanLimit", () => Effect.succeed(undefined))
      ))
    const start = Math.max(now() - longestLife, (bornAt ?? Number.NEGATIVE_INFINITY) - margin)
    const recent = yield* read("day", start, now())
    const isOlder = bornAt !== undefined && (recent[0]?.at ?? bornAt) < bornAt - day
    const days = isOlder ? yield* read("day", now() - longestLife, now()) : recent
    const since = days[0]?.at
    if (since === undefined) return undefined

    const firstTrade = bornAt !== undefined && bornAt > since && bornAt < since + day ? bornAt : since
    const { peak, spike, failure } = yield* readSeries(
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
    const isYoung = stepFor(firstTrade, now()) === "minute"
    return {
      peak,
      since,
      isWholeLife: bornAt !== undefined && since <= bornAt + day,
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
})
