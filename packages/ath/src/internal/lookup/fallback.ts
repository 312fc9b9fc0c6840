/**
 * Asks the sources about tokens that CoinGecko could not answer for: prices first, in batches, and then the histories
 * that are due.
 */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Mailbox from "effect/Mailbox"
import type { Place, Quote } from "../../Source.ts"
import { batchKey, isKnownChain, isMisshapen, placeKey } from "../identity/chains.ts"
import type { Request } from "../identity/query.ts"
import type { Lead } from "../identity/resolve.ts"
import { combine, type Witness, weighPrices } from "../prices/combine.ts"
import type { Kept, Member, Outcome } from "../sources/sourceClient.ts"
import { earliest, minute, moment, plain } from "../values.ts"
import { type Finding, type Found, placeSubject, type Settle } from "./result.ts"

export interface Errand extends Place {
  readonly request: Request
  readonly lead: Lead
  /** CoinGecko's own high is in the store, so a price is enough. */
  readonly needsOnlyPrice: boolean
}

/** All that is known of one token, by source. */
interface Dossier {
  readonly place: Place
  readonly errands: ReadonlyArray<Errand>
  readonly members: ReadonlyArray<Member>
  /** Undefined where the source does not know the token; absent where it was not asked. */
  readonly quotes: Map<Member, Quote | undefined>
  readonly histories: Map<Member, Kept>
  readonly failures: Map<Member, string>
  pricedAt: number
}

/** A multiple of the built-in batch sizes. */
const chunkSize = 30
const chunksInFlight = 4
const tokensInFlight = 8
/** A token that keeps rising would otherwise spend candle calls on every refresh. */
const leastRereadAge = 15 * minute

const witnessesOf = ({ members, quotes, histories }: Dossier): ReadonlyArray<Witness> =>
  members.map((member) => {
    const kept = histories.get(member)
    const history = kept?.history && { ...kept.history, readAt: kept.readAt }
    return { source: member.name, confidence: member.confidence, quote: quotes.get(member), history }
  })

const firstOf = <A>(witnesses: ReadonlyArray<Witness>, read: (witness: Witness) => A | undefined): A | undefined =>
  witnesses.map(read).find((value) => value !== undefined && value !== "")

const unknownNotes = (place: Place): ReadonlyArray<string> => [
  "No source knows this token.",
  ...(isKnownChain(place.chain) ? [] : [`The chain ${plain(place.chain)} was tried as it is spelled.`]),
  ...(isMisshapen(place)
    ? [`This is not the form of an address on ${place.chain}. Check the chain, and copy it again.`]
    : [])
]

const conclude = (dossier: Dossier, { lead }: Errand, now: number): Finding => {
  const { place, pricedAt } = dossier
  const { fallback } = lead
  const witnesses = witnessesOf(dossier)
  const verdict = combine(witnesses, pricedAt)
  const failures = dossier.members.flatMap((member) => dossier.failures.get(member) ?? [])
  const isDegraded =
    fallback.isDegraded === true || failures.length > 0 || witnesses.some(({ history }) => history?.isDegraded)
  const named = (field: "symbol" | "name") =>
    fallback.identity[field] ?? firstOf(witnesses, ({ quote, history }) => quote?.[field] || history?.[field]) ?? null
  const id = fallback.identity.id ?? firstOf(witnesses, ({ quote }) => quote?.id) ?? null
  const shared = {
    identity: { id, symbol: named("symbol"), name: named("name"), ...place },
    subject: fallback.subject ?? placeSubject(place),
    notes: [...fallback.notes, ...failures, ...verdict.notes],
    isDegraded
  }
  const { high, price } = verdict
  if (high === undefined) {
    const isKnown = fallback.status === "no_data" || witnesses.some(({ quote }) => quote !== undefined)
    const status = isDegraded ? "error" : isKnown ? "no_data" : "not_found"
    const priced = price === undefined || fallback.price !== undefined ? fallback : { price, pricedAt, isInUsd: true }
    const notes = isDegraded ? [] : isKnown ? ["No source has trades of this token."] : unknownNotes(place)
    return { ...priced, ...shared, status, notes: [...shared.notes, ...notes] }
  }

  // A listed coin may have traded on exchanges or other chains before it had a pool here.
  const coverage = high.coverage === "all_time" && id !== null && !lead.isOnlyMarket ? "partial" : high.coverage
  const isOld = coverage !== "lower_bound" && now - high.until > leastRereadAge
  return {
    ...shared,
    status: "ok",
    price,
    pricedAt,
    high: { ...high, coverage },
    isInUsd: true,
    isDoubtful: failures.length > 0 && weighPrices(witnesses).outliers.length > 0,
    notes: [...shared.notes, ...(isOld ? [`Candles were last read at ${moment(high.until)}.`] : [])]
  }
}

const askQuotes = (member: Member, chain: string, dossiers: ReadonlyArray<Dossier>) =>
  Effect.forEach(
    Arr.chunksOf(dossiers, member.batchSize),
    (batch) =>
      Effect.map(member.quotes(chain)(batch.map(({ place }) => place.address)), (answers) => {
        for (const dossier of batch) {
          const answer: Outcome<Quote | undefined> = answers.get(dossier.place.address) ?? Either.right(undefined)
          if (Either.isLeft(answer)) dossier.failures.set(member, answer.left)
          else dossier.quotes.set(member, answer.right)
        }
      }),
    { concurrency: chunksInFlight, discard: true }
  )

