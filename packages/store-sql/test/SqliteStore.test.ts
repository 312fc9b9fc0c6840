import { execFileSync } from "node:child_process"
import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { assert, describe, it } from "@effect/vitest"
import { DurableTier } from "@tidegate/cache/CacheStore"
import { RecordStore } from "@tidegate/cache/RecordStore"
import { JobStore, keepFor } from "@tidegate/queue/JobStore"
import { CreditStore } from "@tidegate/rate-limiter/CreditStore"
import { LimitStore } from "@tidegate/rate-limiter/LimitStore"
import * as SqliteStore from "@tidegate/store-sql/SqliteStore"
import * as SqlStore from "@tidegate/store-sql/SqlStore"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/TestClock"
import Libsql from "libsql"
import { newFolder, newPath } from "./support.ts"

const format1 = readFileSync(new URL("fixtures/format-1.sql", import.meta.url), "utf8")
const at = (path, options = {}) => Effect.provide(SqliteStore.layer({ path, ...options }))
const entry = (key, value = "1", keepUntil = 1000) => ({ key, value, storedAt: 0, keepUntil })

const fileOf = (sql) => {
  const path = newPath()
  const database = new Libsql(path)
  database.exec(sql)
  database.close()
  return path
}
const rowsIn = (path, table) => new Libsql(path).prepare(`SELECT * FROM tidegate_${table}`).all().length

/** Runs the body of a generator in a process of its own, after a shell command, and gives its error. */
const errorInProcess = (path, setUp, body) => {
  const script = `import * as Effect from "effect/Effect"
    import { RecordStore } from "@tidegate/cache/RecordStore"
    import { layer } from "./src/SqliteStore.ts"
    process.on("SIGXFSZ", () => {})
    ${setUp.script ?? ""}
    const program = Effect.provide(Effect.gen(function* () { ${body} }), layer({ path: process.argv[1] }))
    console.log((await Effect.runPromise(Effect.flip(program))).message)`
  const node = [process.execPath, "--conditions=@tidegate/source", "--import", "tsx", "--input-type=module", "-e"]
  return execFileSync("sh", ["-c", `${setUp.shell ?? ":"}; exec "$@"`, "sh", ...node, script, path], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    encoding: "utf8"
  })
}

describe("opening a file", () => {
  it.effect("opens format 1 whole", () =>
    Effect.gen(function* () {
      const stored = yield* (yield* LimitStore).modify("example", (state) => ({ result: state, state, keepFor: 1 }))
      assert.deepEqual(stored, { version: 1, granted: 7 })
      assert.deepEqual(yield* (yield* CreditStore).list, [{ account: "example", month: "2027-01", credits: 120 }])
      assert.deepEqual(yield* (yield* DurableTier).get(["/ping"]), [
        { key: "/ping", value: "{}", etag: 'W/"1"', storedAt: 1_800_000_000_000, keepUntil: 1_800_003_600_000 }
      ])
      assert.sameMembers([...(yield* (yield* RecordStore).get(["high", "k".repeat(401)])).values()], ["a\0b", "long"])
      assert.equal(yield* (yield* (yield* JobStore).open("history")).get("bitcoin"), "[1,2]")
    }).pipe(at(fileOf(format1)), (test) => Effect.zipRight(TestClock.setTime(1_800_000_000_000), test))
  )

  it.effect("creates TIDEGATE_HOME for its owner alone, and takes an empty URL as none", () =>
    Effect.gen(function* () {
      const home = join(newFolder(), "new", "home")
      const settings = ConfigProvider.fromJson({ TIDEGATE_HOME: home, TIDEGATE_DATABASE_URL: "" })
      const modes = Effect.sync(() =>
        ["", ...readdirSync(home)].map((name) => `${name} ${(statSync(join(home, name)).mode & 0o777).toString(8)}`)
      )
      assert.sameMembers(
        yield* modes.pipe(Effect.provide(SqlStore.layerConfig()), Effect.withConfigProvider(settings)),
        [" 700", "tidegate.db 600", "tidegate.db-shm 600", "tidegate.db-wal 600"]
      )
    })
  )

  const overwritten = (path, change) => {
    writeFileSync(path, change(readFileSync(path)))
    return path
  }
  for (const [kind, make, cause] of [
    ["a text file", () => overwritten(fileOf(format1), () => "My notes.\n".repeat(200)), /not a database/],
    ["a cut file", () => overwritten(fileOf(format1), (bytes) => bytes.subarray(0, 9000)), /damaged/],
    [
      "a file with damaged pages",
      () => overwritten(fileOf(`PRAGMA journal_mode = WAL; ${format1}`), (bytes) => bytes.fill(7, 8192)),
      /damaged/
    ],
    ["another program's database", () => fileOf("CREATE TABLE notes (text)"), /did not make/],
    ["a newer format", () => fileOf(`${format1} INSERT INTO tidegate_format VALUES (99)`), /format 99.*Upgrade/]
  ]) {
    it.effect(`refuses ${kind}, and leaves it as it is`, () =>
      Effect.gen(function* () {
        const path = make()
        const before = readFileSync(path)
        const error = yield* Effect.flip(at(path)(Effect.void))
        assert.match(error.message, cause)
        assert.include(error.message, path)
        assert.isFalse(error.isTransient)
        assert.isTrue(before.equals(readFileSync(path)))
      })
    )
  }

  it.effect("explains a path that cannot be a file", () =>
    Effect.gen(function* () {
      for (const path of [newFolder(), join(fileOf(format1), "tidegate.db")]) {
        assert.include((yield* Effect.flip(at(path)(Effect.void))).message, "TIDEGATE_HOME")
      }
    })
  )

  it("explains a read-only file", () => {
    const path = fileOf(format1)
    for (const folder of [dirname(path), dirname(dirname(path))]) chmodSync(folder, 0o755)
    chmodSync(path, 0o444)
    // Root may write anything.
    assert.include(
      errorInProcess(path, { script: "if (process.getuid() === 0) process.setuid(65534)" }, ""),
      "cannot be written"
    )
  })

  it.effect("explains a file that cannot grow, and keeps what it held", () =>
    Effect.gen(function* () {
      const path = newPath()
      const fill = 'for (let key = 0; ; key++) yield* (yield* RecordStore).set([[String(key), "x".repeat(100_000)]])'
      assert.include(errorInProcess(path, { shell: "ulimit -f 4000" }, fill), "disk is full")
      assert.equal((yield* at(path)(Effect.flatMap(RecordStore, (store) => store.get(["0", "1"])))).size, 2)
    })
  )
})

