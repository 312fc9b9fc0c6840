import * as History from "@tidegate/history/History"
import * as Valuation from "@tidegate/history/Valuation"
import * as Tokens from "@tidegate/tokens/Tokens"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import { plainText } from "../../src/internal/valuation/decimals.ts"
import { linesOf } from "../../src/internal/valuation/statement.ts"

const collect = (stream) => Effect.map(Stream.runCollect(stream), (items) => [...items])

/** Each row as its time, and then `amount asset` for each leg that it has. */
export const readOf = (content, options?: Valuation.ReadOptions) =>
  Effect.runPromise(
    Effect.gen(function* () {
      const statement = yield* Valuation.read(content, options)
      const show = (entry) => {
        const token = Either.merge(entry.token)
        const amount = entry.amount ? Either.merge(Either.map(entry.amount, plainText)) : "no"
        return `${amount} ${typeof token === "string" ? token : Object.values(token).filter(Boolean).join(":")}`
      }
      const rows = (yield* collect(linesOf(statement))).map(({ when, entries }) => [
        Either.merge(Either.map(when, ({ time, isDay }) => new Date(time).toISOString().slice(0, isDay ? 10 : 19))),
        ...entries.filter(Boolean).map(show)
      ])
      return { ...statement, rows }
    })
  )

const prices = { bitcoin: 0.3, ethereum: 2000, pepe: 1.2e-7, "twin-a": 1, "twin-b": 1 }

const coins = [
  { id: "bitcoin", symbol: "btc", name: "Bitcoin", market_cap: 1e12 },
  { id: "ethereum", symbol: "eth", name: "Ethereum", market_cap: 4e11 },
  { id: "pepe", symbol: "pepe", name: "Pepe", market_cap: 4e9 },
  { id: "twin-a", symbol: "twin", name: "Twin A", market_cap: 1e6 },
  { id: "twin-b", symbol: "twin", name: "Twin B", market_cap: 1e6 },
  { id: "borrowed-euro", symbol: "eur", name: "Borrowed", market_cap: 1e6 }
]

/** Flat prices at the closes of 15 and 31 January, and at noon on the 15th. */
const points = Object.fromEntries(
  Object.entries(prices).map(([id, price]) => [
    id,
    ["2026-01-15T12:00Z", "2026-01-16", "2026-02-01"].map((time) => ({ time, price }))
  ])
)

export const legsOf = (content, options = {}) =>
  Valuation.read(content, options).pipe(
    Effect.flatMap((statement) => Valuation.value(statement, options)),
    Effect.flatMap(collect),
    Effect.map((rows) => rows.flatMap(({ legs }) => legs.filter(Boolean)))
  )

export const valuesOf = (content, options?) =>
  Effect.provide(legsOf(content, options), Layer.merge(History.layerTest({ points }), Tokens.layerTest(coins)))
