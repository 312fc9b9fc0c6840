import { assert, it } from "@effect/vitest"
import { Json, Nanos, Schemas } from "@tidegate/ticksupply"
import * as Either from "effect/Either"
import * as FastCheck from "effect/FastCheck"
import * as Schema from "effect/Schema"

it.each([
  [1704067200123456789n, 1704067200123456789n],
  ["1704067200123456789", 1704067200123456789n],
  ["2024-01-01T00:00:00.123456789Z", 1704067200123456789n],
  ["2024-01-01t02:00:00.1234+02:00", 1704067200123400000n],
  ["2024-01-01 00:01Z", 1704067260000000000n],
  ["2024-01-01", 1704067200000000000n],
  [new Date("2024-01-01T00:00:00.123Z"), 1704067200123000000n]
])("reads %s", (input, nanos) => assert.deepEqual(Nanos.parse(input), Either.right(nanos)))

it.each([
  [Number(1704067200123456789n), /number cannot hold/],
  [1704067200000, /number cannot hold/],
  ["2024-01-01T00:00:00", /no time zone/],
  ["2024-02-30", /not in the calendar/],
  ["2024-01-01T24:00:00Z", /not in the calendar/],
  ["2024-01-01T00:00:00.1234567891Z", /not a time/],
  ["", /not a time/],
  [new Date(Number.NaN), /not a time/],
  [-1n, /out of range/],
  [2n ** 63n, /out of range/]
])("refuses %s", (input, message) => assert.match(Either.getOrThrow(Either.flip(Nanos.parse(input))), message))

it("keeps every digit through ISO text, and through JSON as an integer or a string", () => {
  const decode = Schema.decodeUnknownSync(Schemas.ExportJob)
  FastCheck.assert(
    FastCheck.property(FastCheck.bigInt(0n, 2n ** 63n - 1n), (nanos) => {
      assert.deepEqual(Nanos.parse(Nanos.toIso(nanos)), Either.right(nanos))
      const job = decode(Json.parse(`{"id":"e","status":"new","start_time":${nanos},"end_time":"${nanos}"}`))
      assert.deepEqual([job.start_time, job.end_time], [nanos, nanos])
      assert.include(Json.stringify(job), `"end_time":${nanos}`)
    }),
    { seed: 1, numRuns: 500 }
  )
})

it("refuses an answer whose time has already lost digits", () => {
  assert.isTrue(Either.isLeft(Schema.decodeUnknownEither(Schemas.ExportJob)({ id: "e", status: "", end_time: 1.7e18 })))
})
