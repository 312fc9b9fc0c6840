/**
 * What one look-up has learnt so far.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { Market } from "../Resolution.ts"
import { emptyAnswer } from "./providers/list.ts"
import { failed } from "./providers/markets.ts"
import type { MarketOptions } from "./providers/sources.ts"
import type { Catalogue } from "./rule/catalogue.ts"
import type { Facts } from "./rule/decide.ts"
import { isIdList } from "./rule/idList.ts"

/** An id that was asked for and left out of the answer is there as undefined. */
export type Answers = ReadonlyMap<string, Market | "empty" | undefined>

export interface Known {
  readonly answers: Answers
  readonly list?: Catalogue | undefined
  readonly listError?: ApiError | undefined
}

/** `answers` may grow afterwards. Whether a list is one of ids is judged once, from what is there when it is asked. */
export const factsOf = (
  { answers, list, listError }: Known,
  options: MarketOptions,
  suggest: Facts["suggest"]
): Facts => {
  const marketOf = (id: string) => {
    const answer = answers.get(id)
    if (answer !== "empty") return answer
    return list?.byId(id) === undefined ? undefined : failed(emptyAnswer("GET /coins/markets"))
  }
  const exists = (id: string) => list?.byId(id) !== undefined || marketOf(id)?.kind === "row"
  const verdicts = new Map<ReadonlySet<string>, boolean>()
  return {
    ...options,
    list,
    listError,
    marketOf,
    suggest,
    wasAsked: (id) => answers.has(id),
    isIdList: (words) => {
      if (!verdicts.has(words)) verdicts.set(words, isIdList([...words].filter(exists).length, words.size))
      return verdicts.get(words) === true
    }
  }
}
