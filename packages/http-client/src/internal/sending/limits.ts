/**
 * Takes one attempt through the rate limiter, under the limits that its route counts against.
 */
import type * as Limits from "@tidegate/rate-limiter/Limits"
import type * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import * as Effect from "effect/Effect"
import type { ApiError } from "../../ApiError.ts"
import { settingName } from "../configuring/config.ts"
import type { Connection } from "../configuring/connection.ts"
import type { LimitGroup } from "../declaring/provider.ts"
import type { Prepared } from "../encoding/request.ts"
import { makeError, type Problem } from "../failing/errors.ts"
import { emit } from "../telemetry.ts"

export type Report = RateLimiter.Permit["report"]

const waitCauses = {
  window: "room under the rate limit",
  server: "the provider's limit to reset",
  store: "the store of limits to come back"
} as const

const limiterProblem = (connection: Connection, error: RateLimiter.RateLimiterError): Problem => {
  switch (error._tag) {
    case "PauseTooLong":
      return { tag: "RateLimited", message: "the provider asked for a long pause", resetAt: error.resetAt }
    case "MonthSpent":
      return {
        tag: "QuotaSpent",
        message: "the month's calls are spent",
        resetAt: error.resetAt,
        remedy: `Until then, only a larger plan or ${settingName(connection.info.provider, "RATE_LIMIT")} helps.`
      }
    case "LimitStoreError":
      return { tag: "StoreUnavailable", message: `not sent, as it could not be metered. ${error.message}` }
  }
}

export const withinLimits = <A>(
  connection: Connection,
  { name, route, params }: Prepared,
  priority: number | undefined,
  send: (report: Report) => Effect.Effect<A, ApiError>
): Effect.Effect<A, ApiError> => {
  const { account, limits, provider } = connection.info
  const { readUsage } = connection.provider
  const weight = route?.weightOf?.(params) ?? route?.weight
  if (weight !== undefined && !(weight > 0)) {
    const problem = { message: `its weight is ${weight}`, remedy: "Declare a weight above 0 for these parameters." }
    return Effect.fail(makeError(connection, name, { ...problem, tag: "InvalidRequest" }))
  }
  const onWait = ({ cause, duration }: RateLimiter.Wait) =>
    emit({ _tag: "Wait", provider, route: name, kind: cause, cause: waitCauses[cause], duration })
  const usageOf = ({ headers = {} }: RateLimiter.Answer, ...groups: ReadonlyArray<string | undefined>) =>
    readUsage?.(headers).filter(({ group }) => groups.includes(group))

  const weighed = (key: string, policy: Limits.Policy, group: string | undefined, alsoReport?: Report) =>
    connection.limiter.run(
      // A user's limit may be smaller than one heavy call, which then takes the whole window.
      {
        key,
        policy,
        weight: weight && Math.min(weight, ...policy.windows.map(({ limit }) => limit)),
        priority,
        onWait
      },
      (permit) =>
        send((answer) => {
          permit.report(readUsage === undefined ? answer : { ...answer, usage: usageOf(answer, undefined, group) })
          alsoReport?.(answer)
        })
    )

  const grouped = (group: string, policy: LimitGroup) => {
    const key = `${account}#${group}`
    if (!policy.isAdditional) return weighed(key, policy, group)
    return connection.limiter.run({ key, policy, priority, onWait }, (permit) =>
      // The usual headers describe the main limits.
      weighed(account, limits, undefined, (answer) =>
        permit.report({ ...answer, headers: undefined, usage: usageOf(answer, group) })
      )
    )
  }

  const group = route?.limitGroup
  const policy = connection.limitGroups.get(group)
  return Effect.mapError(group && policy ? grouped(group, policy) : weighed(account, limits, undefined), (error) =>
    "provider" in error ? error : makeError(connection, name, limiterProblem(connection, error))
  )
}
