/**
 * Collects what a run did wrong, and searches everything that it writes down for the API key.
 */
import { inspect } from "node:util"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Option from "effect/Option"
import * as Tracer from "effect/Tracer"

/** The promises that a run can break. */
export type Rule =
  | "value"
  | "error"
  | "hang"
  | "items"
  | "write"
  | "limit"
  | "leak"
  | "recovery"
  | "key"
  | "rows"
  | "paid"
  | "outage"
  | "stop"

export interface Violation {
  readonly rule: Rule
  readonly detail: string
}

export interface Monitor {
  readonly violations: ReadonlyArray<Violation>
  readonly report: (rule: Rule, detail: string) => void
  readonly search: (place: string, value: unknown) => void
  /** Turns on spans and logs of every level, and searches them. */
  readonly observe: <A, E>(effect: Effect.Effect<A, E>) => Effect.Effect<A, E>
}

/** Every API key of the simulation starts with this. */
export const keyMarker = "never-show-this"

const everything = { depth: 6, maxArrayLength: null, maxStringLength: null, breakLength: Number.POSITIVE_INFINITY }

export const makeMonitor = (): Monitor => {
  const violations: Array<Violation> = []
  const searched = new WeakSet<object>()
  const report: Monitor["report"] = (rule, detail) => void violations.push({ rule, detail })

  const search: Monitor["search"] = (place, value) => {
    if (typeof value === "object" && value !== null) {
      if (searched.has(value)) return
      searched.add(value)
      search(place, inspect(value, everything))
    } else if (String(value).includes(keyMarker))
      report("key", `the key shows in ${place}: ${String(value).slice(0, 300)}`)
  }

  const logger = Logger.make(({ message, cause, annotations }) => {
    for (const part of [message, ...annotations].flat()) search("a log line", part)
    if (cause._tag !== "Empty") search("a log line", cause)
  })

  const tracer = Tracer.make({
    context: (run) => run(),
    span: (name, parent, context, links, startTime, kind): Tracer.Span => {
      search("a span", name)
      return {
        _tag: "Span",
        name,
        spanId: "span",
        traceId: "trace",
        parent: Option.map(parent, ({ spanId, traceId }) => Tracer.externalSpan({ spanId, traceId })),
        context,
        status: { _tag: "Started", startTime },
        attributes: new Map(),
        links,
        sampled: true,
        kind,
        attribute: (_, value) => search("a span", value),
        event: (event, _, attributes) => search("a span", [event, attributes]),
        addLinks: () => {},
        end: (_, exit) => {
          if (exit._tag === "Failure" && exit.cause._tag === "Fail") search("a span", exit.cause.error)
        }
      }
    }
  })

  const layer = Layer.mergeAll(
    Logger.replace(Logger.defaultLogger, logger),
    Logger.minimumLogLevel(LogLevel.All),
    Layer.setTracer(tracer)
  )
  return { violations, report, search, observe: Effect.provide(layer) }
}
