import { deflateRawSync } from "node:zlib"
import { zipSync } from "fflate"
import { describe, expect, it } from "vitest"
import { labels, read, refusal } from "./support.ts"
import { workbook } from "./workbook.ts"

describe("a workbook", () => {
  it("is read as a table or as a plain list", async () => {
    const rows = [
      ["My portfolio"],
      [],
      [null, "Date", "Coin", "Amount"],
      [null, new Date(0), " BTC ", 0.1],
      [null, new Date(0), "EUR", 5]
    ]
    expect(await read(workbook({ A: rows }))).toMatchObject({ tokens: ["BTC"], columns: ["Coin"] })
    expect(await labels(workbook({ Empty: [], A: [["Shiba Inu"], ["ETH"]] }))).toEqual(["Shiba Inu", "ETH"])
  })

  it("gives every sheet that has tokens, and names the others", async () => {
    const file = workbook({
      Cover: [["Hello"]],
      Spot: [["Symbol"], ["BTC"]],
      Earn: [
        ["Qty", "Asset"],
        [1, "SOL"]
      ]
    })
    expect(await labels(file)).toEqual(["BTC", "SOL"])
    expect((await read(file)).notices).toEqual([expect.stringMatching(/^sheet Cover: skipped/)])
  })

  it.each([
    ["an error value", workbook({ A: [["BTC"], ["#REF!"]] }), /^row 2: .*error value/],
    ["an address that became a number", workbook({ A: [["address"], [1.23e47]] }), /^row 2: .*spreadsheet/],
    ["a far cell", workbook({ A: '<row r="900000"><c r="XFD900000"><v>1</v></c></row>' }), /2,000,000 cells/],
    ["a far row", workbook({ A: '<row r="9000000000"/>' }), /2,000,000 cells/],
    ["half a file", workbook({ A: [["BTC"]] }).slice(0, 300), /damaged/],
    ["another archive", zipSync({ "a.csv": new Uint8Array(9) }), /an archive/],
    ["an .xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /Save it as .xlsx/]
  ])("is refused for %s", async (_, file, message) => {
    expect(await refusal(file)).toMatch(message)
  })

  it("is refused where it unpacks past the limit, whatever size it states", async () => {
    const [name, packed] = [Buffer.from("xl/workbook.xml"), deflateRawSync(Buffer.alloc(90_000_000))]
    const head = Buffer.alloc(30)
    head.writeUInt32LE(0x04034b50, 0)
    head.writeUInt16LE(8, 8)
    head.writeUInt32LE(packed.length, 18)
    head.writeUInt32LE(100, 22)
    head.writeUInt16LE(name.length, 26)
    expect(await refusal(Buffer.concat([head, name, packed]))).toMatch(/unpacks to more than 80 MB/)
  })
})
