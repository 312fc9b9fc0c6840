/**
 * Listens to the clients: keeps a tally of calls, credits and cache hits, and reports waits on stderr.
 */
import * as Events from "@tidegate/http-client/Events"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Runtime from "effect/Runtime"
import { duration, plural } from "../terminal/text.ts"
import { mentionFreeKey } from "./freeKey.ts"

export interface Counts {
  /** Requests that were sent, retries included. */
  readonly calls: number
  readonly credits: number
  /** Calls that needed no request of their own. */
  readonly cacheHits: number
}

/** Gives the counts so far, for each provider that was used. */
export class Tally extends Context.Tag("@tidegate/cli/Tally")<Tally, () => ReadonlyMap<string, Counts>>() {}

const nothing: Counts = { calls: 0, credits: 0, cacheHits: 0 }

const add = (a: Counts, b: Partial<Counts>): Counts => ({
  calls: a.calls + (b.calls ?? 0),
  credits: a.credits + (b.credits ?? 0),
  cacheHits: a.cacheHits + (b.cacheHits ?? 0)
})

/** The counts so far, over all providers. */
export const totals: Effect.Effect<Counts, never, Tally> = Effect.map(Tally, (read) =>
  [...read().values()].reduce<Counts>(add, nothing)
)

/** `8 calls, 8 credits, 0 cache hits`. */
export const describeCounts = ({ calls, credits, cacheHits }: Counts): string =>
  [plural(calls, "call"), plural(credits, "credit"), plural(cacheHits, "cache hit")].join(", ")

type Wait = Extract<Events.Event, { _tag: "Wait" }>

const isForRateLimit = ({ kind, cause }: Wait): boolean =>
  kind === "window" || kind === "server" || cause === "HTTP 429"

const throttleSpan = 10_000
const linesPerSpan = { retry: 5, server: 2, store: 1, window: 1 }
const shortestPacingShown = 1000

/** Gives the line for a wait, or nothing where enough of its kind have been shown lately. */
const makeWaitThrottle = (): ((wait: Wait, now: number) => string | undefined) => {
  const spans = new Map<string, { since: number; shown: number; hidden: number }>()
  return ({ provider, kind, cause, duration: length }, now) => {
    const millis = Duration.toMillis(length)
    if (kind === "window" && millis < shortestPacingShown) return undefined
    const span = spans.get(provider + kind) ?? { since: now, shown: 0, hidden: 0 }
    spans.set(provider + kind, span)
    if (now - span.since >= throttleSpan) Object.assign(span, { since: now, shown: 0 })
    if (span.shown++ >= linesPerSpan[kind]) {
      span.hidden++
      return undefined
    }
    const others = span.hidden === 0 ? "" : ` (and ${plural(span.hidden, "earlier wait")} like it)`
    span.hidden = 0
    const reason = kind === "retry" ? `to retry after ${cause}` : `for ${cause}`
    const advice = kind === "store" ? " tidegate status names the cause." : ""
    return `${provider}: waiting ${duration(millis)} ${reason}${others}.${advice}`
  }
}

export const layer: Layer.Layer<Tally> = Layer.effectContext(
  Effect.gen(function* () {
    const clock = yield* Effect.clock
    const run = Runtime.runSync(yield* Effect.runtime<never>())
    const lineFor = makeWaitThrottle()
    const counts = new Map<string, Counts>()
    const tally = (provider: string, more: Partial<Counts>): void => {
      counts.set(provider, add(counts.get(provider) ?? nothing, more))
    }
    const listener = (event: Events.Event): void => {
      if (event._tag === "Sent") tally(event.provider, { calls: 1, credits: event.credits })
      else if (event._tag === "Wait") {
        const line = lineFor(event, clock.unsafeCurrentTimeMillis())
        if (line !== undefined) run(Effect.logInfo(line))
        if (line !== undefined && isForRateLimit(event)) run(mentionFreeKey(event.provider))
      } else if (event.origin !== "revalidated") tally(event.provider, { cacheHits: 1 })
    }
    return Context.add(
      Context.make(Tally, () => new Map(counts)),
      Events.Listener,
      listener
    )
  })
)
