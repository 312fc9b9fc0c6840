import { assert, it } from "@effect/vitest"
import * as Json from "@tidegate/http-client/Json"
import * as FastCheck from "effect/FastCheck"

const unsafe = FastCheck.oneof(FastCheck.bigInt(2n ** 53n, 2n ** 80n), FastCheck.bigInt(-(2n ** 80n), -(2n ** 53n)))
const tricky = FastCheck.constantFrom(
  "[12345678901234567890]",
  '\\",12345678901234567890,',
  "\\",
  2 ** 53 - 1,
  0.1 + 0.2
)

it("reads back what it wrote, and leaves digits inside strings alone", () => {
  const value = FastCheck.array(FastCheck.oneof(unsafe, tricky, FastCheck.string(), FastCheck.record({ at: unsafe })))
  FastCheck.assert(
    FastCheck.property(value, FastCheck.constantFrom(0, 2), (given, indent) => {
      assert.deepEqual(Json.parse(Json.stringify(given, indent)), given)
    }),
    { seed: 1 }
  )
})

it("keeps more integers than it joins at a time", () => {
  const times = Array.from({ length: 10_000 }, (_, index) => 2n ** 60n + BigInt(index))
  assert.deepEqual(Json.parse(`[${times}]`), times)
})

it("takes __proto__ for a field like any other", () => {
  const parsed = Json.parse('{"__proto__":{"at":12345678901234567890}}')
  assert.deepEqual(Object.entries(parsed as object), [["__proto__", { at: 12345678901234567890n }]])
})

it.each(["[12345678901234567890,]", "[012345678901234567890]", '{"a":12345678901234567890,12345678901234567890:1}'])(
  "refuses %s",
  (text) => assert.throws(() => Json.parse(text), SyntaxError)
)
