import type { Datastream, Exchange, Instrument } from "@tidegate/ticksupply/Schemas"
import * as Stream from "effect/Stream"
import type { Handler, Input } from "../shared/declaration/command.ts"
import { type Client, withClient } from "./client.ts"
import type { catalogueFlags, datastreamFlags, instrumentFlags } from "./flags.ts"
import { type Columns, printAll } from "./print.ts"

const show = <A extends Readonly<Record<string, unknown>>>(
  input: Input<typeof catalogueFlags>,
  fields: ReadonlyArray<keyof A & string>,
  read: (client: Client) => Stream.Stream<A, unknown>
) => {
  const columns = Object.fromEntries(fields.map((name) => [name, (record: A) => record[name]])) as Columns<A>
  return withClient(input, (client) =>
    printAll(input.limit === undefined ? read(client) : Stream.take(read(client), input.limit), columns, input.format)
  )
}

export const exchanges: Handler<typeof catalogueFlags> = (input) =>
  show<Exchange>(input, ["code", "display_name"], (client) => Stream.fromIterableEffect(client.exchanges.list()))

export const instruments: Handler<typeof instrumentFlags> = (input) =>
  show<Instrument>(input, ["symbol", "base", "quote", "instrument_type"], (client) =>
    client.instruments.list.items({ exchange: input.args[0] ?? "", search: input.search })
  )

export const datastreams: Handler<typeof datastreamFlags> = ({ exchange, instrument, streamType, ...input }) =>
  show<Datastream>(input, ["datastream_id", "exchange", "instrument", "stream_type", "wire_format"], (client) =>
    client.datastreams.list.items({ exchange, instrument, stream_type: streamType })
  )
