/**
 * A high with its evidence, in the form in which it is stored.
 */
import * as Schema from "effect/Schema"
import { Coverage } from "../../Row.ts"

export const High = Schema.Struct({
  price: Schema.Positive,
  /** ISO 8601. CoinGecko's own text is kept. */
  date: Schema.NullOr(Schema.String),
  source: Schema.String,
  confidence: Schema.Number,
  /** `listed`: CoinGecko's own high. `price`: a current price. `recent`: worked back from one. */
  basis: Schema.Literal("listed", "history", "price", "recent"),
  coverage: Coverage,
  /** The span of history that was seen, in Unix milliseconds. For a lower bound, both are the time of the price. */
  since: Schema.Number,
  until: Schema.Number
})

export type High = typeof High.Type
