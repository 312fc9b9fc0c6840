/**
 * Tells a run that is slow for want of a key, once, that a free one exists.
 */
import * as Setting from "@tidegate/http-client/unstable/Setting"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

const advice: Readonly<Record<string, string>> = {
  coingecko:
    "Without a key, CoinGecko allows about 5 calls a minute. A free key (its Demo plan) allows 100: get one at " +
    "https://www.coingecko.com/en/api/pricing and set COINGECKO_API_KEY.",
  coinranking:
    "Without a key, Coinranking answers only a few calls. Get a free key at https://coinranking.com and set " +
    "COINRANKING_API_KEY."
}

/** The advice that this run has yet to give, by provider. */
class Unsaid extends Context.Reference<Unsaid>()("@tidegate/cli/FreeKey", {
  defaultValue: () => new Map<string, string>()
}) {}

export const layer: Layer.Layer<never> = Layer.effect(
  Unsaid,
  Effect.filter(Object.entries(advice), ([provider]) =>
    Effect.map(Effect.orDie(Setting.text(`${provider.toUpperCase()}_API_KEY`)), (key) => key === undefined)
  ).pipe(Effect.map((keyless) => new Map(keyless)))
)

/** Call it where a provider's limit makes the run slow, or would. */
export const mentionFreeKey = (provider: string): Effect.Effect<void> =>
  Effect.flatMap(Unsaid, (unsaid) => {
    const line = unsaid.get(provider)
    unsaid.delete(provider)
    return line === undefined ? Effect.void : Effect.logInfo(line)
  })
