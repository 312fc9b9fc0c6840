/**
 * Opens and tries each store by itself, so that one that is broken hides nothing else.
 */
import * as Setting from "@tidegate/http-client/unstable/Setting"
import { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { redisStores, sqlStores } from "../shared/session/stores.ts"
import { type Check, failed, ok } from "./check.ts"

interface Opened {
  readonly checks: ReadonlyArray<Check>
  /** The services of the stores that work. */
  readonly context: Context.Context<never>
}

/** A URL without its login and query. One that is malformed could have a password anywhere. */
const shown = (text: string): string => {
  const url = URL.canParse(text) ? new URL(text) : undefined
  const isPlain = url !== undefined && url.host !== "" && !`${url.pathname}${url.search}${url.hash}`.includes("@")
  return isPlain ? `${url.protocol}//${url.host}${url.pathname}` : "set"
}

const write = (context: Context.Context<LimitStore>) =>
  Context.get(context, LimitStore).modify("status", () => ({ result: undefined, state: 0, keepFor: 1 }))

const open = (name: string, settings: Check["settings"], layer: Layer.Layer<LimitStore, unknown>) =>
  Effect.match(Effect.tap(Layer.build(layer), write), {
    onSuccess: (context) => ({ check: { kind: "store", name, ...ok, settings } as const, context }),
    onFailure: (error) => ({
      check: { kind: "store", name, ...failed(error), settings } as const,
      context: Context.empty()
    })
  })

export const openStores = (flags: { readonly sandbox: boolean }): Effect.Effect<Opened, unknown, Scope.Scope> =>
  Effect.gen(function* () {
    const database = yield* Setting.text("TIDEGATE_DATABASE_URL")
    const redis = yield* Setting.text("TIDEGATE_REDIS_URL")
    const stores = [
      database === undefined
        ? open("sqlite", { TIDEGATE_HOME: yield* SqlStore.home }, sqlStores(flags))
        : open("postgres", { TIDEGATE_DATABASE_URL: shown(database) }, sqlStores(flags)),
      ...(redis === undefined ? [] : [open("redis", { TIDEGATE_REDIS_URL: shown(redis) }, redisStores)])
    ]
    const opened = yield* Effect.all(stores, { concurrency: "unbounded" })
    return {
      checks: opened.map(({ check }) => check),
      context: opened.reduce(
        (all, { context }) => Context.merge(all, context as Context.Context<never>),
        Context.empty()
      )
    }
  })
