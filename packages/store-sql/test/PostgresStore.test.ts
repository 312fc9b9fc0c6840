import { once } from "node:events"
import { createServer } from "node:net"
import { inspect } from "node:util"
import * as PgClient from "@effect/sql-pg/PgClient"
import { afterAll, assert, beforeAll, it } from "@effect/vitest"
import { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { describeIf } from "../../../test-support/needs.ts"
import { hasPostgres, password, type Server, startPostgres } from "../../../test-support/servers.ts"

const at = (url, effect = Effect.void) =>
  Effect.withConfigProvider(
    Effect.provide(effect, SqlStore.layerConfig()),
    ConfigProvider.fromJson({ TIDEGATE_DATABASE_URL: url })
  )

const refuses = (url, cause, isTransient = false) =>
  Effect.map(Effect.flip(at(url)), (error) => {
    assert.match(error.message, cause)
    assert.equal(error.isTransient, isTransient)
    assert.notInclude(inspect(error), password)
  })

it.live("refuses a malformed URL without repeating it", () =>
  Effect.forEach(
    [
      password,
      `mysql://u:${password}@127.0.0.1`,
      `postgres://u:${password}#@127.0.0.1`,
      `postgres://127.0.0.1:1/${password}@h/d`
    ],
    (url) => refuses(url, /not a PostgreSQL URL/)
  )
)

it.live("names the quotes or the comment around a setting", () =>
  Effect.gen(function* () {
    const url = `postgres://u:${password}@127.0.0.1:1/d`
    for (const typed of [`"${url}"`, `${url} # ours`]) yield* refuses(typed, /quotes or a comment/)
    const error = yield* Effect.flip(ConfigProvider.fromJson({ TIDEGATE_HOME: '"/data"' }).load(SqlStore.home))
    assert.include(error.message, "quotes or a comment")
  })
)

it.live("explains a server that hangs up", () =>
  Effect.gen(function* () {
    const rude = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1")
    yield* Effect.promise(() => once(rude, "listening"))
    yield* refuses(`postgres://u:${password}@127.0.0.1:${rude.address().port}/d`, /cannot be reached/, true)
    rude.close()
  })
)

describeIf(hasPostgres, "PostgreSQL (initdb and postgres)", "PostgreSQL", () => {
  let server: Server
  beforeAll(async () => {
    server = await startPostgres()
  })
  afterAll(() => server?.dispose())
  const run = (statement) =>
    Effect.provide(
      Effect.flatMap(PgClient.PgClient, (sql) => sql.unsafe(statement)),
      PgClient.layer({ url: Redacted.make(server.url) })
    )

  it.live("lets many create the tables at once, beside another program's", () =>
    Effect.gen(function* () {
      yield* run("CREATE TABLE notes (text TEXT)")
      yield* Effect.replicateEffect(at(server.url), 6, { concurrency: 6 })
      assert.deepEqual(yield* run("SELECT version FROM tidegate_format"), [{ version: 1 }])
    })
  )

  it.effect("goes by the database's clock", () =>
    Effect.gen(function* () {
      const time = Effect.flatMap(LimitStore, (store) =>
        store.modify("a", (_, now) => ({ result: now, state: 0, keepFor: 1 }))
      )
      assert.closeTo(yield* at(server.url, time), Date.now(), 60_000)
    })
  )

  it.live("names the cause of a refusal, and never the password", () =>
    Effect.gen(function* () {
      yield* refuses(server.url.replace(password, `${password}2`), /refused the user or the password/)
      yield* refuses(server.url.replace(`:${password}`, ""), /password/)
      yield* refuses(`${server.url}2`, /no database of that name/)
      yield* refuses(`${server.url}?options=-c%20default_transaction_read_only%3Don`, /cannot be written/)
      yield* run("INSERT INTO tidegate_format VALUES (99)")
      yield* refuses(server.url, /format 99/)
      yield* Effect.promise(() => server.stop())
      yield* refuses(server.url, /ECONNREFUSED/, true)
    })
  )
})
