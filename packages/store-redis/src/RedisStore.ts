/**
 * Limits and a cache tier in Redis, so that many machines share one key. While Redis is away the cache is bypassed and
 * the limiter holds its calls; both come back by themselves.
 */
import { SharedTier } from "@tidegate/cache/CacheStore"
import { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import { makeCache } from "./internal/cache.ts"
import { connect } from "./internal/connection.ts"
import { makeLimits } from "./internal/limits.ts"

/** Where Redis is. */
export interface Options {
  /** `redis://user:password@host:6379/0`, or `rediss://` for TLS. Only the host is required. */
  readonly url: Redacted.Redacted
}

const setting = "TIDEGATE_REDIS_URL"

const parse = (text: string): URL | undefined => {
  try {
    const url = new URL(text)
    decodeURIComponent(url.username + url.password)
    // Anything else after the host is most likely the rest of a password that was not encoded.
    const isWhole = /^\/?\d*$/.test(url.pathname) && !`${url.search}${url.hash}`.includes("@")
    return /^rediss?:$/.test(url.protocol) && url.host !== "" && isWhole ? url : undefined
  } catch {
    return undefined
  }
}

/** Both stores. Only a malformed URL fails the layer: Redis may be away when it starts. */
export const layer = (options: Options): Layer.Layer<LimitStore | SharedTier, ConfigError.ConfigError> =>
  Layer.scopedContext(
    Effect.gen(function* () {
      const text = Redacted.value(options.url).trim()
      if (/^["'“‘]|\s#/.test(text)) {
        return yield* Effect.fail(
          ConfigError.InvalidData([setting], "It has quotes or a comment around it. Remove them.")
        )
      }
      const url = parse(text)
      if (url === undefined) {
        const remedy = "Write it as redis://user:password@host:6379/0, with special characters percent-encoded."
        return yield* Effect.fail(ConfigError.InvalidData([setting], `This is not a Redis URL. ${remedy}`))
      }
      const send = yield* connect(url)
      return Context.add(Context.make(LimitStore, makeLimits(send)), SharedTier, makeCache(send))
    })
  )

/** {@link layer} for `TIDEGATE_REDIS_URL`, which must be set. */
export const layerConfig = (): Layer.Layer<LimitStore | SharedTier, ConfigError.ConfigError> =>
  Layer.unwrapEffect(Effect.map(Config.redacted(setting), (url) => layer({ url })))
