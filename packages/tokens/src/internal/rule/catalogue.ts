/**
 * CoinGecko's list of all coins, indexed in every way that a coin is named.
 */
import type { Schemas } from "@tidegate/coingecko"
import { builtIn, normalAddress, type Place } from "../../unstable/Chains.ts"
import { addressKey } from "../reading/addresses.ts"
import { fold, normalSymbol, squash } from "../reading/text.ts"

export type Listing = Pick<Schemas.CoinListing, "id" | "symbol" | "name" | "platforms">

type Index = (key: string) => ReadonlyArray<Listing>

export interface Catalogue {
  readonly all: ReadonlyArray<Listing>
  readonly byId: (id: string) => Listing | undefined
  readonly bySymbol: Index
  readonly byName: Index
  /** By name or id, whatever their spaces and signs, and with or without a remark in brackets. */
  readonly bySlug: Index
  readonly byAddress: Index
  readonly hasChain: (chain: string) => boolean
  /** CoinGecko failed and an expired list stands in, so a miss proves nothing. */
  readonly isStale: boolean
}

/** In CoinGecko's order, which has the home chain first. */
export const placesOf = ({ platforms }: Listing): ReadonlyArray<Place> =>
  Object.entries(platforms ?? {}).flatMap(([platform, address]) =>
    platform !== "" && address?.trim() ? [{ chain: builtIn.of(platform), address: normalAddress(address) }] : []
  )

/** `Dog (Bitcoin)` is also called `Dog`. */
export const withoutRemark = (name: string): string => name.replace(/\s+[([].*[)\]]$/, "")

/** Most look-ups need only one or two of the indexes, so each is built when it is first read. */
const lazyIndex = (
  listings: ReadonlyArray<Listing>,
  keysOf: (listing: Listing) => ReadonlyArray<string>,
  normal: (text: string) => string = (text) => text
): Index => {
  let index: Map<string, Array<Listing>> | undefined
  return (key) => {
    if (index === undefined) {
      index = new Map()
      for (const listing of listings) {
        for (const own of keysOf(listing).map(normal)) {
          const others = index.get(own)
          if (others === undefined) index.set(own, [listing])
          else if (others.at(-1)?.id !== listing.id) others.push(listing)
        }
      }
      index.delete("")
    }
    return index.get(normal(key)) ?? []
  }
}

export const indexed = (all: ReadonlyArray<Listing>): Catalogue => {
  const withId = lazyIndex(all, ({ id }) => [id])
  const onChain = lazyIndex(all, ({ platforms }) => Object.keys(platforms ?? {}), builtIn.of)
  return {
    all,
    byId: (id) => withId(id)[0],
    bySymbol: lazyIndex(all, ({ symbol }) => [symbol], normalSymbol),
    byName: lazyIndex(all, ({ name }) => [name], fold),
    bySlug: lazyIndex(all, ({ id, name }) => [id, name, withoutRemark(name)], squash),
    byAddress: lazyIndex(all, ({ platforms }) => Object.values(platforms ?? {}).map((one) => one ?? ""), addressKey),
    hasChain: (chain) => onChain(chain).length > 0,
    isStale: false
  }
}
