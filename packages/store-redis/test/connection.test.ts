import { inspect } from "node:util"
import { afterAll, assert, beforeAll, it } from "@effect/vitest"
import { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as RedisStore from "@tidegate/store-redis/RedisStore"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import { Redis } from "ioredis"
import { hasOpenssl, makeCertificate } from "../../../test-support/certificates.ts"
import { describeIf } from "../../../test-support/needs.ts"
import { listen } from "../../../test-support/network.ts"
import { hasRedis, password, startRedis } from "../../../test-support/servers.ts"

const write = (url) =>
  Effect.flatMap(LimitStore, (store) => store.modify("a", () => ({ result: "done", state: 1, keepFor: 60_000 }))).pipe(
    Effect.provide(RedisStore.layerConfig()),
    Effect.withConfigProvider(ConfigProvider.fromJson({ TIDEGATE_REDIS_URL: url }))
  )

const refuses = (url, cause, isTransient = false) =>
  Effect.map(Effect.flip(write(url)), (error) => {
    assert.match(error.message, cause)
    assert.equal(error.isTransient, isTransient)
    assert.notInclude(inspect(error), password)
  })

describeIf(hasRedis && hasOpenssl, "redis-server and openssl", "connecting to Redis", () => {
  let [tls, plain, secure, admin] = []
  beforeAll(async () => {
    tls = makeCertificate()
    plain = await startRedis()
    secure = await startRedis(tls)
    admin = new Redis(plain.url)
  })
  afterAll(() => Promise.all([admin?.disconnect(), plain?.dispose(), secure?.dispose()]))

  const userWith = (rules) =>
    Effect.as(
      Effect.promise(() => admin.acl("SETUSER", "app", "reset", "on", `>${password}`, ...rules.split(" "))),
      plain.url.replace("//", "//app")
    )

  it.live("never falls back to database 0", () =>
    Effect.gen(function* () {
      yield* refuses(`${plain.url}/99`, /no database of that number/)
      yield* refuses(`${yield* userWith("~* +@all -select")}/2`, /\+select/)
      yield* refuses(`${plain.url.replace(password, "wrong")}/2`, /refused the user or the password/)
      assert.equal(yield* write(` ${plain.url}/2\r`), "done")
      for (const typed of [`"${plain.url}"`, `${plain.url}/2 # shared`]) {
        assert.include((yield* Effect.flip(write(typed))).message, "quotes or a comment")
      }
      assert.isEmpty(yield* Effect.promise(() => admin.keys("*")))
    })
  )

  it.live("names what an ACL lacks, and works with the rules that it names", () =>
    Effect.gen(function* () {
      yield* refuses(yield* userWith("~* +@all -@scripting"), /run scripts.*\+@scripting/)
      yield* refuses(yield* userWith("~other:* +@all"), /~tidegate:\*/)
      yield* refuses(yield* userWith("~* +@all -time"), /\+time/)
      assert.equal(
        yield* write(`${yield* userWith("~tidegate:* +@read +@write +@scripting +time +select +info")}/3`),
        "done"
      )
    })
  )

  it.live("names an untrusted certificate, and a wrong scheme", () =>
    Effect.gen(function* () {
      yield* refuses(secure.url, /not trusted.*NODE_EXTRA_CA_CERTS/)
      yield* refuses(secure.url.replace("rediss", "redis"), /rediss:\/\//, true)
      yield* refuses(plain.url.replace("redis", "rediss"), /redis:\/\//, true)
    })
  )

  it.live("sends the host's name in the handshake", () =>
    Effect.gen(function* () {
      const names = []
      const { server, port, close } = yield* Effect.promise(() => listen(() => {}, tls))
      server.on("tlsClientError", (_, socket) => names.push(socket.servername))
      yield* refuses(`rediss://localhost:${port}`, /not trusted/)
      yield* Effect.repeat(Effect.sleep(5), { until: () => names.length > 0 })
      yield* Effect.promise(close)
      assert.equal(names[0], "localhost")
    })
  )
})
