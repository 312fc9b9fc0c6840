/**
 * Words that are spelled nearly like one that no coin goes by.
 */
import { fold } from "../reading/text.ts"
import type { Catalogue } from "./catalogue.ts"

/** Whether at most `edits` letters added, dropped, changed or swapped turn one word into the other. */
const isWithin = (a: string, b: string, edits: number): boolean => {
  if (Math.abs(a.length - b.length) > edits) return false
  if (a === b || edits === 0) return a === b
  let at = 0
  while (a[at] === b[at]) at++
  const after = (skipA: number, skipB: number) => isWithin(a.slice(at + skipA), b.slice(at + skipB), edits - 1)
  return after(1, 1) || after(1, 0) || after(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && after(2, 2))
}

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
  const within = (edits: number) => vocabulary.filter((other) => other !== word && isWithin(word, other, edits))
  const near = within(1)
  const completed = vocabulary.find((other) => other !== word && other.startsWith(word) && !other.includes("bridged"))
  const all = [
    ...(completed === undefined ? [] : [completed]),
    ...(near.length > 0 || word.length < 7 ? near : within(2))
  ]
  return [...new Set(all)].slice(0, mostSuggestions)
}
