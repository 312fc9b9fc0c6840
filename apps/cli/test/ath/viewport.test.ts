import * as FastCheck from "effect/FastCheck"
import { describe, expect, it } from "vitest"
import { frameOf, scrolled } from "../../src/ath/viewport.ts"

const tableOf = (length: number) => ["Token  From ATH", ...Array.from({ length }, (_, n) => `Coin ${n}`)]

describe("a watched table", () => {
  it("starts at its top, keeps its header, and scrolls to its end", () => {
    const content = { table: tableOf(40), messages: ["Next refresh in 2 s."], status: "" }
    const top = frameOf(content, 0, 80, 24)
    expect([top.lines.length, top.lines[1], top.lines.at(-1)]).toEqual([
      24,
      "Coin 0",
      expect.stringMatching(/^Lines 1-21 of 40/)
    ])
    const end = frameOf(content, scrolled(top, "end"), 80, 24)
    expect([end.lines[0], ...end.lines.slice(-3, -1)]).toEqual(["Token  From ATH", "Coin 39", "Next refresh in 2 s."])
    expect(["up", "pageup", "x"].map((key) => frameOf(content, scrolled(end, key), 80, 24).offset)).toEqual([18, 0, 19])
  })

  it("fits any height, and every row can be reached", () => {
    const sizes = [FastCheck.nat(60), FastCheck.nat(20), FastCheck.integer({ min: 4, max: 50 })]
    FastCheck.assert(
      FastCheck.property(...sizes, (rows, said, height) => {
        const content = { table: tableOf(rows), messages: Array(said).fill("word ".repeat(30)), status: "" }
        const frames = [frameOf(content, 0, 80, height)]
        while (frames.length <= rows) frames.push(frameOf(content, scrolled(frames.at(-1), "space"), 80, height))
        const seen = new Set(frames.flatMap(({ lines }) => lines))
        return frames.every(({ lines }) => lines.length <= height) && content.table.every((line) => seen.has(line))
      }),
      { seed: 1, numRuns: 50 }
    )
  })
})
