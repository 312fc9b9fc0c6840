/**
 * The coins of a job. They are saved with it, as ranks move.
 */
import { JobStopped } from "@tidegate/queue/CallQueue"
import type { JobStoreError, Run } from "@tidegate/queue/JobStore"
import type { NamedJob } from "@tidegate/queue/NamedJob"
import type { Resolution } from "@tidegate/tokens/Resolution"
import { label, type Token } from "@tidegate/tokens/Token"
import { Tokens } from "@tidegate/tokens/Tokens"
import { refusalIn } from "@tidegate/tokens/unstable/Calls"
import { lookups } from "@tidegate/tokens/unstable/Lookups"
import * as Query from "@tidegate/tokens/unstable/Query"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { warnIfMostAreMissing } from "../shared/input/tokens.ts"
import { count, quoted } from "../shared/terminal/text.ts"

const Coin = Schema.Struct({
  id: Schema.String,
  symbol: Schema.optional(Schema.NullOr(Schema.String)),
  name: Schema.optional(Schema.NullOr(Schema.String)),
  /** What to say if the coin list is right, and there is no such id. */
  doubt: Schema.optional(Schema.String)
})

export type Coin = typeof Coin.Type

const Selection = Schema.Struct({
  startedAt: Schema.Number,
  coins: Schema.Array(Coin),
  /** A sentence for each token that is no coin. */
  leftOut: Schema.Array(Schema.String),
  /** Some token may have meant another coin in an earlier run. */
  isUnsure: Schema.optional(Schema.Boolean)
})

export type Selection = typeof Selection.Type

const FirstReleaseOrder = Schema.Struct({ startedAt: Schema.Number, coins: Schema.Array(Schema.String) })

const read = <A, I>(run: Run, id: string, schema: Schema.Schema<A, I>) =>
  Effect.map(run.get(id), (text) => Option.getOrUndefined(Schema.decodeUnknownOption(Schema.parseJson(schema))(text)))

export const savedSelection = (run: Run): Effect.Effect<Selection | undefined, JobStoreError> =>
  Effect.gen(function* () {
    const order = yield* read(run, "order", FirstReleaseOrder)
    return order
      ? { ...order, coins: order.coins.map((id) => ({ id })), leftOut: [] }
      : yield* read(run, "coins", Selection)
  })

const keepIds = { ids: "keep" } as const

/**
 * The list lacks delisted and brand-new coins, and one argument may hold several ids. A wrong id costs no credit, but
 * it takes time, so a file's unknown words are not tried.
 */
const idsIn = (token: Token, typed: ReadonlySet<string>): ReadonlyArray<string> => {
  const text = typeof token !== "string" ? (token.id ?? "") : typed.has(token) ? token.trim() : ""
  return /^[\w-]+$|^[a-z\d_\s-]+$/.test(text) ? text.toLowerCase().split(/\s+/) : []
}

const whyLeftOut = (resolution: Resolution): string =>
  resolution.kind !== "unlisted"
    ? resolution.notes.join(" ")
    : resolution.isDegraded
      ? "CoinGecko's coin list could not be had, so it is not known which coin this address is."
      : "CoinGecko does not list this address, so it has no history there."

const distinct = (coins: ReadonlyArray<Coin>): ReadonlyArray<Coin> => [
  ...new Map(coins.map((coin) => [coin.id, coin])).values()
]

const select = Effect.fnUntraced(function* ({ tokens, typed }: Wanted, resolutions: ReadonlyArray<Resolution>) {
  const coins: Array<Coin> = []
  const leftOut = new Set<string>()
  const missing: Array<string> = []
  const notes = new Set<string>()
  for (const [index, resolution] of resolutions.entries()) {
    const token = tokens[index] ?? ""
    const ids = resolution.kind === "not_found" ? idsIn(token, typed) : []
    if (resolution.kind === "not_found" && ids.length <= 1) missing.push(label(token))
    if (resolution.kind === "coin") {
      coins.push({ id: resolution.id, symbol: resolution.symbol, name: resolution.name })
      if (resolution.notes.length > 0) notes.add(`${quoted(label(token))}: ${resolution.notes.join(" ")}`)
    } else if (ids.length > 0)
      coins.push(...ids.map((id) => ({ id, doubt: ids.length > 1 ? undefined : whyLeftOut(resolution) })))
    else leftOut.add(`${quoted(label(token))} is left out. ${whyLeftOut(resolution)}`)
  }
  for (const note of notes) yield* Effect.logWarning(note)
  yield* warnIfMostAreMissing(missing, tokens.length)
  return { coins, leftOut: [...leftOut] }
})

