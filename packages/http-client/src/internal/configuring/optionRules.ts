/**
 * Every option of a client and of a call, with the values that it may have.
 */
import type { Policy as RetryPolicy } from "@tidegate/retry/Retry"
import * as Duration from "effect/Duration"
import * as Layer from "effect/Layer"
import * as LogLevel from "effect/LogLevel"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Schedule from "effect/Schedule"
import type { PathOptions } from "../../Client.ts"
import type { Options } from "../declaring/provider.ts"
import { parseDuration } from "./config.ts"
import type { Rule, Rules } from "./options.ts"

type RulesOf<O> = Readonly<Record<keyof O, Rule>>

export const where = (expected: string, isValid: (value: unknown) => boolean): Rule => ({
  expected,
  read: (value) => (isValid(value) ? value : undefined)
})

export const anything: Rule = where("anything", () => true)

const text = where("text", Predicate.isString)
const func = where("a function", Predicate.isFunction)
const flag: Rule = {
  expected: "true or false",
  read: (value) => (Predicate.isString(value) ? undefined : Boolean(value))
}
// One of Effect's values, such as a Schedule, would pass for an object that sets nothing.
const group = (fields: Rules): Rule => ({
  ...where(
    `an object with any of ${Object.keys(fields).join(", ")}`,
    (value) => Predicate.isRecord(value) && !("pipe" in value)
  ),
  fields
})

const number = (least?: number): Rule => ({
  expected: least === undefined ? "a number" : `a number from ${least}`,
  read: (value) => {
    const read = Predicate.isString(value) && value.trim() !== "" ? Number(value) : value
    return Predicate.isNumber(read) && read >= (least ?? Number.NEGATIVE_INFINITY) ? read : undefined
  }
})

const duration: Rule = {
  expected: 'a length of time, such as "5s", "5 seconds" or 5000',
  read: (value) => {
    if (Option.isSome(Duration.decodeUnknown(value))) return Number.isNaN(value) ? undefined : value
    return Predicate.isString(value) ? parseDuration(value.trim()) : undefined
  }
}

/** Another copy of Effect keeps its values out of reach. */
const unwrap = Option.liftThrowable(Redacted.value<unknown>)

const secret: Rule = {
  expected: "text, or Redacted text from the same copy of Effect",
  read: (value) => {
    if (Predicate.isString(value)) return Redacted.make(value)
    return Redacted.isRedacted(value) && Option.exists(unwrap(value), Predicate.isString) ? value : undefined
  }
}

const readWindow = (window: unknown): unknown => {
  if (!Predicate.isRecord(window)) return undefined
  const limit = number(Number.MIN_VALUE).read(window.limit)
  const per = window.per === "month" ? window.per : duration.read(window.per)
  return limit && per ? { limit, per } : undefined
}

const rateLimit: Rule = {
  expected: 'text such as "40/2s", or a list of windows such as [{ limit: 40, per: "2 seconds" }]',
  read: (value) => {
    if (!Array.isArray(value)) return text.read(value)
    const windows = value.map(readWindow)
    return windows.includes(undefined) ? undefined : windows
  }
}

const retry = group({
  schedule: where("a Schedule from the same copy of Effect", Schedule.isSchedule),
  attempts: number(0),
  base: duration,
  maxExponent: number(0),
  maxDelay: duration,
  maxWait: duration,
  patience: duration,
  throttleWindow: duration,
  budget: group({ reserve: number(0), perCall: number(0) }),
  breaker: group({ threshold: number(0), cooldown: duration })
} satisfies RulesOf<RetryPolicy>)

export const clientOptions: Rules = {
  apiKey: secret,
  // Left as it is for a provider that has an option of this name of its own.
  apiSecret: where(secret.expected, (value) => secret.read(value) !== undefined),
  baseUrl: { expected: "an address", read: (value) => (value instanceof URL ? value.href : text.read(value)) },
  rateLimit,
  concurrency: number(1),
  account: { expected: "text", read: (value) => (Predicate.isNumber(value) ? String(value) : text.read(value)) },
  cacheScope: text,
  monthlyBudget: number(0),
  timeout: duration,
  retry,
  maxResponseBytes: number(1),
  transformClient: func
} satisfies RulesOf<Options>

export const callOptions: Rules = {
  ttl: duration,
  staleOnError: flag,
  onBadRows: func,
  priority: number(),
  timeout: duration,
  retry,
  idempotencyKey: text,
  start: number(),
  end: number(),
  concurrency: number(),
  direction: where('"forward" or "backward"', (value) => value === "forward" || value === "backward"),
  raw: flag,
  // A Promise client has taken a real signal out by now. On an Effect, one is reported as ignored.
  signal: where("an AbortSignal", (value) => Predicate.hasProperty(value, "aborted"))
} satisfies RulesOf<PathOptions & { readonly signal: never }>

export const runtimeOptions: Rules = {
  fetch: func,
  layer: where("a Layer from the same copy of Effect", Layer.isLayer),
  logLevel: {
    expected: `one of ${LogLevel.allLevels.map(({ _tag }) => _tag).join(", ")}`,
    read: (value) =>
      LogLevel.allLevels.find(({ _tag, label }) => [_tag.toUpperCase(), label].includes(String(value).toUpperCase()))
        ?._tag
  },
  onEvent: func
}
