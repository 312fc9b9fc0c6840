/**
 * CoinGecko's list of all coins, indexed by id, symbol and address.
 */
import type { CoinGecko, Schemas } from "@tidegate/coingecko"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type { BadRow } from "@tidegate/http-client/Client"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type { Place } from "../../Source.ts"
import type { Caller } from "../sources/calls.ts"
import { hour } from "../values.ts"
import { chainOf, normalAddress } from "./chains.ts"
import { normalSymbol } from "./query.ts"

export type Listing = Pick<Schemas.CoinListing, "id" | "symbol" | "name" | "platforms">

export interface Catalogue {
  readonly byId: (id: string) => Listing | undefined
  readonly bySymbol: (symbol: string) => ReadonlyArray<Listing>
  readonly byAddress: (address: string) => ReadonlyArray<Listing>
  /** CoinGecko failed and an expired list stands in, so a miss proves nothing. */
  readonly isStale: boolean
}

export interface Catalogues {
  readonly load: Effect.Effect<Catalogue, ApiError>
  /** The list, if it can be had without a call. */
  readonly cached: Effect.Effect<Catalogue | undefined>
}

const lifetime = 6 * hour

/** In CoinGecko's order, which has the home chain first. */
export const placesOf = ({ platforms }: Listing): ReadonlyArray<Place> =>
  Object.entries(platforms ?? {}).flatMap(([platform, address]) =>
    platform !== "" && address?.trim() ? [{ chain: chainOf(platform), address: normalAddress(address) }] : []
  )

const lazyIndex = (listings: ReadonlyArray<Listing>, keysOf: (listing: Listing) => ReadonlyArray<string>) => {
  let index: Map<string, Array<Listing>> | undefined
  return (key: string): ReadonlyArray<Listing> => {
    if (index === undefined) {
      index = new Map()
      for (const listing of listings) {
        for (const own of keysOf(listing)) {
          const others = index.get(own)
          if (others === undefined) index.set(own, [listing])
          else if (others.at(-1)?.id !== listing.id) others.push(listing)
        }
      }
    }
    return index.get(key) ?? []
  }
}

export const textIn = (row: unknown, field: string): string | undefined =>
  Predicate.hasProperty(row, field) && Predicate.isString(row[field]) ? row[field] : undefined

/** A coin whose row is malformed must still be a candidate, or its namesake would be picked in silence. */
const salvage = ({ row }: BadRow): ReadonlyArray<Listing> => {
  const id = textIn(row, "id")
  return id === undefined ? [] : [{ id, symbol: textIn(row, "symbol") ?? "", name: textIn(row, "name") ?? id }]
}

export const indexed = (listings: ReadonlyArray<Listing>): Catalogue => {
  const withId = lazyIndex(listings, ({ id }) => [id])
  return {
    byId: (id) => withId(id)[0],
    bySymbol: lazyIndex(listings, ({ symbol }) => [normalSymbol(symbol ?? "")]),
    byAddress: lazyIndex(listings, (listing) => placesOf(listing).map(({ address }) => address)),
    isStale: false
  }
}

export const makeCatalogues = (client: CoinGecko.Service, call: Caller, now: () => number): Catalogues => {
  let last: { readonly body: unknown; readonly catalogue: Catalogue; readonly receivedAt: number } | undefined
  const remembered = () => (last !== undefined && now() - last.receivedAt < lifetime ? last.catalogue : undefined)

  const read = (ttl: number) =>
    call((options) =>
      client.coins.list.reply({ include_platform: true }, { ...options, ttl, staleOnError: true, onBadRows: () => {} })
    ).pipe(
      Effect.map(({ body, badRows, origin, receivedAt }) => {
        // Callers that shared the call share the index too.
        const catalogue = last?.body === body ? last.catalogue : indexed([...body, ...badRows.flatMap(salvage)])
        last = { body, catalogue, receivedAt: receivedAt.getTime() }
        return origin === "stale" ? { ...catalogue, isStale: true } : catalogue
      })
    )

  const orRemembered = <A, E>(otherwise: Effect.Effect<A, E>) =>
    Effect.suspend((): Effect.Effect<A | Catalogue, E> => {
      const catalogue = remembered()
      return catalogue === undefined ? otherwise : Effect.succeed(catalogue)
    })

  return {
    load: orRemembered(Effect.suspend(() => read(lifetime))),
    cached: orRemembered(
      Effect.suspend(() => client.api.preview("/coins/list?include_platform=true", { ttl: lifetime })).pipe(
        // The longer lifetime keeps a list that expires at this very moment from being fetched.
        Effect.flatMap(({ isCached }) => (isCached ? read(2 * lifetime) : Effect.succeed(undefined))),
        Effect.option,
        Effect.map(Option.getOrUndefined)
      )
    )
  }
}
