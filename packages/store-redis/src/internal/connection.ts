/**
 * One connection that never queues: while Redis is away every command fails at once, and reconnecting goes on behind.
 */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { Redis } from "ioredis"

export interface Fault {
  readonly message: string
  readonly isTransient: boolean
}

export type Send = <A>(command: (redis: Redis) => Promise<A>) => Effect.Effect<A, Fault>

/** Another format would use other keys, so versions that share a server never misread each other. */
export const namespace = "tidegate:1:"

const longestSilence = 2000
const longestPause = 500

/** The server's own words are left out, since an error may quote its command and so the password. */
const explain = (host: string, cause: unknown): Fault => {
  const text = cause instanceof Error ? cause.message : ""
  const fault = (message: string, isTransient: boolean): Fault => ({
    message: `Redis at ${host} ${message}`,
    isTransient
  })
  if (/^(WRONGPASS|NOAUTH|NOPERM)/.test(text)) {
    return fault("refused the user or the password. Check TIDEGATE_REDIS_URL.", false)
  }
  if (/^WRONGTYPE/.test(text) || cause instanceof SyntaxError) {
    return fault(`holds something else under a ${namespace}* key. Delete that key, or use another database.`, false)
  }
  if (/^(OOM|MISCONF|READONLY)/.test(text)) return fault("is full or read-only, and takes no writes.", true)
  const code = /\bE[A-Z_]{4,}\b|^[A-Z]{3,}\b/.exec(text)?.[0] ?? "no answer"
  return fault(`cannot be reached (${code}). Start it, or check TIDEGATE_REDIS_URL.`, true)
}

export const connect = (url: URL): Effect.Effect<Send, never, Scope.Scope> =>
  Effect.gen(function* () {
    const redis = yield* Effect.acquireRelease(
      Effect.sync(
        () =>
          new Redis(url.href, {
            enableOfflineQueue: false,
            maxRetriesPerRequest: 0,
            autoResendUnfulfilledCommands: false,
            connectTimeout: longestSilence,
            commandTimeout: longestSilence,
            disconnectTimeout: 0,
            retryStrategy: (tries) => Math.min(tries * 50, longestPause),
            // After a failover the same address may lead to the new primary.
            reconnectOnError: (error) => error.message.startsWith("READONLY")
          })
      ),
      (opened) => Effect.sync(() => opened.disconnect())
    )
    let lastError: unknown
    redis.on("error", (error) => {
      lastError = error
    })
    redis.on("ready", () => {
      lastError = undefined
    })
    // Only the first attempt is waited for, whichever way it ends.
    yield* Effect.async<void>((resume) => {
      for (const event of ["ready", "error", "close"]) redis.once(event, () => resume(Effect.void))
    })

    return (command) =>
      Effect.suspend(() =>
        redis.status !== "ready"
          ? Effect.fail(explain(url.host, lastError))
          : Effect.tryPromise({
              try: () => command(redis),
              catch: (cause) => {
                // Dropping a silent connection spares the next commands the same wait.
                const isSilent = cause instanceof Error && cause.message.includes("timed out")
                if (isSilent && redis.status === "ready") redis.disconnect(true)
                return explain(url.host, cause)
              }
            })
      )
  })

/** Any string as part of a key, keeping its prefixes. Plain UTF-8 would merge halves of surrogate pairs. */
export const toKey = (kind: string, key: string): string => `${namespace}${kind}:${JSON.stringify(key).slice(1, -1)}`
