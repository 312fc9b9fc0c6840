import { describe, expect, it } from "@effect/vitest"
import * as Table from "@tidegate/tokens/unstable/Table"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Stream from "effect/Stream"
import { workbook } from "./workbook.ts"

const cellsOf = (table) => Effect.map(Stream.runCollect(table.rows), (rows) => [...rows].map(({ cells }) => cells))

describe("a table", () => {
  it.effect("has its preamble, and its columns of assets, amounts and times", () =>
    Effect.gen(function* () {
      const table = yield* Table.read("Export\n\nBuy;Cur.;Sell;Cur.;Date\n0,5; BTC ;15.000,00;EUR;2026-01-15\n# end\n")
      expect(table).toMatchObject({
        preamble: [{ cells: ["Export"] }],
        separator: ";",
        assets: [1, 3],
        amounts: [0, 2],
        times: [4]
      })
      const rows = [["0,5", " BTC ", "15.000,00", "EUR", "2026-01-15"], ["# end"]]
      expect([yield* cellsOf(table), yield* cellsOf(table)]).toEqual([rows, rows])
    })
  )

  it.effect("gives a workbook's times without a zone", () =>
    Effect.gen(function* () {
      const table = yield* Table.read(
        workbook({
          A: [
            ["date", "asset", "amount"],
            [new Date("2026-01-15T12:00Z"), "BTC", 0.1]
          ]
        })
      )
      expect(yield* cellsOf(table)).toEqual([["2026-01-15T12:00:00", "BTC", "0.1"]])
    })
  )

  it.effect("keeps a workbook's midnight among times, and drops the noise of its numbers", () =>
    Effect.gen(function* () {
      const times = (...texts) => texts.map((text) => new Date(`${text}Z`))
      const rows = [
        [...times("2026-01-15T00:00", "2026-01-15T00:00", "1899-12-30T16:00"), "BTC", 0.1 + 0.2],
        [...times("2026-01-15T10:00:01", "2026-01-16T00:00", "1899-12-30T00:00"), "BTC", 1e-8]
      ]
      const table = yield* Table.read(workbook({ A: [["timestamp", "date", "time", "asset", "amount"], ...rows] }))
      expect(yield* cellsOf(table)).toEqual([
        ["2026-01-15T00:00:00", "2026-01-15", "16:00:00", "BTC", "0.3"],
        ["2026-01-15T10:00:01", "2026-01-16", "00:00:00", "BTC", "1e-8"]
      ])
    })
  )

  it.effect("says what kind each row is, and which token it names", () =>
    Effect.gen(function* () {
      const address = `0x${"a".repeat(40)}`
      const header = "symbol,chain,contract"
      const table = yield* Table.read([header, `X,base,${address}`, " BTC ,-,", "# end", header, "Total,,"].join("\n"))
      const rows = [...(yield* Stream.runCollect(table.rows))]
      expect(rows.map(({ kind }) => kind)).toEqual(["data", "data", "comment", "header", "total"])
      expect(yield* Effect.all(rows.slice(0, 2).map(table.tokenOf))).toEqual([
        { chain: "base", address },
        { symbol: "BTC" }
      ])
      expect((yield* Effect.flip(table.find("size", "--amount"))).message).toContain(
        "Give --amount a number from 1 to 3"
      )
    })
  )

  it.effect("fails at a fault far down, and at bytes that it would have to change", () =>
    Effect.gen(function* () {
      const table = yield* Table.read(`date,asset\n${"2026-01-01,BTC\n".repeat(9000)}2026-01-01,"BTC\n`)
      expect((yield* Effect.flip(cellsOf(table))).message).toMatch(/^line 9002: a quote/)
      const latin = Buffer.from("asset,note\nBTC,caf\xe9", "latin1")
      expect((yield* Effect.flip(Table.read(latin))).message).toMatch(/^line 2: .*--encoding/)
      expect(yield* cellsOf(yield* Table.read(latin, { encoding: "windows-1252" }))).toEqual([["BTC", "café"]])
    })
  )

  it("gives back any quoted cell as it was, across the pieces that it reads", async () => {
    const note = FastCheck.string({ unit: FastCheck.constantFrom(..."a1 ,;\"\n#/='é龍") }).map((text) => `x${text}`)
    await FastCheck.assert(
      FastCheck.asyncProperty(FastCheck.array(note, { minLength: 1 }), FastCheck.nat(60), async (notes, shift) => {
        const rows = ["x".repeat(65_460 + shift), ...notes].map((text) => ["BTC", text])
        const lines = rows.map(([asset, text], index) =>
          index === 0 ? `${asset},${text}` : `${asset},"${text.replaceAll('"', '""')}"`
        )
        const bytes = Buffer.from(["asset,note", ...lines].join("\r\n"))
        expect(await Effect.runPromise(Effect.flatMap(Table.read(bytes), cellsOf))).toEqual(rows)
      }),
      { seed: 1, numRuns: 60 }
    )
  })
})
