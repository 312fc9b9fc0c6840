import * as CacheStore from "@tidegate/cache/CacheStore"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import { Ticksupply } from "@tidegate/ticksupply"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { fastForward } from "../../../test-support/time.ts"

export const apiKey = "key_marker.secret"

export const collect = (stream) => Effect.map(Stream.runCollect(stream), (chunk) => [...chunk])

/** Runs `body` with a client on the sandbox. `stored` is all that its durable cache was ever told, or asked. */
export const withClient = (sandboxOptions, body, clientOptions = {}) =>
  Effect.gen(function* () {
    const stored = []
    const logs = []
    const memory = yield* CacheStore.makeMemory(1e9)
    const spied = (method) => (argument) =>
      Effect.suspend(() => stored.push(JSON.stringify(argument)) && method(argument))
    const store = { ...memory, get: spied(memory.get), set: spied(memory.set) }
    const context = Context.add(
      yield* Layer.build(Sandbox.layer({ providers: { ticksupply: sandboxOptions } })),
      CacheStore.DurableTier,
      store
    )
    const connect = Effect.provide(Ticksupply.make({ apiKey: Redacted.make(apiKey), ...clientOptions }), context)
    const sandbox = Context.get(context, Sandbox.Sandbox)
    const requests = Effect.map(sandbox.stats(), (stats) => stats.requests)
    const tools = { client: yield* connect, connect, sandbox, requests, store, stored, logs }
    const logger = Logger.make(({ logLevel, message }) => logs.push(`${logLevel.label} ${message}`))
    yield* Effect.gen(() => body(tools)).pipe(
      Effect.provide([Layer.succeedContext(context), Logger.replace(Logger.defaultLogger, logger)]),
      Logger.withMinimumLogLevel(LogLevel.Debug)
    )
  }).pipe(Effect.scoped)

/** The same under the TestClock, which starts in 2025 and runs as fast as it can. */
export const simulate = (sandboxOptions, body, clientOptions = {}) =>
  Effect.zipRight(TestClock.setTime(Date.UTC(2025, 0, 1)), fastForward(withClient(sandboxOptions, body, clientOptions)))
