/**
 * Which of a token's pools can speak for it, and the high in their candles.
 */
import type { Schemas } from "@tidegate/geckoterminal"
import { failureNote, listed, plain } from "@tidegate/tokens/unstable/Notes"
import * as Choice from "@tidegate/tokens/unstable/Pools"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Failure, History } from "../../Source.ts"
import { highest } from "../prices/candles.ts"
import { thinLiquidity } from "../prices/combine.ts"
import {
  type NoCandles,
  noCandles,
  type Reading,
  readSeries,
  type Series,
  spikeNote,
  youngConfidence
} from "../prices/series.ts"
import { day, earliest, finite, hour, minute, positive, timeOf } from "../values.ts"

/** A pool of two tokens, seen from ours. */
export interface Pool extends Choice.Depth {
  readonly name: string
  readonly createdAt: number | undefined
  readonly price: number | undefined
  readonly change24hPercent: number | undefined
  readonly otherPrice: number | undefined
}

/** GeckoTerminal's free history. */
export const window: number = 180 * day
const mostTries = 3

/** Undefined where the pool cannot speak for the token. */
export const toPool = (pool: Schemas.Pool, network: string, token: string): Pool | undefined => {
  const side = Choice.sideOf(pool, network, token)
  if (side === undefined) return undefined
  const { attributes } = pool
  const isBase = side === "base"
  const [base, quote] = [attributes.base_token_price_usd, attributes.quote_token_price_usd].map(positive)
  return {
    ...Choice.depthOf(pool),
    name: attributes.name ?? "",
    createdAt: timeOf(attributes.pool_created_at),
    price: isBase ? base : quote,
    change24hPercent: isBase ? finite(attributes.price_change_percentage?.h24) : undefined,
    otherPrice: isBase ? quote : base
  }
}

export const isThin = ({ reserve }: Pool): boolean => reserve < thinLiquidity

export const ranked = (pools: ReadonlyArray<Pool>): ReadonlyArray<Pool> => Choice.ranked(pools, thinLiquidity)

const described = ({ address, name }: Pool): string => `pool ${plain(address)} (${plain(name)})`

export interface Pools<E> {
  readonly pools: ReadonlyArray<Pool>
  readonly read: (pool: Pool) => Series<E>["read"]
  /** Whether an error means only that this pool has no candles of the token. */
  readonly isUnfit: (error: E | NoCandles) => boolean
  /** When the token left a launchpad, on which it traded before it had a pool. */
  readonly launchedAt: number | undefined
}

type Read = Reading & { readonly pool: Pool }

/** The oldest reading that is joined to the first without a gap. A pool that died early leaves one. */
const furthestBack = (readings: ReadonlyArray<Read>): Read | undefined => {
  const [first, ...others] = readings.filter(({ peak }) => peak !== undefined)
  const meets = (older: Read, { since = 0 }: Read) =>
    (older.since ?? since) < since && (older.provenUntil ?? since) >= since - 2 * day
  return others
    .toSorted((a, b) => (b.since ?? 0) - (a.since ?? 0))
    .reduce((reach, older) => (reach !== undefined && meets(older, reach) ? older : reach), first)
}

/** Reads the deepest pool, and then older ones for the time before it. */
export const readPools = <E extends Failure>(
  { pools, read, isUnfit, launchedAt }: Pools<E>,
  now: number
): Effect.Effect<History | undefined, E | NoCandles> =>
  Effect.gen(function* () {
    const unread = [...ranked(pools)]
    const readings: Array<Read> = []
    const failures: Array<Failure> = []
    const peakSoFar = () => highest(readings.flatMap(({ peak, pool }) => (peak ? [{ ...peak, pool }] : [])))
    const bornAt = earliest(pools.map(({ createdAt }) => createdAt))
    const startOf = (reading: Read | undefined) => reading?.pool.createdAt ?? reading?.since
    const olderThan = (time: number | undefined) =>
      unread.filter(({ createdAt }) => time === undefined || (createdAt ?? time) < time - minute)

    for (let tries = 0; tries < mostTries; tries++) {
      // Until a pool has proved a price, the next deepest stands in for it.
      const reached = startOf(furthestBack(readings))
      if (reached !== undefined && reached <= now - window) break
      const older = olderThan(reached)
      const oldest = older.find(({ createdAt }) => createdAt === bornAt)
      const pool = (tries === mostTries - 1 && reached !== undefined && oldest) || older[0]
      if (pool === undefined) break
      unread.splice(unread.indexOf(pool), 1)
      const series = { read: read(pool), bornAt: pool.createdAt, isThin: isThin(pool), until: reached }
      const outcome = yield* readSeries({ ...series, toBeat: peakSoFar()?.price }, now).pipe(
        Effect.filterOrFail(
          ({ since }) => since !== undefined || !pool.isTraded || isThin(pool),
          () => noCandles
        ),
        Effect.either
      )
      if (Either.isRight(outcome)) readings.push({ ...outcome.right, pool })
      else if (isUnfit(outcome.left)) continue
      else if (peakSoFar() === undefined) return yield* Effect.fail(outcome.left)
      const failure = Either.isRight(outcome) ? outcome.right.failure : outcome.left
      if (failure === undefined) continue
      failures.push(failure)
      break
    }

    const peak = peakSoFar()
    const reach = furthestBack(readings)
    // Where every older pool was read, a gap is a time without trades.
    const hasGap = failures.length > 0 || olderThan(startOf(reach)).length > 0
    const since = hasGap ? reach?.since : earliest(readings.map((reading) => reading.since))
    if (peak === undefined || since === undefined) return undefined
    const isYoung = bornAt !== undefined && now - bornAt < day
    const slack = isYoung ? hour : day
    const thin = unread.filter((pool) => isThin(pool) && pool.isTraded)
    return {
      peak: { price: peak.price, at: peak.at },
      since,
      bornAt,
      isWholeLife:
        bornAt !== undefined &&
        olderThan(startOf(reach)).length === 0 &&
        since <= bornAt + slack &&
        (launchedAt === undefined || bornAt < launchedAt) &&
        readings.every(({ pool }) => pool.createdAt !== undefined),
      confidence: isYoung ? youngConfidence : undefined,
      isDegraded: failures.length > 0,
      notes: [
        `The high is from ${described(peak.pool)}.`,
        ...(isYoung ? ["The token is under 24 hours old, so minute candles were used."] : []),
        ...readings.flatMap(({ spike, pool }) =>
          spike !== undefined && spike.high > peak.price
            ? [spikeNote(spike, `in ${isThin(pool) ? "the thin " : ""}${described(pool)}`)]
            : []
        ),
        ...(thin.length === 0
          ? []
          : [
              "Thin pools were left out, with any spike in them: " +
                `${listed(thin.slice(0, 3).map((pool) => `${described(pool)} holds ${Math.round(pool.reserve)} USD`))}.`
            ]),
        ...failures.map((failure) => failureNote("geckoterminal", failure))
      ]
    }
  })