describe("using a file", () => {
  it.live("waits for a lock without blocking, and commits afterwards", () => {
    const path = newPath()
    return Effect.gen(function* () {
      const other = new Libsql(path)
      other.exec("BEGIN IMMEDIATE")
      const writing = yield* Effect.fork((yield* RecordStore).set([["a", "1"]]))
      yield* Effect.sleep(30)
      other.exec("COMMIT")
      yield* Fiber.join(writing)
      assert.equal(rowsIn(path, "records"), 1)
    }).pipe(at(path))
  })

  it.effect("gives each of the writes that share a commit its own answer", () =>
    Effect.gen(function* () {
      const store = yield* CreditStore
      const add = (credits) => store.add({ account: `${credits}`, month: "2027-01", credits })
      assert.deepEqual(yield* Effect.forEach([1, 2, 3], add, { concurrency: 3 }), [1, 2, 3])
    }).pipe(at(newPath()))
  )

  it.effect("fails, and does not crash, once it is closed", () =>
    Effect.gen(function* () {
      const store = yield* at(newPath())(RecordStore)
      for (const use of [store.get(["a"]), store.set([["a", "1"]])])
        assert.include((yield* Effect.flip(use)).message, "closed")
    })
  )

  it.effect("leaves everything in the file itself when it closes", () =>
    Effect.gen(function* () {
      const [path, copy] = [newPath(), newPath()]
      yield* at(path)(Effect.flatMap(RecordStore, (store) => store.set([["a", "1"]])))
      copyFileSync(path, copy)
      assert.equal(rowsIn(copy, "records"), 1)
    })
  )

  it.effect("prunes what has expired, but never a record or a count", () =>
    Effect.gen(function* () {
      const path = fileOf(format1)
      yield* TestClock.setTime(1_800_000_000_001 + keepFor)
      yield* at(path)(Effect.flatMap(DurableTier, (tier) => tier.removePrefix("none")))
      assert.deepEqual(
        ["limits", "cache", "runs", "results", "records", "credits"].map((table) => rowsIn(path, table)),
        [0, 0, 0, 0, 2, 1]
      )
    })
  )

  it.effect("bounds the cache, keeps what lasts longest, and gives space back when cleared", () => {
    const path = newPath()
    const size = () => {
      new Libsql(path).exec("PRAGMA wal_checkpoint(TRUNCATE)")
      return statSync(path).size
    }
    return Effect.gen(function* () {
      const [tier, records] = yield* Effect.all([DurableTier, RecordStore])
      yield* records.set([["high", "1"]])
      yield* tier.set([entry("catalogue", "1", 9000)])
      for (let key = 0; key < 400; key++) yield* tier.set([entry(`${key}`, "x".repeat(50_000))])
      assert.isTrue(size() > 4_000_000 && size() < 6_000_000, `${size()}`)
      assert.lengthOf(yield* tier.get(["catalogue"]), 1)
      yield* tier.removePrefix("")
      assert.isBelow(size(), 1_300_000)
      assert.equal((yield* records.get(["high"])).size, 1)
    }).pipe(at(path, { maxCacheBytes: 5_000_000 }))
  })
})
