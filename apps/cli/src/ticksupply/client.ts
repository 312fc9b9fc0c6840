/**
 * The client, and the names by which users refer to what it holds.
 */

import type { Datastream, Subscription } from "@tidegate/ticksupply/Schemas"
import * as Ticksupply from "@tidegate/ticksupply/Ticksupply"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { failure, usageError } from "../shared/errors.ts"
import { refuseInputs } from "../shared/output/destination.ts"
import * as Session from "../shared/session/session.ts"
import { quoted } from "../shared/terminal/text.ts"

export type Client = Ticksupply.Service

export const withClient = <A, E, R>(flags: Session.Flags, use: (client: Client) => Effect.Effect<A, E, R>) =>
  Effect.flatMap(Ticksupply.Ticksupply, use).pipe(
    Effect.provide(Ticksupply.layerConfig()),
    Effect.provide(Session.layer(flags)),
    (run) => Effect.zipRight(refuseInputs(undefined, []), run)
  )

export const nameOf = ({ exchange, instrument, stream_type }: Datastream): string =>
  `${exchange}:${instrument}:${stream_type}`

export const datastreamIdOf = (subscription: Subscription): number | undefined =>
  subscription.datastream_id ?? subscription.datastream?.datastream_id

/** The number of the datastream that was typed as a number or as `exchange:instrument:type`. */
export const findDatastream = Effect.fnUntraced(function* (client: Client, typed: string) {
  if (/^[1-9]\d{0,14}$/.test(typed)) return Number(typed)
  // An instrument's own symbol may have a colon.
  const [, exchange, instrument, type] = /^([^:]+):(.+):([^:]+)$/.exec(typed) ?? []
  if (exchange === undefined) {
    return yield* usageError(
      `${quoted(typed)} is not a datastream. Give its number, or a name like binance:BTCUSDT:trade.`
    )
  }
  const streams = [...(yield* Stream.runCollect(client.datastreams.list.items({ exchange, instrument })))]
  const matches = streams.filter(
    (stream) => nameOf(stream).toLowerCase() === `${exchange}:${instrument}:${type}`.toLowerCase()
  )
  const [match] = matches
  if (match !== undefined && matches.length === 1) return match.datastream_id
  const choices = (match === undefined ? streams : matches).slice(0, 20)
  const problem = match === undefined ? "is not in the catalogue" : "names several datastreams"
  const remedy = choices.length === 0 ? "See tidegate ticksupply datastreams." : "Give the number of one of these."
  return yield* failure(
    `${quoted(typed)} ${problem}. ${remedy}`,
    choices.map((stream) => `${stream.datastream_id}  ${nameOf(stream)}  ${stream.wire_format ?? ""}`.trimEnd())
  )
})

export const findSubscription = Effect.fnUntraced(function* (client: Client, typed: string) {
  if (typed.startsWith("sub_")) return yield* client.subscriptions.get({ id: typed })
  const id = yield* findDatastream(client, typed)
  const found = yield* Stream.runHead(
    Stream.filter(client.subscriptions.list.items(), (item) => datastreamIdOf(item) === id)
  )
  return yield* Effect.mapError(found, () =>
    failure(`There is no subscription to ${quoted(typed)}. See tidegate ticksupply subscriptions list.`)
  )
})