export interface Wanted {
  readonly tokens: ReadonlyArray<Token>
  /** Those of them that were arguments. */
  readonly typed: ReadonlySet<string>
  readonly top: number | undefined
  readonly currency: string
}

/** In the queue, which waits out an outage. */
const rank = Effect.fnUntraced(function* (top: number, currency: string, queue: NamedJob["queue"]) {
  const coins = Stream.map((yield* Tokens).top(top, { currency }), ({ id, symbol, name }) => ({ id, symbol, name }))
  const ranked = yield* (yield* queue.execute({ coins })).coins
  if (ranked.length < top) yield* Effect.logWarning(`CoinGecko ranks only ${count(ranked.length)} coins.`)
  return ranked
})

/** The named coins and then the largest, each once. */
export const selectCoins = (
  wanted: Wanted,
  { run, queue }: NamedJob,
  startedAt: number
): Effect.Effect<Selection, unknown, Tokens> =>
  Effect.gen(function* () {
    const service = yield* Tokens
    const { tokens, top, currency } = wanted
    const resolutions = tokens.length === 0 ? [] : yield* service.resolve(tokens, keepIds)
    const refusal = refusalIn(resolutions)
    if (refusal !== undefined) return yield* new JobStopped({ cause: refusal })
    const { coins, leftOut } = yield* select(wanted, resolutions)
    const ranked = top === undefined ? [] : yield* rank(top, currency, queue)
    const lacksList = resolutions.some((one) => one.kind === "coin" && one.symbol === null)
    if (lacksList) yield* Effect.logWarning("CoinGecko's coin list could not be had, so words are tried as ids.")
    const isGuess =
      lacksList || resolutions.some((one) => one.kind === "error" || ("isDegraded" in one && one.isDegraded))
    const isUnsure = isGuess || resolutions.some(({ kind }) => kind === "ambiguous")
    const selection = { startedAt, coins: distinct([...coins, ...ranked]), leftOut, isUnsure }
    if (!isGuess) yield* run.save("coins", JSON.stringify(selection))
    return selection
  })

/** For names in a ledger or on a page. A job of the first release saved only ids. */
export const withNames = (coins: ReadonlyArray<Coin>): Effect.Effect<ReadonlyArray<Coin>, never, Tokens> =>
  Effect.gen(function* () {
    if (coins.every(({ symbol }) => symbol !== undefined)) return coins
    const list = Option.getOrUndefined(yield* Effect.option((yield* Tokens)[lookups].list))
    return coins.map((coin) => ({ ...list?.byId(coin.id), ...coin }))
  })

const coinsPerPage = 250

/** Without a call: the coins as far as they are known, stand-ins for the rest, and the calls that finding them takes. */
export const forecastCoins = (
  wanted: Wanted
): Effect.Effect<{ coins: ReadonlyArray<Coin>; least: number; most: number }, never, Tokens> =>
  Effect.gen(function* () {
    const service = yield* Tokens
    const { tokens, top = 0 } = wanted
    const requests = Query.requestsOf(tokens, keepIds)
    const { least, most } = tokens.length === 0 ? { least: 0, most: 0 } : yield* service.estimate(tokens, keepIds)
    const named =
      most === 0 && tokens.length > 0
        ? (yield* select(wanted, yield* service.resolve(tokens, keepIds))).coins
        : requests.map(({ indexes: [index = 0] }) => ({ id: label(tokens[index] ?? "").toLowerCase() }))
    const ranked = Array.from({ length: top }, (_, rank) => ({ id: `rank ${rank}` }))
    const pages = Math.ceil(top / coinsPerPage)
    return { coins: distinct([...named, ...ranked]), least: least + pages, most: most + pages }
  })
