/** 100,000 datastreams, none of them in memory: 4 exchanges, each with 5,000 instruments of 5 streams. */
import { cycle, range } from "../random.ts"
import { json } from "../reply.ts"
import { invalid, type List, notFound, page, type Route } from "./protocol.ts"

export interface Datastream {
  readonly datastream_id: number
  readonly exchange: string
  readonly instrument: string
  readonly stream_type: string
  readonly wire_format: string
}

const venues = [
  { code: "binance", display_name: "Binance" },
  { code: "coinbase", display_name: "Coinbase" },
  { code: "bybit_linear", display_name: "Bybit Linear" },
  { code: "bybit_spot", display_name: "Bybit Spot" }
]
const streamTypes = ["trade", "orderbook", "book_update", "quote", "ticker"]
const knownBases = ["BTC", "ETH", "SOL", "XRP", "DOGE"]
const instrumentsEach = 5000
const instrumentIndexes = range(instrumentsEach)
const pageSizes = [100, 1000] as const

const instrumentAt = (venue: number, index: number) => {
  const { code } = cycle(venues, venue)
  const base = knownBases[index] ?? `SIM${index}`
  const quote = code === "coinbase" ? "USD" : "USDT"
  const symbol = code === "coinbase" ? `${base}-${quote}` : base + quote
  return { symbol, base, quote, instrument_type: code === "bybit_linear" ? "perpetual" : "spot" }
}

/** `market` numbers the instruments of all exchanges. */
const datastreamAt = (market: number, type: number): Datastream => {
  const venue = Math.floor(market / instrumentsEach)
  return {
    datastream_id: market * streamTypes.length + type + 1,
    exchange: cycle(venues, venue).code,
    instrument: instrumentAt(venue, market % instrumentsEach).symbol,
    stream_type: cycle(streamTypes, type),
    wire_format: "json"
  }
}

export const datastreamOf = (id: unknown): Datastream => {
  if (typeof id !== "number" || !Number.isInteger(id) || id < 1) {
    return invalid("datastream_id must be a positive integer.")
  }
  if (id > venues.length * instrumentsEach * streamTypes.length) return notFound("datastream")
  return datastreamAt(Math.floor((id - 1) / streamTypes.length), (id - 1) % streamTypes.length)
}

const venueOf = (code: string | undefined): number => {
  const venue = venues.findIndex((known) => known.code === code)
  return venue < 0 ? notFound("exchange") : venue
}

const select = (exchange: string | null, instrument: string | null, streamType: string | null): List => {
  const markets = venues.flatMap(({ code }, venue) =>
    (exchange ?? code) === code
      ? range(instrumentsEach, venue * instrumentsEach).filter(
          (market) => instrument === null || instrumentAt(venue, market % instrumentsEach).symbol === instrument
        )
      : []
  )
  const types = range(streamTypes.length).filter((type) => streamType === null || streamTypes[type] === streamType)
  return {
    total: markets.length * types.length,
    at: (index) => datastreamAt(cycle(markets, Math.floor(index / types.length)), cycle(types, index))
  }
}

export const exchanges: Route = () => json(venues)

export const instruments: Route = (request) => {
  const venue = venueOf(request.params[0])
  const search = request.call.query.get("search")?.toUpperCase() ?? ""
  const found = instrumentIndexes.filter((index) => instrumentAt(venue, index).symbol.includes(search))
  return page(request, { total: found.length, at: (index) => instrumentAt(venue, cycle(found, index)) }, pageSizes)
}

export const datastreams: Route = (request) => {
  const { query } = request.call
  return page(request, select(query.get("exchange"), query.get("instrument"), query.get("stream_type")), pageSizes)
}

export const datastreamsBelow: Route = (request) => {
  const [exchange, instrument = null] = request.params
  const list = select(cycle(venues, venueOf(exchange)).code, instrument, null)
  return list.total === 0 ? notFound("instrument") : page(request, list, pageSizes)
}
