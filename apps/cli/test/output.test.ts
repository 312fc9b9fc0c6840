import { spawnSync } from "node:child_process"
import * as Fs from "node:fs"
import { join } from "node:path"
import { gunzipSync, gzipSync } from "node:zlib"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import { describe, expect, it } from "vitest"
import { makeCarryOver } from "../src/shared/output/carryOver.ts"
import { checkDestination } from "../src/shared/output/destination.ts"
import { earlierLines } from "../src/shared/output/earlier.ts"
import { withOutput } from "../src/shared/output/output.ts"
import { entry, serve, tempFolder, tidegate } from "./cli.ts"

const run = async (effect, home = tempFolder()) => {
  const logs: Array<string> = []
  const result = await Effect.scoped(effect).pipe(
    Effect.catchAll(({ message }) => Effect.succeed(message)),
    Effect.provide(
      Logger.replace(
        Logger.defaultLogger,
        Logger.make(({ message }) => logs.push(String(message)))
      )
    ),
    Effect.withConfigProvider(ConfigProvider.fromJson({ TIDEGATE_HOME: home })),
    Effect.runPromise
  )
  return { result, logs }
}

const formats = ["csv", "json", "jsonl"] as const

describe("the destination", () => {
  it.each([
    ["p.JSON", "json"],
    ["p.ndjson.gz", "jsonl"],
    ["p.gz", "csv"],
    ["prices", "csv"],
    ["prices.txt", "csv"],
    ["prices.2026-01-31", "csv"],
    ["x.xlsx/prices", "csv"],
    ["x.xlsx", expect.stringMatching(/cannot write xlsx.* \.csv or \.json or \.jsonl/)],
    ["p.csv.zip", expect.stringContaining("cannot write zip")],
    ["p.html.gz", expect.stringContaining("cannot write html")]
  ])("reads the ending of %s", async (out, format) => {
    expect(await run(checkDestination({ out, formats }))).toEqual({ result: format, logs: [] })
  })

  it("lets --format outrank the ending, with a warning", async () => {
    expect(await run(checkDestination({ out: "p.csv", format: "json", formats }))).toEqual({
      result: "json",
      logs: [expect.stringContaining("its name says csv")]
    })
  })

  it("is never an input or the store, under any name", async () => {
    const home = tempFolder()
    const at = (name: string) => join(home, name)
    Fs.writeFileSync(at("in"), "x")
    Fs.symlinkSync(at("in"), at("soft"))
    Fs.linkSync(at("in"), at("hard"))
    Fs.symlinkSync(home, at("folder"))
    for (const name of ["in", "soft", "hard", "folder/in", "tidegate.db", "folder/sandbox.db-wal"]) {
      const { result } = await run(
        checkDestination({ out: at(name), format: "csv", formats, inputs: [at("in")] }),
        home
      )
      expect(result, name).toMatch(/^--out would overwrite/)
    }
    expect((await run(checkDestination({ out: at("other"), formats, inputs: [at("in")] }), home)).result).toBe("csv")
  })
})

describe("redirection", () => {
  it.each([
    ["--file - --out list < list", "the file on standard input"],
    ["--file list >> list", "Standard output would overwrite"]
  ])("is refused in %s", (flags, problem) => {
    const home = tempFolder()
    Fs.writeFileSync(join(home, "list"), "bitcoin\n")
    const script = `"$0" "$1" history --sandbox --days 1 ${flags}`
    const { status, stderr } = spawnSync("/bin/sh", ["-c", script, process.execPath, entry], {
      cwd: home,
      env: { TIDEGATE_HOME: home },
      encoding: "utf8"
    })
    expect([status, stderr, Fs.readFileSync(join(home, "list"), "utf8")]).toEqual([
      2,
      expect.stringContaining(problem),
      "bitcoin\n"
    ])
  })
})

describe("carrying rows over", () => {
  const keyOf = (line: string) => (JSON.parse(line).ok ? JSON.parse(line).id : null)
  const line = (id: string, ok = true) => JSON.stringify({ id, ok })
  const replace = (path: string, failed: ReadonlyArray<string>, options = {}) =>
    run(
      withOutput(
        path,
        Effect.fnUntraced(function* (output) {
          const carry = yield* makeCarryOver(earlierLines(output.earlier, keyOf), "call")
          yield* output.write(`${line("new")}\n`)
          for (const id of failed) for (const row of yield* carry.rowsFor(id)) yield* output.write(`${row}\n`)
          yield* carry.commit(output)
        }),
        options
      )
    )

  it("takes the data of failed keys from a compressed file, wherever its lines are", async () => {
    const path = join(tempFolder(), "out.jsonl.gz")
    Fs.writeFileSync(path, gzipSync(`\ufeff${[line("é"), line("b"), line("é"), line("c", false)].join("\r\n")}`))
    const { logs } = await replace(path, ["é", "c", "d"])
    expect(gunzipSync(Fs.readFileSync(path)).toString()).toBe(`${[line("new"), line("é"), line("é")].join("\n")}\n`)
    expect(logs).toEqual([expect.stringContaining("For 1 call without")])
  })

  it("reads back the JSON array that it wrote", async () => {
    const path = join(tempFolder(), "out.json")
    for (const _ of [1, 2, 3]) await replace(path, ["new"], { isJsonArray: true })
    expect(JSON.parse(Fs.readFileSync(path, "utf8"))).toEqual(Array(3).fill({ id: "new", ok: true }))
  })

  it.each([
    ["other text", "notes"],
    ["a cut archive", gzipSync(line("a")).subarray(0, 20)]
  ])("leaves %s alone after a failure, and says where the results are", async (_, content) => {
    const folder = tempFolder()
    const path = join(folder, "out.jsonl")
    Fs.writeFileSync(path, content)
    await replace(path, ["a"])
    const { logs } = await replace(path, ["a"])
    expect(Fs.readdirSync(folder).sort()).toEqual(["out.jsonl", "out.new-2.jsonl", "out.new.jsonl"])
    expect([Fs.readFileSync(path), logs]).toEqual([Buffer.from(content), [expect.stringContaining("out.new-2.jsonl")]])
    await replace(path, [])
    expect(Fs.readFileSync(path, "utf8")).toBe(`${line("new")}\n`)
  })
})

describe("get --out", () => {
  const markets = "/coins/markets?vs_currency=usd&per_page=3"

  it("writes pages as the array that .json promises, and keeps it against an empty answer", async () => {
    const home = tempFolder()
    const args = ["get", "coingecko", markets, "--pages", "1..2", "-o", "m.json.gz"]
    await tidegate(args, { home, env: (await serve()).env })
    const { env } = await serve({ faults: [{ kind: "reply", body: [], times: 2 }] })
    const { status, stderr } = await tidegate(args, { home, env })
    expect(JSON.parse(gunzipSync(Fs.readFileSync(join(home, "m.json.gz"))).toString())).toHaveLength(6)
    expect([status, stderr]).toEqual([3, expect.stringMatching(/the answer is empty.* m\.new\.json\.gz/)])
  })

  it("refuses an ending that it cannot honour before any call", async () => {
    const { env, log } = await serve()
    expect([(await tidegate(["get", "coingecko", "/ping", "-o", "p.csv"], { env })).status, log()]).toEqual([2, []])
  })
})
