import { assert, describe, it } from "@effect/vitest"
import * as Setting from "@tidegate/http-client/unstable/Setting"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"

const load = (config, settings) => ConfigProvider.fromMap(new Map(Object.entries(settings))).load(config)

describe("Setting", () => {
  it("takes away any mix of what env files leave around a value", () => {
    const { constantFrom, stringMatching } = FastCheck
    const space = constantFrom("", " ", "\t", "\r", "\r\n", "\uFEFF", "\u200B", "\u00A0")
    const quotes = constantFrom(["", ""], ['"', '"'], ["'", "'"], ["“", "”"], ["'\"", "\"'"], ['\\"', '\\"'])
    const comment = constantFrom("", " # mine", '\t#it\'s "new"')
    const value = stringMatching(/^[a-z][\w:/@#%=,.-]{0,30}$/)
    FastCheck.assert(
      FastCheck.property(space, quotes, value, comment, space, (before, [open, close], inner, note, after) => {
        assert.strictEqual(Setting.clean(before + open + inner + close + note + after), inner)
      }),
      { seed: 1, numRuns: 500 }
    )
  })

  it.effect.each([
    ['"a # b"', "a # b"],
    ["team #2", "team #2"],
    ["/home/o'brien/my data", "/home/o'brien/my data"],
    ['"abc";', "abc"],
    ['A_KEY="abc"', "abc"],
    ["export A_KEY = a\u200Bbc\\r\\n", "abc"],
    ["C:\\data\\n", "C:\\data\\n"],
    ['""', undefined],
    [" # fill this in\r", undefined]
  ])("reads %j", ([typed, meant]) =>
    Effect.map(load(Setting.text("A_KEY"), { A_KEY: typed }), (value) => assert.strictEqual(value, meant))
  )

  it.effect("finds the first name of a file that has a byte-order mark", () =>
    Effect.map(load(Setting.text("A_KEY"), { "\uFEFFA_KEY": "abc" }), (key) => assert.strictEqual(key, "abc"))
  )

  it.each([
    ['"marker', "quote at one end"],
    ["marker\nB=2", "line break"],
    ["$(cat marker)", "expanded"],
    ["<marker>", "placeholder"]
  ])("names the mistake in %j, and does not show it", (typed, words) => {
    const problem = Setting.problemOf(Setting.clean(typed))
    assert.include(problem, words)
    assert.notInclude(problem, "marker")
  })

  it.effect("parses, and says what was expected", () =>
    Effect.gen(function* () {
      const count = Setting.parsed("COUNT", (value) => Number(value) || undefined, "a number")
      assert.strictEqual(yield* load(count, { COUNT: "'12'\r" }), 12)
      assert.isUndefined(yield* load(count, {}))
      assert.strictEqual((yield* Effect.flip(load(count, { COUNT: "x" }))).message, 'COUNT is "x". Set it to a number.')
    })
  )
})
