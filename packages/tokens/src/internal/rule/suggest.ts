/**
 * Words that are spelled nearly like one that no coin goes by.
 */
import { editDistance } from "@tidegate/http-client/unstable/Spelling"
import { fold } from "../reading/text.ts"
import type { Catalogue } from "./catalogue.ts"

const vocabularies = new WeakMap<object, ReadonlyArray<string>>()

/** Words that many coins go by come first: it is the well-known ones that are imitated, and no call is needed to tell. */
const vocabularyOf = ({ all }: Catalogue): ReadonlyArray<string> => {
  const known = vocabularies.get(all)
  if (known !== undefined) return known
  const uses = new Map<string, number>()
  for (const { id, symbol, name } of all)
    for (const word of [id, fold(symbol), fold(name)]) uses.set(word, (uses.get(word) ?? 0) + 1)
  const vocabulary = [...uses].sort(([, a], [, b]) => b - a).map(([word]) => word)
  vocabularies.set(all, vocabulary)
  return vocabulary
}

const mostSuggestions = 3

export const suggestionsFor = (text: string, list: Catalogue): ReadonlyArray<string> => {
  const word = fold(text)
  if (word.length < 4 || word.length > 40) return []
  const vocabulary = vocabularyOf(list)
  const within = (edits: number) =>
    vocabulary.filter((other) => other !== word && editDistance(word, other, edits) <= edits)
  const near = within(1)
  const completed = vocabulary.find((other) => other !== word && other.startsWith(word) && !other.includes("bridged"))
  const all = [
    ...(completed === undefined ? [] : [completed]),
    ...(near.length > 0 || word.length < 7 ? near : within(2))
  ]
  return [...new Set(all)].slice(0, mostSuggestions)
}
