/**
 * Market rows that serve only to weigh coins. Sizes change slowly, so each coin's is kept for a day.
 */
import type * as Cache from "@tidegate/cache/Cache"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Market } from "../../Resolution.ts"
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

  const keptMarkets: Sources["keptMarkets"] = Effect.fnUntraced(function* (ids, options) {
    const kept = new Map<string, Market | undefined>()
    if (options.withMarket) return kept
    const entries = yield* cache.getMany(
      ids.map((id) => keyOf(id, options)),
      lifetime
    )
    for (const id of ids) {
      const entry = entries.get(keyOf(id, options))
      const row = entry && Option.getOrUndefined(decode(entry.value))
      if (entry !== undefined && row !== undefined)
        kept.set(id, row === null ? undefined : { kind: "row", row, receivedAt: entry.storedAt })
    }
    return kept
  })

  const markets: Sources["markets"] = (ids, options, isHurried) =>
    Effect.tap(fetch(ids, options, isHurried), (answers) => {
      if (options.withMarket) return Effect.void
      const entries = ids.flatMap((id) => {
        const answer = answers.get(id)
        return answer === "empty" || answer?.kind === "failed"
          ? []
          : [[keyOf(id, options), encode(answer?.row ?? null)] as const]
      })
      return cache.setMany(entries, lifetime)
    })

  return { markets, keptMarkets }
}
