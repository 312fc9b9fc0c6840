/**
 * The formats for programs, written and read back. Their fields and the order of these are a contract.
 */
import * as Quote from "@tidegate/history/Quote"
import { stepOf } from "@tidegate/history/unstable/Reach"
import * as Schema from "effect/Schema"
import { simulatedNote } from "../shared/output/credit.ts"
import { csvLines } from "../shared/output/csv.ts"
import { csvRows, jsonRows, parseRows, withoutSimulatedNote } from "../shared/output/tokenRecords.ts"
import type { Request } from "./request.ts"

const recordOf = (
  { input, status, id, symbol, name, price, time, isFinal, source, notes, ...more }: Quote.Quote,
  { currency, isSimulated }: Request
) => ({
  input,
  status,
  id,
  symbol,
  name,
  currency,
  price,
  time: time?.toISOString() ?? null,
  isFinal,
  source,
  notes: isSimulated ? [...notes, simulatedNote] : notes,
  chain: more.chain,
  address: more.address,
  rank: more.rank,
  marketCap: more.marketCap,
  change24hPercent: more.change24hPercent
})

export const renderJson = (quotes: ReadonlyArray<Quote.Quote>, request: Request): string =>
  jsonRows(quotes.map((quote) => recordOf(quote, request)))

export const renderCsv = (quotes: ReadonlyArray<Quote.Quote>, request: Request): string =>
  csvLines([Object.keys(recordOf(Quote.make({ input: "", status: "ok" }), request))]) +
  csvRows(quotes.map((quote) => recordOf(quote, request)))

const typed = ["price", "isFinal", "rank", "marketCap", "change24hPercent"]

/** An old price may stand in for a live one, with its time. It never stands in for that of another day or hour. */
const answers = ({ at }: Request, { time }: Quote.Quote): boolean =>
  at === undefined ||
  time === null ||
  Math.abs(time.getTime() - at.time - (at.isDay ? stepOf("daily") : 0)) <= stepOf("hourly")

/** The rows of an earlier output. Undefined, or a throw, where it is not one, or its prices mean something else. */
export const readRecords = (text: string, request: Request): ReadonlyArray<Quote.Quote> | undefined => {
  const { format, currency, isSimulated } = request
  if (format !== "json" && format !== "csv") return undefined
  const Records = Schema.Array(Schema.Struct({ ...Quote.Quote.fields, currency: Schema.Literal(currency) }))
  const records = Schema.decodeUnknownSync(Records)(parseRows(text, format, typed))
  return records.every((record) => answers(request, record)) ? withoutSimulatedNote(records, isSimulated) : undefined
}
