/**
 * Look-ups of any number of ids through a route that takes a limited list of them. A list whose URL is refused as
 * too long is halved until it fits, and later lists keep to that length.
 */
import * as Arr from "effect/Array"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Request from "effect/Request"
import * as RequestResolver from "effect/RequestResolver"
import { InvalidRequest } from "./ApiError.ts"
import * as ListSize from "./internal/lookup/listSize.ts"
import { type Caller, makeGatherer } from "./unstable/Gather.ts"

/** Any number of ids. Not a string, which is iterable too, and would be looked up letter by letter. */
export type Ids = Iterable<string> & object

export type { Capacity } from "./internal/lookup/listSize.ts"

/** A route that answers a list of ids. */
export interface Batch<A, E> extends ListSize.Capacity {
  /** The provider's name, for errors. */
  readonly provider: string
  /** Gives each answer with its id. Those that were not asked for are ignored. */
  readonly fetch: (ids: ReadonlyArray<string>) => Effect.Effect<Iterable<readonly [string, A]>, E>
  /** Ids with the same normal form are one id, such as an address in two casings. Default: the id itself. */
  readonly normalize?: ((id: string) => string) | undefined
}

/** What a look-up gives. Both parts use the ids as they were given, in their order. */
export interface Result<A> {
  readonly found: ReadonlyMap<string, A>
  /** The ids that the provider left out. */
  readonly missing: ReadonlyArray<string>
}

/** A client's `api.info`, under which a learnt length is kept; or only a provider's name. */
export type Owner = string | { readonly provider: string }

const concurrency = 8

const ownedBy = (owner: Owner) =>
  Predicate.isString(owner) ? { provider: owner } : { provider: owner.provider, client: owner }

/** Text that cannot be an id is not sent and comes back as missing, so it cannot fail the ids beside it. */
const sendingOnly = <A, E>(canExist: (id: string) => boolean, batch: Batch<A, E>): Batch<A, E> => ({
  ...batch,
  fetch: (ids) => (ids.some(canExist) ? batch.fetch(ids.filter(canExist)) : Effect.succeed([]))
})

/** A batch of ids that are joined by commas. Text that is blank, overlong or holds a comma is missing, and not sent. */
export const byId = <A, E>(owner: Owner, maxCount: number, fetch: Batch<A, E>["fetch"]): Batch<A, E> =>
  sendingOnly((id) => /^[^,\p{Surrogate}]{1,500}$/u.test(id) && id.trim() !== "", {
    ...ownedBy(owner),
    maxCount,
    fetch
  })

/** Hexadecimal addresses ignore case. All others keep it, and so does the type name after a Move address. */
export const normalAddress = (address: string): string =>
  address.replace(/^0x[\da-f]+(?=$|::)/i, (hex) => hex.toLowerCase())

/** A batch of on-chain addresses, matched by {@link normalAddress}. What cannot be one is missing, and not sent. */
export const byAddress = <A, E>(owner: Owner, maxCount: number, fetch: Batch<A, E>["fetch"]): Batch<A, E> =>
  sendingOnly((address) => /^[^\s,\p{C}]{1,1000}$/u.test(address) && !/^\.+$/.test(address), {
    ...ownedBy(owner),
    maxCount,
    fetch,
    normalize: normalAddress
  })

/** Cuts ids into as few lists as fit, in order. */
export const split: (ids: Iterable<string>, capacity: ListSize.Capacity) => ReadonlyArray<ReadonlyArray<string>> =
  ListSize.split

const normalizerOf = (batch: Batch<unknown, unknown>) => batch.normalize ?? ((id: string) => id)

/** What fetches each list, giving its answers by normal form. */
const callsFor = <A, E>(ids: Iterable<string>, batch: Batch<A, E>) => {
  const normalize = normalizerOf(batch)
  const distinct = new Map([...ids].map((id) => [normalize(id), id]))
  return split(distinct.values(), batch).map((list) => ({
    list,
    call: Effect.map(
      ListSize.fetchHalving(list, batch, (part) => batch.fetch(part)),
      (answers) => answers.map(([id, value]) => [normalize(id), value] as const)
    )
  }))
}

/** Looks up all ids, each once, in as few calls as fit. */
export const many = <A, E>(ids: Ids, batch: Batch<A, E>): Effect.Effect<Result<A>, E | InvalidRequest> => {
  if (!Predicate.isIterable(ids) || Predicate.isString(ids)) {
    const message = `${batch.provider} lookup: the ids are not a list. Give an array, even of one.`
    return Effect.fail(new InvalidRequest({ provider: batch.provider, route: "lookup", message }))
  }
  const asked = [...new Set(ids)]
  const normalize = normalizerOf(batch)
  return Effect.map(
    Effect.forEach(callsFor(asked, batch), ({ call }) => call, { concurrency }),
    (lists) => {
      const answers = new Map(lists.flat())
      const found = new Map<string, A>()
      for (const id of asked) if (answers.has(normalize(id))) found.set(id, answers.get(normalize(id)) as A)
      return { found, missing: asked.filter((id) => !found.has(id)) }
    }
  )
}

interface Single<A, E> extends Request.Request<Option.Option<A>, E> {
  readonly id: string
  readonly group: string
  readonly batch: Batch<A, E>
}

// Callers are gathered for as long as more keep coming, without a timer, so this also works under TestClock.
const quietTurns = 4

const untilQuiet = Effect.fnUntraced(function* (count: () => number) {
  for (let quiet = 0, seen = 0; quiet < quietTurns; seen = count()) {
    yield* Effect.yieldNow({ priority: 1000 })
    quiet = count() === seen ? quiet + 1 : 0
  }
})

const sendAll = <A, E>(callers: ReadonlyArray<Caller<string, Option.Option<A>, E>>, batch: Batch<A, E>) => {
  const normalize = normalizerOf(batch)
  const byNormalForm = Arr.groupBy(callers, ({ item }) => `=${normalize(item)}`)
  const ids = callers.map(({ item }) => item)
  return Effect.forEach(
    callsFor(ids, batch),
    ({ list, call }) =>
      Effect.flatMap(Effect.exit(Effect.map(call, (answers) => new Map(answers))), (exit) =>
        Effect.forEach(
          list.flatMap((id) => byNormalForm[`=${normalize(id)}`] ?? []),
          ({ item, result }) =>
            Deferred.done(
              result,
              Exit.map(exit, (answers) => Option.fromNullable(answers.get(normalize(item))))
            )
        )
      ),
    { concurrency, discard: true }
  )
}

/**
 * Makes a look-up of one id that is merged with those made at the same moment, or under `batching: true`. Look-ups
 * merge when their `group` is the same, so it must stand for everything in `batch` that varies, such as the currency.
 * A call that fails takes only its own ids with it.
 */
export const makeMerged = <A, E>(): ((
  id: string,
  group: string,
  batch: Batch<A, E>
) => Effect.Effect<Option.Option<A>, E>) => {
  const gather = makeGatherer<string, Option.Option<A>, E>()
  const join = ({ id, group, batch }: Single<A, E>) =>
    gather(group, id, { wait: untilQuiet, send: (callers) => sendAll(callers, batch) })

  const resolver = RequestResolver.makeBatched((requests: ReadonlyArray<Single<A, E>>) =>
    Effect.forEach(requests, (request) => Request.completeEffect(request, join(request)), {
      concurrency: "unbounded",
      discard: true
    })
  )
  const single = Request.of<Single<A, E>>()
  return (id, group, batch) => Effect.request(single({ id, group, batch }), resolver)
}
