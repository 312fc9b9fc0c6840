/**
 * Refuses arguments that only a program without types can give, by the name of what is wrong.
 */
import * as Predicate from "effect/Predicate"
import type { Asset, Request } from "../Series.ts"
import { steps } from "./time.ts"

export const checkRequest = (request: Request): void => {
  const { id, interval = "daily", from, to }: Partial<Record<string, unknown>> = { ...request }
  if (!Predicate.isString(id)) throw new TypeError('A request needs an `id`, as in { id: "bitcoin", days: 30 }.')
  if (!Object.hasOwn(steps, String(interval))) {
    throw new RangeError(`The \`interval\` must be one of ${Object.keys(steps).join(", ")}.`)
  }
  if (("from" in request && !Predicate.isDate(from)) || (Predicate.isNotNullable(to) && !Predicate.isDate(to))) {
    throw new TypeError('Give `from` and `to` as Dates, such as new Date("2026-01-31").')
  }
}

export const checkAsset = (asset: Asset): void => {
  if (Predicate.isString(asset) || (Predicate.isString(asset?.chain) && Predicate.isString(asset.address))) return
  throw new TypeError('A price needs an `asset`: an id such as "bitcoin", or { chain, address }.')
}
