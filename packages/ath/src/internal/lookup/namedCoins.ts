/**
 * Leads back to CoinGecko where a source names a coin's id for an address that the coin list did not explain. Its high
 * covers every market and all time, which candles do not.
 */
import * as Effect from "effect/Effect"
import { resultOf } from "../sources/coingecko.ts"
import type { Parts } from "./parts.ts"
import { type Answered, coinRecordId, type Emit, type Result, withNotes } from "./result.ts"
import { firstOf, reportsOf, type SourceRequest, type TokenState } from "./tokenState.ts"

/** A CoinGecko whose list has just failed is probably down, and the candles should not wait for all its retries. */
const secondChance = "10 seconds"

const isUnidentified = ({ onChain }: SourceRequest): boolean => !onChain.fallback.identity.id

/** Emits the requests that CoinGecko answers after all, and gives the tokens that have others left. */
export const emitNamedCoins = Effect.fnUntraced(function* (
  parts: Parts,
  tokens: ReadonlyArray<TokenState>,
  currency: string,
  emit: Emit
): Effect.fn.Return<ReadonlyArray<TokenState>> {
  const named = tokens.flatMap((token) => {
    const id = token.requests.some(isUnidentified) ? firstOf(reportsOf(token), ({ quote }) => quote?.id) : undefined
    return id === undefined ? [] : [{ token, id }]
  })
  if (named.length === 0) return tokens
  const resolve = parts.tokens.resolve(
    named.map(({ id }) => ({ id })),
    { currency, withMarket: true }
  )
  const hasFailed = named.some(({ token }) => token.requests.some(({ onChain }) => onChain.fallback.isDegraded))
  const resolutions = yield* hasFailed ? Effect.orElseSucceed(Effect.timeout(resolve, secondChance), () => []) : resolve

  const answered: Array<Answered> = []
  for (const [at, { token, id }] of named.entries()) {
    const coin = resolutions[at] && resultOf(resolutions[at])
    const { isDegraded, error, notes = [] } = coin ?? {}
    token.requests = token.requests.flatMap((one) => {
      if (!isUnidentified(one)) return [one]
      const { fallback } = one.onChain
      if (coin?.high !== undefined) {
        answered.push([one.request, { ...coin, identity: { ...coin.identity, ...token.place } }])
        return []
      }
      // The coin's stored high can stand in while CoinGecko fails.
      const failed: Result = fallback.isDegraded
        ? fallback
        : { ...withNotes(fallback, ...notes), status: "error", isDegraded, error, recordId: coinRecordId(id) }
      const next = { ...(isDegraded ? failed : fallback), identity: { ...fallback.identity, id } }
      return [{ ...one, onChain: { ...one.onChain, fallback: next } }]
    })
  }
  yield* emit(answered)
  return tokens.filter(({ requests }) => requests.length > 0)
})
