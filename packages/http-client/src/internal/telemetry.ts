/**
 * Sends each event to the listener, the metrics and the log.
 */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import * as MetricLabel from "effect/MetricLabel"
import { type Event, Listener } from "../Events.ts"

const requests = Metric.counter("tidegate_requests_total", { description: "Attempts sent.", incremental: true })
const credits = Metric.counter("tidegate_credits_total", { description: "Credits spent.", incremental: true })
const waits = Metric.counter("tidegate_wait_seconds_total", { description: "Time spent waiting.", incremental: true })
const reuses = Metric.counter("tidegate_reused_total", { description: "Answers that were reused.", incremental: true })

const record = (event: Event): Effect.Effect<void> => {
  const provider = MetricLabel.make("provider", event.provider)
  const subject = `${event.provider} ${event.route}`
  switch (event._tag) {
    case "Sent":
      requests.unsafeUpdate(1, [provider, MetricLabel.make("status", String(event.status ?? "none"))])
      if (event.credits > 0) credits.unsafeUpdate(event.credits, [provider])
      return Effect.logDebug(`${subject}: ${event.status === undefined ? "no answer" : `HTTP ${event.status}`}.`)
    case "Wait": {
      const seconds = Duration.toSeconds(event.duration)
      waits.unsafeUpdate(seconds, [provider, MetricLabel.make("kind", event.kind)])
      const log = event.kind === "window" ? Effect.logDebug : Effect.logInfo
      return log(
        `${subject}: waiting ${seconds.toFixed(1)} s ${event.kind === "retry" ? "after" : "for"} ${event.cause}.`
      ).pipe(Effect.annotateLogs("tidegate.wait", event.kind))
    }
    case "Reused":
      reuses.unsafeUpdate(1, [provider, MetricLabel.make("origin", event.origin)])
      return event.origin === "stale"
        ? Effect.logWarning(`${subject}: the call failed, so an expired answer stands in.`)
        : Effect.logDebug(`${subject}: ${event.origin}.`)
  }
}

export const emit = (event: Event): Effect.Effect<void> =>
  Effect.flatMap(Listener, (listener) => {
    listener(event)
    return record(event)
  })
