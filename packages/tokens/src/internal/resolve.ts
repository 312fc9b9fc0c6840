/**
 * The course of a look-up: links and chains are read, the rule decides, and unlisted tokens are looked for on chain.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Failed, Resolution, Unlisted } from "../Resolution.ts"
import { builtIn, type Chains, normalAddress, placeKey } from "../unstable/Chains.ts"
import { failureNote, listed, plain } from "../unstable/Notes.ts"
import { type ByPool, type Query, type Request, requestForId } from "../unstable/Query.ts"
import type { MarketOptions, Sources } from "./providers/sources.ts"
import { decideAll, type Give, type Open, type Resolved, startsWithList } from "./rounds.ts"
import type { Catalogue } from "./rule/catalogue.ts"
import { notFound } from "./rule/decide.ts"
import { match } from "./rule/match.ts"

export interface Settings extends MarketOptions {
  readonly onChain: boolean
}

const poolsInFlight = 4
/** Look-ups of single tokens that are made together share a call, of up to 30. */
const tokensInFlight = 30

const poolNote = "The link names a pool, so its base token was taken."

const failed = (error: ApiError): Failed => ({ kind: "error", notes: [failureNote(error.provider, error)], error })

const withNotes = <A extends Resolution>(resolution: A, notes: ReadonlyArray<string>): A => ({
  ...resolution,
  notes: [...notes, ...resolution.notes]
})

/** The name of a chain that only the providers can explain. */
const unknownChain = (query: Query, list: Catalogue | undefined): ReadonlyArray<string> =>
  query.kind === "unreadable" ||
  query.chain === undefined ||
  builtIn.isKnown(query.chain) ||
  list?.hasChain(query.chain) ||
  (query.kind === "address" && list !== undefined && match(query, list) !== undefined)
    ? []
    : [query.chain]

const respelled = (query: Query, chains: Chains, list: Catalogue | undefined): Query => {
  const [name] = unknownChain(query, list)
  return name === undefined || query.kind === "unreadable" ? query : { ...query, chain: chains.of(name) }
}

/** Some sites take a token's address where a pool's would stand. */
const baseOf = (sources: Sources, { chain, address }: ByPool, list: Catalogue | undefined) =>
  list !== undefined && match({ kind: "address", chain, address }, list) !== undefined
    ? Effect.succeed(undefined)
    : sources.baseOf({ chain, address })

const findOnChain = Effect.fnUntraced(function* (sources: Sources, unlisted: Unlisted, settings: Settings) {
  const { address, notes } = unlisted
  const unknown = (note: string): Resolution =>
    withNotes(unlisted.isDegraded ? { kind: "error", notes: [] } : notFound(note), notes)
  const [chain, ...others] = unlisted.chain === undefined ? yield* sources.chainsOf(address) : [unlisted.chain]
  if (chain === undefined) return unknown("No source finds this address. Try it as chain:address.")
  if (others.length > 0) {
    const places = listed([chain, ...others].map((one) => placeKey({ chain: plain(one), address })))
    const note = `Several chains have a token at this address: ${places}. Give the chain.`
    return withNotes<Resolution>({ kind: "ambiguous", candidates: [], address, notes: [note] }, notes)
  }
  const token = yield* sources.tokenAt({ chain, address })
  if (token === undefined)
    return unknown(`No source knows this token on ${plain(chain)}. Check the chain and the address.`)
  let resolution: Resolution = { ...unlisted, chain, symbol: token.symbol, name: token.name }
  if (token.id !== undefined) {
    const request = requestForId(token.id, 0)
    yield* lookUp(sources, [request], { ...settings, onChain: false }, (found) => {
      for (const [, one] of found)
        if (one.kind === "coin") resolution = withNotes({ ...one, place: { chain, address } }, notes)
    })
  }
  return resolution
})

/** Gives every request exactly once. */
export const lookUp: (
  sources: Sources,
  requests: ReadonlyArray<Request>,
  settings: Settings,
  give: Give
) => Effect.Effect<void> = Effect.fnUntraced(function* (sources, requests, { onChain, ...options }, give) {
  const loaded = requests.some(({ query }) => startsWithList(query, options))
    ? yield* Effect.either(sources.list)
    : undefined
  const list = loaded && Either.getOrUndefined(loaded)
  const chains = yield* sources.chains(new Set(requests.flatMap(({ query }) => unknownChain(query, list))))

  const open: Array<Open> = []
  const pools: Array<readonly [Request, ByPool]> = []
  for (const request of requests) {
    const query = respelled(request.query, chains, list)
    if (query.kind === "pool") pools.push([request, query])
    else open.push({ request, question: query })
  }
  const throughPool = new Set<Request>()
  yield* Effect.forEach(
    pools,
    ([request, pool]) =>
      Effect.match(baseOf(sources, pool, list), {
        onFailure: (error) => give([[request, failed(error)]]),
        onSuccess: (base) => {
          if (base !== undefined) throughPool.add(request)
          open.push({ request, question: { ...pool, kind: "address", address: normalAddress(base ?? pool.address) } })
        }
      }),
    { concurrency: poolsInFlight, discard: true }
  )

  const unlisted: Array<readonly [Request, Unlisted]> = []
  const pass: Give = (found) =>
    give(
      found.flatMap(([request, plainly]): ReadonlyArray<Resolved> => {
        const resolution = throughPool.has(request) ? withNotes(plainly, [poolNote]) : plainly
        if (!onChain || resolution.kind !== "unlisted") return [[request, resolution]]
        unlisted.push([request, resolution])
        return []
      })
    )
  yield* decideAll(sources, open, options, pass, loaded)
  yield* Effect.forEach(
    unlisted,
    ([request, one]) =>
      findOnChain(sources, one, { ...options, onChain }).pipe(
        Effect.catchAll((error) => Effect.succeed(failed(error))),
        Effect.map((resolution) => give([[request, resolution]]))
      ),
    { concurrency: tokensInFlight, discard: true }
  )
})
