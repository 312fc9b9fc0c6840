/**
 * The service's quotes: one for each token, in their order, and then the ranking.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import { JobStopped } from "@tidegate/queue/CallQueue"
import { label } from "@tidegate/tokens/Token"
import { needsUser } from "@tidegate/tokens/unstable/Calls"
import * as Query from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import type { Quote, Request } from "../../Quote.ts"
import type { JobOptions, Service } from "../contract.ts"
import { estimateQuotes } from "./estimate.ts"
import { liveQuotes, liveRanking, unranked } from "./live.ts"
import { type Past, pastQuotes } from "./past.ts"
import type { Asked } from "./rows.ts"

const withDefaults = ({ tokens = [], top = 0, at, currency = "usd", withWeek = false }: Request): Asked => ({
  tokens: Query.listOf(tokens),
  top: Math.max(0, Math.floor(top)),
  at,
  currency: currency.trim().toLowerCase(),
  withWeek
})

const live = Effect.fnUntraced(function* (sources: Past, asked: Asked, { onProgress }: JobOptions) {
  const { tokens, top } = asked
  const requests = Query.requestsOf(tokens)
  const progress = { done: 0, failed: 0, resumed: 0, total: requests.length + top }
  const onQuote = ({ status }: Quote) => {
    progress.done++
    progress.failed += Number(status === "error")
    return Effect.sync(() => onProgress?.({ ...progress }))
  }
  let refusal: ApiError | undefined
  const onError = (error: ApiError) => {
    if (needsUser(error)) refusal ??= error
  }
  const settings = { ...asked, onQuote, onError }
  const byKey = yield* liveQuotes(sources, requests, settings)
  const named = new Array<Quote>(tokens.length)
  for (const { key, indexes } of requests) for (const index of indexes) named[index] = byKey.get(key)?.[0] as Quote
  const ranked =
    top === 0
      ? []
      : yield* Effect.catchAll(liveRanking(sources, top, settings), (cause) => {
          onError(cause)
          return tokens.length === 0 ? Effect.fail(new JobStopped({ cause })) : Effect.succeed(unranked(0, top, cause))
        })
  const quotes = [...named, ...ranked]
  const hasAnswers = quotes.some(({ status }) => status !== "error" && status !== "not_found")
  return refusal === undefined || hasAnswers ? quotes : yield* new JobStopped({ cause: refusal })
})

export const makeQuotes = (sources: Past & Pick<Service, "estimate">): Pick<Service, "quotes" | "estimateQuotes"> => ({
  quotes: Effect.fnUntraced(function* (request, options = {}) {
    const asked = withDefaults(request)
    const { at, tokens } = asked
    const quotes = yield* at === undefined
      ? live(sources, asked, options)
      : pastQuotes(sources, { ...asked, at }, options)
    return quotes.map((quote, index) => {
      const token = tokens[index]
      return token === undefined ? quote : { ...quote, input: label(token) }
    })
  }),
  estimateQuotes: (request, options = {}) => estimateQuotes(sources, withDefaults(request), options)
})
