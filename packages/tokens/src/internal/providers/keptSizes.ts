/**
 * Sizes change slowly, so each coin's is kept for a day: to weigh it without a call, and while CoinGecko is down.
 */
import type * as Cache from "@tidegate/cache/Cache"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { MarketFailure, MarketRow } from "../../Resolution.ts"
import type { MarketOptions, Sources } from "./sources.ts"

const lifetime = Duration.toMillis("1 day")

const figure = Schema.optional(Schema.NullOr(Schema.Number))

/** Null where CoinGecko has no row for the id. */
const Kept = Schema.parseJson(
  Schema.NullOr(
    Schema.Struct({
      id: Schema.String,
      symbol: Schema.String,
      name: Schema.String,
      current_price: figure,
      market_cap: figure,
      market_cap_rank: figure,
      market_cap_rank_with_rehypothecated: figure,
      total_volume: figure
    })
  )
)

const decode = Schema.decodeUnknownOption(Kept)
const encode = Schema.encodeSync(Kept)

export const keepingSizes = (
  fetch: Sources["markets"],
  cache: Cache.Service,
  baseUrl: string
): Pick<Sources, "markets" | "keptMarkets"> => {
  const keyOf = (id: string, { currency }: MarketOptions) => `tokens/1/size/${JSON.stringify([baseUrl, currency, id])}`

  const read = Effect.fnUntraced(function* (ids: ReadonlyArray<string>, options: MarketOptions) {
    const kept = new Map<string, MarketRow | undefined>()
    const entries = yield* cache.getMany(
      ids.map((id) => keyOf(id, options)),
      lifetime
    )
    for (const id of ids) {
      const entry = entries.get(keyOf(id, options))
      const row = entry && Option.getOrUndefined(decode(entry.value))
      if (entry === undefined || row === undefined) continue
      kept.set(id, row === null ? undefined : { kind: "row", row, receivedAt: entry.storedAt })
    }
    return kept
  })

  const markets: Sources["markets"] = Effect.fnUntraced(function* (ids, options, isHurried) {
    const answers = new Map(yield* fetch(ids, options, isHurried))
    const failures = new Map<string, MarketFailure>()
    const entries: Array<readonly [string, string]> = []
    for (const id of ids) {
      const answer = answers.get(id)
      if (answer === "empty") continue
      if (answer?.kind === "failed") failures.set(id, answer)
      else entries.push([keyOf(id, options), encode(answer?.row ?? null)])
    }
    yield* cache.setMany(entries, lifetime)
    if (failures.size === 0) return answers
    const kept = yield* read([...failures.keys()], options)
    for (const [id, failure] of failures) answers.set(id, { ...failure, earlier: kept.get(id)?.row })
    return answers
  })

  return {
    markets,
    keptMarkets: (ids, options) => (options.withMarket ? Effect.succeed(new Map()) : read(ids, options))
  }
}
