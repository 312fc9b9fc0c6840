/**
 * Recognises a success that lacks the data that was expected of it. Such an answer is a doubt, and is not stored.
 */
import type { WireParams } from "@tidegate/http-client/Route"
import * as Predicate from "effect/Predicate"

const listsIn = (value: unknown): ReadonlyArray<ReadonlyArray<unknown>> =>
  Array.isArray(value) ? [value] : Predicate.isRecord(value) ? Object.values(value).flatMap(listsIn) : []

export const series = (body: unknown): boolean =>
  (Predicate.hasProperty(body, "prices") ? listsIn(body.prices) : listsIn(body)).every((list) => list.length === 0)

/** A later page may lie past the end, and there may be no inactive coins. */
export const firstPage = (body: unknown, { page = "1", status }: WireParams): boolean =>
  page === "1" && status !== "inactive" && series(body)

export const prices = (body: unknown): boolean => Predicate.isRecord(body) && Object.keys(body).length === 0

export const snapshot = (body: unknown): boolean => !Predicate.hasProperty(body, "market_data")
