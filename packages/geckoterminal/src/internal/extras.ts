import type { ApiError } from "@tidegate/http-client/ApiError"
import type { CallOptions, Client } from "@tidegate/http-client/Client"
import * as Lookup from "@tidegate/http-client/Lookup"
import * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type { Pool, TokensResponse, TokenWithPools } from "../Schemas.ts"
import { mostAddresses, type routes } from "./routes.ts"

// Not an interface, which a program that depends on this package could not name.
type Scope = {
  readonly network: string
  /** For a token without an active pool, use one that was active within a year. Default: false. */
  readonly include_inactive_source?: boolean | undefined
}

type Many<A, Params = Pick<Scope, "network">> = (
  params: Params & { readonly addresses: Lookup.Ids },
  options?: CallOptions
) => Effect.Effect<Lookup.Result<A>, ApiError>

type One<A> = (params: {
  readonly network: string
  readonly address: string
}) => Effect.Effect<Option.Option<A>, ApiError>

export interface Extras {
  /** The plural forms take any number of addresses, 30 to a call. Concurrent single look-ups share calls. */
  readonly lookup: {
    readonly tokens: Many<TokenWithPools, Scope>
    readonly token: One<TokenWithPools>
    readonly pools: Many<Pool>
    readonly pool: One<Pool>
    /** US dollars as decimal text. A token without a price is missing. */
    readonly prices: Many<string>
    readonly price: One<string>
  }
}

type Fetch<A> = (
  params: Scope & { readonly addresses: ReadonlyArray<string> },
  options?: CallOptions
) => Effect.Effect<ReadonlyArray<readonly [string, A]>, ApiError>

const lookups = <A>(client: Client<typeof routes>, fetch: Fetch<A>): readonly [Many<A, Scope>, One<A>] => {
  const batch = (scope: Scope, options?: CallOptions) =>
    Lookup.byAddress(client.api.info, mostAddresses, (addresses) => fetch({ ...scope, addresses }, options))
  const merged = Lookup.makeMerged<A, ApiError>()
  return [
    ({ addresses, ...scope }, options) => Lookup.many(addresses, batch(scope, options)),
    ({ network, address }) => merged(address, network, batch({ network }))
  ]
}

const withTopPools = ({ data, included }: TokensResponse): ReadonlyArray<readonly [string, TokenWithPools]> => {
  const pools = new Map(included?.map((pool) => [pool.id, pool]))
  return data.map((token) => {
    const topPools = token.relationships?.top_pools?.data?.flatMap(({ id }) => pools.get(id) ?? []) ?? []
    return [token.attributes.address, { token, topPools }]
  })
}

export const extend = (client: Client<typeof routes>): Effect.Effect<Extras> =>
  Effect.sync(() => {
    const [tokens, token] = lookups(client, (params, options) =>
      Effect.map(client.tokens.getMany({ ...params, include: ["top_pools"] }, options), withTopPools)
    )
    const [pools, pool] = lookups(client, (params, options) =>
      Effect.map(client.pools.getMany(params, options), ({ data }) =>
        data.map((found) => [found.attributes.address, found] as const)
      )
    )
    const [prices, price] = lookups(client, (params, options) =>
      Effect.map(client.tokens.prices(params, options), ({ data }) =>
        Object.entries(data.attributes.token_prices).filter(
          (entry): entry is [string, string] => !Number.isNaN(Number.parseFloat(entry[1] ?? ""))
        )
      )
    )
    return { lookup: { tokens, token, pools, pool, prices, price } }
  })
