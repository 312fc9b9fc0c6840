import { assert, describe, it } from "@effect/vitest"
import { cyclesIn } from "../src/cycles.ts"
import { lossesOf } from "../src/losses.ts"

describe("the check of the released surface", () => {
  const released = `## Client
export interface Options {
  readonly ttl?: number | undefined;
}
export interface Reply {
  readonly ttl?: number | undefined;
}
export type Status = "ok" | "error";
export { Spent } from "./internal/errors.ts";
export declare class Spent {
}
schema Coin = { id: string, rank?: number | null }
tidegate ath [TOKEN...] [FLAGS]
  --format FORMAT: table, json
  --reverse`

  it.each([
    ["a field", "  readonly ttl?: number | undefined;\n", ""],
    ["a field's being optional", "ttl?", "ttl"],
    ["a module", "## Client", "## Api"],
    ["an export", "export declare class Spent {\n}\n", ""],
    ["the export of a private declaration", 'export { Spent } from "./internal/errors.ts";\n', ""],
    ["the word export", "export interface Reply", "interface Reply"],
    ["a schema's field", ", rank?: number | null", ""],
    ["a closed union", '"error"', '"error" | "stale"'],
    ["a flag", "\n  --reverse", ""],
    ["a flag's choice", "table, json", "table, csv"]
  ])("fails on the loss of %s", (_, before, after) => {
    assert.isNotEmpty(lossesOf(released, released.replace(before, after)))
  })

  it.each([
    ["a new field", "export interface Reply {\n", "export interface Reply {\n  readonly age: number;\n"],
    ["a type parameter", "Options {", "Options<E = unknown> {"],
    ["a private file that moved", "internal/errors.ts", "internal/failing/errors.ts"],
    [
      "a schema that outgrew its line",
      "{ id: string, rank?: number | null }",
      "{\n  id: string\n  a?: 1\n  rank?: number | null\n}"
    ],
    ["a new choice", "table, json", "table, csv, json"]
  ])("allows %s", (_, before, after) => {
    assert.deepStrictEqual(lossesOf(released, released.replace(before, after)), [])
  })
})

describe("the check of the released surface, where a type has got a name", () => {
  const released = `## Client
export interface Extras {
  readonly price: (params: Common & {
    readonly id: string;
    readonly day?: string;
  }) => Price;
}
tickers(): Array<Ticker>`
  const current = `## Client
export interface Extras {
  readonly price: (params: Params.LookupPrice) => Price;
}
tickers({ page?: number }): Array<Ticker>

## Params
export type LookupPrice = Common & {
  readonly id: string;
  readonly day?: string;
};`

  it("sees through the name, and lets a route gain its first parameter", () => {
    assert.deepStrictEqual(lossesOf(released, current), [])
  })

  it.each([
    ["a field", "  readonly id: string;\n", ""],
    ["a field's being optional", "day?", "day"],
    ["a field's type", "id: string", "id: number"],
    ["a part", "Common & ", ""],
    ["the route's answer", "Array<Ticker>", "Ticker"]
  ])("still fails on the loss of %s", (_, before, after) => {
    assert.isNotEmpty(lossesOf(released, current.replace(before, after)))
  })
})

describe("the check of cycles", () => {
  it("names a cycle, and not two ways to one file", () => {
    const imports = { a: ["b", "c"], b: ["d"], c: ["d"] }
    assert.deepStrictEqual(cyclesIn(new Map(Object.entries(imports))), [])
    assert.deepStrictEqual(cyclesIn(new Map(Object.entries({ ...imports, d: ["b"] }))), [["b", "d", "b"]])
  })
})
