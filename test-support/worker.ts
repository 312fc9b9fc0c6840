/**
 * One process of a job: numbered calls through the queue, the credits and the limiter, on the stores that the
 * environment names. It prints `waiting CAUSE` for each wait, and its results at the end.
 */
import * as Cache from "@tidegate/cache/Cache"
import * as CallQueue from "@tidegate/queue/CallQueue"
import * as Credits from "@tidegate/rate-limiter/Credits"
import * as RateLimiter from "@tidegate/rate-limiter/RateLimiter"
import * as RedisStore from "@tidegate/store-redis/RedisStore"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as LogLevel from "effect/LogLevel"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import type { Task } from "./workers.ts"

const { url, name, calls, policy, concurrency, cachedAs }: Task & { url: string } = JSON.parse(process.argv[2] ?? "")

const program = Effect.gen(function* () {
  const [queue, credits, limiter] = yield* Effect.all([CallQueue.CallQueue, Credits.Credits, RateLimiter.RateLimiter])
  const request: RateLimiter.Request = { key: "key", policy, onWait: ({ cause }) => Console.log(`waiting ${cause}`) }
  const call = (id: string) =>
    credits.run({ account: "account", credits: 1 }, (bill) =>
      limiter.run(request, () =>
        Effect.tap(
          Effect.promise(async () => (await fetch(`${url}/${id}`)).text()),
          bill
        )
      )
    )
  const cache = yield* Cache.make({ enabled: cachedAs !== undefined })
  const cached = (key: string) => {
    const load = () => Effect.map(call(key), (text) => ({ value: text, text }))
    return Effect.map(cache.through({ key, ttl: "1 hour", load, decode: Option.some }), ({ value }) => value)
  }
  const all = Stream.map(Stream.range(1, calls), (index) => ({
    id: `${index}`,
    run: cached(`${cachedAs ?? name}${index}`)
  }))
  const outcomes = queue.stream(all, { job: { name, schema: Schema.String }, ordered: true, concurrency })
  const results = yield* Stream.runCollect(Stream.mapEffect(outcomes, ({ result }) => result))
  yield* Console.log(`results ${[...results].join()}`)
})

program.pipe(
  Effect.provide(
    Layer.mergeAll(CallQueue.layer({ logLevel: LogLevel.None }), Credits.layer, RateLimiter.layer).pipe(
      Layer.provideMerge(process.env.TIDEGATE_REDIS_URL ? RedisStore.layerConfig() : Layer.empty),
      Layer.provideMerge(SqlStore.layerConfig())
    )
  ),
  Effect.runPromise
)
