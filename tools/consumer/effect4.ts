import { Service } from "@tidegate/effect4"
import { Effect, Stream } from "effect"
import { CoinGecko } from "tidegate"

const Gecko = Service.make("consumer/Gecko", CoinGecko)

const program = Effect.gen(function* () {
  const { coins } = yield* Gecko
  // @ts-expect-error The types must have survived packing: a currency is required.
  yield* Effect.flip(coins.markets({}))
  // @ts-expect-error No error has this tag.
  coins.get({ id: "bitcoin" }).pipe(Effect.catchTag("Missing", () => Effect.void))
  const missing = yield* coins.get({ id: "no-such-coin" }).pipe(Effect.catchTag("NotFound", () => Effect.succeed(null)))
  const markets = yield* Stream.runCollect(Stream.take(coins.markets.items({ vs_currency: "usd" }), 300))
  const ids: ReadonlyArray<string> = markets.map(({ id }) => id)
  return missing === null && new Set(ids).size === 300
})

if (!(await Effect.runPromise(Effect.provide(program, Gecko.layer())))) {
  throw new Error("The bridge did not give a typed error and a stream of 300 coins.")
}
