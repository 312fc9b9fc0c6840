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

const labelLists = new Map<string, ReadonlyArray<MetricLabel.MetricLabel>>()

/** A metric finds its counter at once for a list that it has seen, and hashes any other. */
const labels = (
  provider: string,
  name?: string,
  value: string | number = ""
): ReadonlyArray<MetricLabel.MetricLabel> => {
  const key = `${name} ${value} ${provider}`
  const list = labelLists.get(key) ?? [
    MetricLabel.make("provider", provider),
    ...(name === undefined ? [] : [MetricLabel.make(name, String(value))])
  ]
  labelLists.set(key, list)
  return list
}

const record = (event: Event): Effect.Effect<void> => {
  const { provider } = event
  const subject = `${event.provider} ${event.route}`
  switch (event._tag) {
    case "Sent":
      requests.unsafeUpdate(1, labels(provider, "status", event.status ?? "none"))
      if (event.credits > 0) credits.unsafeUpdate(event.credits, labels(provider))
      return Effect.logDebug(`${subject}: ${event.status === undefined ? "no answer" : `HTTP ${event.status}`}.`)
    case "Wait": {
      const seconds = Duration.toSeconds(event.duration)
      waits.unsafeUpdate(seconds, labels(provider, "kind", event.kind))
      const log = event.kind === "window" ? Effect.logDebug : Effect.logInfo
      return log(
        `${subject}: waiting ${seconds.toFixed(1)} s ${event.kind === "retry" ? "after" : "for"} ${event.cause}.`
      ).pipe(Effect.annotateLogs("tidegate.wait", event.kind))
    }
    case "Reused":
      reuses.unsafeUpdate(1, labels(provider, "origin", event.origin))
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
