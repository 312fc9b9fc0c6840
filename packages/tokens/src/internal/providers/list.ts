/**
 * Fetches CoinGecko's list of all coins, and keeps its index for as long as the list is good.
 */
import type { CoinGecko } from "@tidegate/coingecko"
import { BadResponse } from "@tidegate/http-client/ApiError"
import type { BadRow } from "@tidegate/http-client/Client"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type { Caller } from "../../unstable/Calls.ts"
import { type Catalogue, indexed, type Listing } from "../rule/catalogue.ts"
import type { Sources } from "./sources.ts"

const lifetime = Duration.toMillis("6 hours")

export const textIn = (row: unknown, field: string): string | undefined =>
  Predicate.hasProperty(row, field) && Predicate.isString(row[field]) ? row[field] : undefined

export const emptyAnswer = (route: string): BadResponse =>
  new BadResponse({
    provider: "coingecko",
    route,
    status: 200,
    message: `coingecko ${route}: its answer was empty. Try again.`
  })

/** A coin whose row is malformed must still be a candidate, or its namesake would be picked in silence. */
const readPartialRow = ({ row }: BadRow): ReadonlyArray<Listing> => {
  const id = textIn(row, "id")
  return id === undefined ? [] : [{ id, symbol: textIn(row, "symbol") ?? "", name: textIn(row, "name") ?? id }]
}

export const makeList = (client: CoinGecko.Service, call: Caller): Pick<Sources, "list" | "cachedList"> => {
  let last: { readonly body: unknown; readonly catalogue: Catalogue; readonly receivedAt: number } | undefined

  const read = (ttl: number) =>
    call((options) =>
      client.coins.list.reply({ include_platform: true }, { ...options, ttl, staleOnError: true, onBadRows: () => {} })
    )

  const index = ({ body, badRows, origin, receivedAt }: Effect.Effect.Success<ReturnType<typeof read>>) => {
    if (body.length + badRows.length === 0) return Effect.fail(emptyAnswer("GET /coins/list"))
    // Callers that shared the call share the index too.
    const catalogue = last?.body === body ? last.catalogue : indexed([...body, ...badRows.flatMap(readPartialRow)])
    last = { body, catalogue, receivedAt: receivedAt.getTime() }
    return Effect.succeed(origin === "stale" ? { ...catalogue, isStale: true } : catalogue)
  }

  const orRemembered = <A, E>(otherwise: Effect.Effect<A, E>) =>
    Effect.clockWith(
      (clock): Effect.Effect<A | Catalogue, E> =>
        last !== undefined && clock.unsafeCurrentTimeMillis() - last.receivedAt < lifetime
          ? Effect.succeed(last.catalogue)
          : otherwise
    )

  return {
    list: orRemembered(
      Effect.suspend(() => read(lifetime)).pipe(
        // An empty list in the cache must not stand for hours.
        Effect.flatMap((reply) =>
          reply.body.length === 0 && reply.origin === "cached" ? read(0) : Effect.succeed(reply)
        ),
        Effect.flatMap(index)
      )
    ),
    cachedList: orRemembered(
      Effect.suspend(() => client.api.preview("/coins/list?include_platform=true", { ttl: lifetime })).pipe(
        // The longer lifetime keeps a list that expires at this very moment from being fetched.
        Effect.flatMap(({ isCached }) =>
          isCached ? Effect.flatMap(read(2 * lifetime), index) : Effect.succeed(undefined)
        ),
        Effect.option,
        Effect.map(Option.getOrUndefined)
      )
    )
  }
}
