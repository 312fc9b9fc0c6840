/**
 * How long a list of ids in a URL may be. No server states its limit, so it is learnt from refusals.
 */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"

/** How much one call can take. */
export interface Capacity {
  readonly maxCount: number
  /** Of the encoded list in the URL. Default: 4,000 characters, or less once a URL was refused as too long. */
  readonly maxLength?: number | undefined
  /** The client's `api.info`. Look-ups with the same one share what they learn of the length. Default: none. */
  readonly client?: object | undefined
}

type List = ReadonlyArray<string>

/** By client, so that an entry lives as long as its client and no two servers share one. */
const learnedLengths = new WeakMap<object, number>()

const ownerOf = (capacity: Capacity): object => capacity.client ?? capacity

const maxLengthOf = (capacity: Capacity): number =>
  Math.min(capacity.maxLength ?? 4000, learnedLengths.get(ownerOf(capacity)) ?? Number.POSITIVE_INFINITY)

/** With its separator. */
const sizeOf = (id: string): number => new URLSearchParams([["", id]]).toString().replaceAll("+", "%20").length

const lengthOf = (ids: List): number => ids.reduce((sum, id) => sum + sizeOf(id), 0)

export const split = (ids: Iterable<string>, capacity: Capacity): ReadonlyArray<List> => {
  const maxLength = maxLengthOf(capacity)
  const lists: Array<Array<string>> = []
  let length = 0
  for (const id of ids) {
    const size = sizeOf(id)
    const last = lists.at(-1)
    if (last !== undefined && last.length < capacity.maxCount && length + size <= maxLength) {
      last.push(id)
      length += size
    } else {
      lists.push([id])
      length = size
    }
  }
  return lists
}

/** Servers that count the URL among the headers, as Node does, answer 431, and some proxies 413. */
const isTooLong = (error: unknown): boolean =>
  Predicate.hasProperty(error, "status") && (error.status === 414 || error.status === 431 || error.status === 413)

/** Fetches one list. If it is refused as too long, it is halved until it fits. */
export const fetchHalving = <A, E>(
  list: List,
  capacity: Capacity,
  fetch: (ids: List) => Effect.Effect<Iterable<A>, E>
): Effect.Effect<ReadonlyArray<A>, E> =>
  Effect.gen(function* () {
    const answers: Array<A> = []
    for (let rest = list; rest.length > 0; ) {
      const [part = rest] = split(rest, capacity)
      const outcome = yield* Effect.either(fetch(part))
      if (outcome._tag === "Right") {
        for (const answer of outcome.right) answers.push(answer)
        rest = rest.slice(part.length)
      } else if (isTooLong(outcome.left) && part.length > 1) {
        const middle = Math.ceil(part.length / 2)
        const half = Math.max(lengthOf(part.slice(0, middle)), lengthOf(part.slice(middle)))
        learnedLengths.set(ownerOf(capacity), Math.min(half, maxLengthOf(capacity)))
      } else {
        // Where even one id is refused, the list's length was not the cause.
        if (isTooLong(outcome.left)) learnedLengths.delete(ownerOf(capacity))
        return yield* Effect.fail(outcome.left)
      }
    }
    return answers
  })