/** A price above a kept history's high puts that history out of date. */
const usableFor = (dossier: Dossier, now: number) => {
  const price = weighPrices(witnessesOf(dossier)).leader?.price ?? 0
  return ({ history, readAt }: Kept): boolean =>
    now - readAt < leastRereadAge || price <= (history?.peak.price ?? Number.POSITIVE_INFINITY)
}

const isHistoryDue = (dossier: Dossier, member: Member): boolean =>
  member.hasHistory &&
  !dossier.histories.has(member) &&
  !dossier.failures.has(member) &&
  dossier.errands.some(({ needsOnlyPrice }) => !needsOnlyPrice)

/** The sources that cost a call for each token, and are needed. */
const singlesDue = (dossier: Dossier): ReadonlyArray<Member> => {
  const { leader, outliers } = weighPrices(witnessesOf(dossier))
  const isAnyDue = historiesDue(dossier).length > 0
  return dossier.members.filter(
    (member) =>
      member.batchSize === 1 && (leader === undefined || outliers.length > 0 || !member.hasHistory || isAnyDue)
  )
}

const historiesDue = (dossier: Dossier): ReadonlyArray<Member> => {
  const { outliers } = weighPrices(witnessesOf(dossier))
  return dossier.members.filter(
    (member) =>
      isHistoryDue(dossier, member) &&
      !outliers.some(({ source }) => source === member.name) &&
      // A costly source has yet to be asked, and that it does not know a token is worth remembering.
      (dossier.quotes.get(member) !== undefined || member.batchSize === 1)
  )
}

export const askSources = Effect.fnUntraced(function* (
  errands: ReadonlyArray<Errand>,
  panel: ReadonlyArray<Member>,
  settle: Settle,
  now: () => number
) {
  const dossiers = Object.values(Arr.groupBy(errands, placeKey)).map((same): Dossier => {
    const { chain, address } = same[0]
    const members = panel.filter((member) => member.hasChain(chain))
    const blank = { quotes: new Map(), histories: new Map(), failures: new Map() }
    return { place: { chain, address }, errands: same, members, ...blank, pricedAt: now() }
  })
  const slow = yield* Mailbox.make<Dossier>()
  const foundIn = (dossier: Dossier) =>
    dossier.errands.map((errand): Found => [errand.request, conclude(dossier, errand, now())])

  const priceChunk = Effect.fnUntraced(function* (chunk: Arr.NonEmptyArray<Dossier>) {
    const { members, place } = chunk[0]
    yield* Effect.forEach(
      members.filter(({ batchSize }) => batchSize > 1),
      (member) =>
        Effect.map(askQuotes(member, place.chain, chunk), () => {
          // A row is as old as its oldest price may be.
          for (const dossier of chunk)
            if (dossier.quotes.size === 1 && dossier.quotes.has(member)) dossier.pricedAt = now()
        }),
      { concurrency: "unbounded", discard: true }
    )
    for (const member of members) {
      const kept = yield* member.kept(chunk.map((dossier) => dossier.place))
      for (const dossier of chunk) {
        const one = kept.get(placeKey(dossier.place))
        if (one !== undefined && usableFor(dossier, now())(one)) dossier.histories.set(member, one)
      }
    }
    const [ready, waiting] = Arr.partition(chunk, (one) => singlesDue(one).length + historiesDue(one).length > 0)
    yield* settle(ready.flatMap(foundIn))
    yield* slow.offerAll(waiting)
  })

  const complete = Effect.fnUntraced(function* (dossier: Dossier) {
    const { place } = dossier
    const isUnpriced = weighPrices(witnessesOf(dossier)).leader === undefined
    const side = { concurrency: "unbounded", discard: true } as const
    yield* Effect.forEach(singlesDue(dossier), (member) => askQuotes(member, place.chain, [dossier]), side)
    if (isUnpriced) dossier.pricedAt = now()
    const witnesses = witnessesOf(dossier)
    const known = {
      name: dossier.errands[0]?.lead.fallback.identity.name ?? firstOf(witnesses, ({ quote }) => quote?.name),
      bornAt: earliest(witnesses.map(({ quote }) => quote?.bornAt))
    }
    const read = (member: Member) =>
      Effect.map(member.history(place, dossier.quotes.get(member), known, usableFor(dossier, now())), (outcome) => {
        if (Either.isLeft(outcome)) dossier.failures.set(member, outcome.left)
        else dossier.histories.set(member, outcome.right)
      })
    yield* Effect.forEach(historiesDue(dossier), read, side)
    // A costly source is not priced on every refresh, so once it is found out, its kept history has to go.
    const { outliers } = weighPrices(witnesses)
    const isFoundOut = (member: Member) =>
      member.batchSize === 1 &&
      dossier.histories.get(member)?.history &&
      outliers.some(({ source }) => source === member.name)
    yield* Effect.forEach(dossier.members.filter(isFoundOut), (member) =>
      member.history(place, undefined, known, () => false)
    )
    yield* settle(foundIn(dossier))
  })

  const chunks = Object.values(Arr.groupBy(dossiers, ({ place }) => batchKey(place))).flatMap(Arr.chunksOf(chunkSize))
  const pricing = Effect.zipRight(
    Effect.forEach(chunks, priceChunk, { concurrency: chunksInFlight, discard: true }),
    slow.end
  )
  const worker = Effect.ignore(Effect.forever(Effect.flatMap(slow.take, complete)))
  yield* Effect.all([pricing, ...Arr.replicate(worker, tokensInFlight)], { concurrency: "unbounded", discard: true })
})
