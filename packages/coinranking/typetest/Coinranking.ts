/**
 * The public types. This file is only compiled: a wrong type is an error of the compiler.
 */
import type * as Stream from "effect/Stream"
import { expectTypeOf } from "vitest"
import type { ApiError, Coinranking, Schemas } from "../src/index.ts"

declare const client: Coinranking.Service

type Client = Coinranking.Service

type WithBoth =
  | Client["coins"]["list" | "markets" | "exchanges" | "issuanceBlockchains"]
  | Client["exchanges"]["list" | "coins" | "markets"]
  | Client["markets" | "tags" | "referenceCurrencies"]["list"]

/** `true` or `false` where all methods agree, and `boolean` where they do not. */
type Takes<Method, Place> = Method extends (...args: infer Args) => unknown
  ? Place & { uuid: string; limit: number } extends Args[0]
    ? true
    : false
  : never

type EveryForm = WithBoth | WithBoth["pages" | "items" | "reply"]

expectTypeOf<Takes<EveryForm, { cursor: string }>>().toEqualTypeOf<true>()
expectTypeOf<Takes<EveryForm, { offset: number }>>().toEqualTypeOf<true>()
expectTypeOf<Takes<EveryForm, { cursor: string; offset: number }>>().toEqualTypeOf<false>()
expectTypeOf<Takes<EveryForm, { cursor: string; offset: 0 }>>().toEqualTypeOf<false>()

expectTypeOf<NonNullable<Parameters<typeof client.stats.tradingVolumes>[0]>>().not.toHaveProperty("offset")
expectTypeOf<Parameters<typeof client.dexes.coins>[0]>().not.toHaveProperty("cursor")

expectTypeOf(client.coins.list.items()).toEqualTypeOf<Stream.Stream<Schemas.Coin, ApiError.ApiError>>()
expectTypeOf<Schemas.Coin["price"]>().toEqualTypeOf<string | null | undefined>()
