/**
 * Compare-and-set on Redis's clock. A step first runs on the state that this process wrote last, at an estimate of
 * Redis's time, and the script accepts it only if both were right. That makes the common case one round trip.
 */
import { createHash, randomUUID } from "node:crypto"
import { LimitStoreError, type Service } from "@tidegate/rate-limiter/LimitStore"
import * as Effect from "effect/Effect"
import type { Redis } from "ioredis"
import { type Send, toKey } from "./connection.ts"

// With no arguments it only reads. Times are in microseconds.
const script = `
local expected, earliest, latest, revision, state, keepFor = unpack(ARGV)
local time = redis.call("TIME")
local now = time[1] * 1000000 + time[2]
local found = redis.call("HGET", KEYS[1], "revision") or ""
if found == expected and now >= tonumber(earliest) and now <= tonumber(latest) then
  redis.call("HSET", KEYS[1], "revision", revision, "state", state)
  redis.call("PEXPIRE", KEYS[1], keepFor)
  return {now}
end
return {now, found, redis.call("HGET", KEYS[1], "state")}`

const scriptHash = createHash("sha1").update(script).digest("hex")

type Reply = [now: number] | [now: number, revision: string, state: string | null]

interface Snapshot {
  readonly revision: string
  readonly state: string | null
}

// A step that reaches Redis late is taken again, or its calls would be filed earlier than they are sent. The allowance
// grows with each try, so that a distant server still works.
const delayAllowedPerTry = 50_000
// Two clocks drift apart by well under a millisecond in this time.
const offsetLifetime = 5_000_000
const mostSnapshots = 1000

const localTime = (): number => Math.floor(performance.now() * 1000)

const evaluate = (redis: Redis, key: string, values: ReadonlyArray<string | number>): Promise<Reply> =>
  redis.evalsha(scriptHash, 1, key, ...values).catch((error: Error) => {
    if (!error.message.startsWith("NOSCRIPT")) throw error
    return redis.eval(script, 1, key, ...values)
  }) as Promise<Reply>

export const makeLimits = (send: Send): Service => {
  const snapshots = new Map<string, Snapshot>()
  // Redis's time less ours, counted from a send. So the estimate is never behind, and the script sees if it is ahead.
  let offset = { value: 0, measuredAt: Number.NEGATIVE_INFINITY }

  const exchange = (key: string, values: ReadonlyArray<string | number> = []) =>
    send(async (redis) => {
      const sentAt = localTime()
      const reply = await evaluate(redis, key, values)
      const value = reply[0] - sentAt
      const isOutdated = sentAt - offset.measuredAt > offsetLifetime / 2 || value - offset.value > delayAllowedPerTry
      if (isOutdated || value <= offset.value) offset = { value, measuredAt: sentAt }
      return reply
    })

  const recall = (key: string): Reply | undefined => {
    const snapshot = snapshots.get(key)
    if (snapshot === undefined || localTime() - offset.measuredAt > offsetLifetime) return undefined
    return [localTime() + offset.value, snapshot.revision, snapshot.state]
  }

  const parse = (key: string, state: string) =>
    Effect.try({
      try: (): unknown => JSON.parse(state),
      catch: () => ({ message: `Redis holds a damaged limit. Delete the key ${key}.`, isTransient: false })
    })

  return {
    modify: (name, step) =>
      Effect.gen(function* () {
        const key = toKey("limit", name)
        let seen = recall(key) ?? (yield* exchange(key))
        for (let tries = 1; ; tries++) {
          const [now, expected = "", stored = null] = seen
          const change = step(stored === null ? undefined : yield* parse(key, stored), now / 1000)
          const next = { revision: randomUUID(), state: JSON.stringify(change.state) }
          const keepFor = Math.min(Math.max(Math.ceil(change.keepFor), 1), Number.MAX_SAFE_INTEGER)
          const latest = now + delayAllowedPerTry * tries
          seen = yield* exchange(key, [expected, now, latest, next.revision, next.state, keepFor])
          if (seen.length > 1) continue
          if (snapshots.size >= mostSnapshots) snapshots.clear()
          snapshots.set(key, next)
          return change.result
        }
      }).pipe(Effect.mapError((fault) => new LimitStoreError(fault)))
  }
}
