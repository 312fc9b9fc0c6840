import * as Fs from "node:fs"
import { join } from "node:path"
import { parse } from "csv-parse/sync"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import { describe, expect, it } from "vitest"
import { indent } from "../src/get/indent.ts"
import { readText } from "../src/shared/input/lines.ts"
import { csvLines } from "../src/shared/output/csv.ts"
import { withOutput } from "../src/shared/output/output.ts"
import { table } from "../src/shared/output/table.ts"
import { duration, safe, safeJson } from "../src/shared/terminal/text.ts"
import { tempFolder } from "./cli.ts"

const read = (content: Uint8Array | string, options = {}) => {
  const path = join(tempFolder(), "input")
  Fs.writeFileSync(path, content)
  return Effect.runPromise(
    Effect.catchAll(readText(path, { maxBytes: 1e6, ...options }), ({ message }) => Effect.succeed(message))
  )
}

describe("input", () => {
  const text = "id é€\n\nlast\n"
  const utf16 = (value: string) => Buffer.from(value, "utf16le")

  it.each([
    ["UTF-8 with a mark", `\ufeff${text}`],
    ["UTF-16", utf16(`\ufeff${text}`)],
    ["UTF-16 without a mark", utf16(text)],
    ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
    ["Windows line ends", text.replaceAll("\n", "\r\n")],
    ["old Mac line ends", text.replaceAll("\n", "\r")],
    ["no last line end", text.trimEnd()]
  ])("reads %s", async (_, content) => {
    expect(await read(content)).toBe(text)
  })

  it("does not guess a code page, and reads one that is named", async () => {
    const content = Buffer.from("one\ncaf\xe9 \x80\n", "latin1")
    expect(await read(content)).toMatch(/^Line 2 of .* --encoding windows-1252/)
    expect(await read(content, { encoding: "windows-1252" })).toBe("one\ncafé €\n")
  })

  it("joins a line end or a character that two reads divide", async () => {
    const filler = "x".repeat(65_535)
    expect(await read(`${filler}\r\nnext`)).toBe(`${filler}\nnext\n`)
    expect(await read(`${filler}€`)).toBe(`${filler}€\n`)
  })

  it("states its limits", async () => {
    expect(await read("x".repeat(2000), { maxBytes: 1000 })).toContain("larger than 1.0 kB")
    expect(await read("ok\ntoo long", { maxLineLength: 5 })).toMatch(/^Line 2 .* longer than 5/)
  })
})

describe("output files", () => {
  it("keeps the old file, and leaves nothing else, where the work fails", async () => {
    const folder = tempFolder()
    const path = join(folder, "out")
    Fs.writeFileSync(path, "old")
    await Effect.runPromiseExit(withOutput(path, ({ write }) => Effect.zipRight(write("new"), Effect.fail("broken"))))
    expect([Fs.readdirSync(folder), Fs.readFileSync(path, "utf8")]).toEqual([["out"], "old"])
  })

  it("makes missing folders, and writes through a link with the file's own mode", async () => {
    const folder = tempFolder()
    const [path, link] = [join(folder, "a/b/out"), join(folder, "link")]
    await Effect.runPromise(withOutput(path, ({ write }) => write("first")))
    Fs.chmodSync(path, 0o600)
    Fs.symlinkSync(path, link)
    await Effect.runPromise(withOutput(link, ({ write }) => write("second")))
    expect([Fs.readFileSync(path, "utf8"), Fs.statSync(path).mode & 0o777]).toEqual(["second", 0o600])
  })

  it("refuses a folder before any work", async () => {
    const error = await Effect.runPromise(Effect.flip(withOutput(tempFolder(), () => Effect.die("ran"))))
    expect(error).toMatchObject({ exitStatus: 2, message: expect.stringContaining("it is a folder") })
  })
})

describe("text", () => {
  it("defuses formulas in CSV, and leaves numbers and gaps alone", () => {
    expect(parse(csvLines([["=1+1", " @x", -1.5, null, 'a,"b"\n', "\x1b[2J"]]))).toEqual([
      ["'=1+1", "' @x", "-1.5", "", 'a,"b"\n', "\ufffd[2J"]
    ])
  })

  it("lets no control code through, and changes no JSON value", () => {
    const anyText = FastCheck.string({ unit: FastCheck.constantFrom(...'a"\\,:{] \n\x1b\x7f\x9b\u202e😀') })
    const property = FastCheck.property(anyText, FastCheck.jsonValue(), (text, value) => {
      const json = JSON.stringify({ [text]: [text, value] })
      expect(safe(text) + safeJson(json)).not.toMatch(/[\p{Cc}\u202e]/u)
      expect(JSON.parse(safeJson(json))).toEqual(JSON.parse(json))
      expect(indent(json)).toBe(JSON.stringify(JSON.parse(json), null, 2))
    })
    FastCheck.assert(property, { seed: 1 })
  })

  it("aligns a table by width on screen", () => {
    const columns = [{ title: "Name" }, { title: "N", align: "right" as const }]
    expect(table(columns, [["比特币", "10"]])).toBe("Name     N\n比特币  10\n")
  })

  it("writes lengths of time", () => {
    const lengths = [250, 1500, 59_700, 200_000, 7_199_000, 277_403_000]
    expect(lengths.map(duration)).toEqual(["250 ms", "1.5 s", "1 min", "3 min 20 s", "2 h", "3 d 5 h"])
  })
})
