import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { assert, describe, it } from "@effect/vitest"
import { Birdeye } from "@tidegate/birdeye"
import { CoinGecko } from "@tidegate/coingecko"
import { Coinranking } from "@tidegate/coinranking"
import { DexScreener } from "@tidegate/dexscreener"
import { GeckoTerminal } from "@tidegate/geckoterminal"
import * as Either from "effect/Either"
import * as fc from "effect/FastCheck"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { describeWithReference, recordings } from "../../../test-support/recordings.ts"
import { flattenRoutes } from "../src/internal/declaring/groups.ts"
import { isValidAsItIs, parseOptions } from "../src/internal/validating/fastPath.ts"
import { decode } from "../src/internal/validating/schema.ts"
import { mutated, shapes } from "./shapes.ts"

const bySchema = (schema, value) => ParseResult.decodeUnknownEither(schema, parseOptions)(value)

/** Tells apart the order of keys, and a key that is undefined from one that is absent. */
const print = (value) => JSON.stringify(value, (_, part) => (part === undefined ? "<undefined>" : part))

const isKept = (schema, value) =>
  Either.match(bySchema(schema, value), { onLeft: () => false, onRight: (decoded) => print(decoded) === print(value) })

describe("the fast path", () => {
  const withValues = (options) =>
    shapes(options).chain(({ schema, values }) =>
      fc.tuple(fc.constant(schema), fc.array(fc.oneof(values, values.chain(mutated)), { minLength: 6, maxLength: 6 }))
    )

  it("vouches only for what Schema gives back unchanged", () => {
    const counts = { vouched: 0, changed: 0, refused: 0 }
    fc.assert(
      fc.property(withValues({ mayChange: true }), ([schema, values]) => {
        for (const value of values) {
          if (isValidAsItIs(schema.ast, value)) {
            assert.isTrue(isKept(schema, value), `${schema} and ${print(value)}`)
            counts.vouched++
          } else if (!isKept(schema, value)) counts[Either.isLeft(bySchema(schema, value)) ? "refused" : "changed"]++
        }
      }),
      { seed: 6, numRuns: 1000 }
    )
    for (const count of Object.values(counts)) assert.isAbove(count, 200)
  })

  it("vouches for all that Schema accepts, where the schema cannot change a value", () => {
    fc.assert(
      fc.property(withValues({ mayChange: false }), ([schema, values]) => {
        for (const value of values.filter((value) => !print(value).includes("__proto__"))) {
          assert.equal(isValidAsItIs(schema.ast, value), Either.isRight(bySchema(schema, value)))
        }
      }),
      { seed: 6, numRuns: 1000 }
    )
  })

  it("leaves a union to Schema if any member would change the value", () => {
    const plain = Schema.Struct({ n: Schema.String })
    const tagged = Schema.Struct({ kind: Schema.Literal("a"), n: Schema.NumberFromString })
    assert.deepEqual(decode(Schema.Union(plain, tagged), { kind: "a", n: "1" }), Either.right({ kind: "a", n: 1 }))
  })

  it("lets no field in through `__proto__`", () => {
    const schema = Schema.Struct({ id: Schema.String, ath: Schema.optional(Schema.Number) })
    const own = JSON.parse('{"id":"a","__proto__":{"ath":"high"}}')
    for (const body of [own, { id: "a", __proto__: { ath: "high" } }]) {
      assert.isUndefined(Either.getOrThrow(decode(schema, body)).ath)
    }
  })

  it("looks at each level of a tagged tree once", () => {
    let looks = 0
    const child = Schema.suspend(() => tree).pipe(Schema.filter(() => ++looks > 0))
    const tree = Schema.Union(
      Schema.Null,
      ...["a", "b"].map((kind) => Schema.Struct({ child, kind: Schema.Literal(kind) }))
    )
    const body = Array.from({ length: 16 }).reduce((child) => ({ child, kind: "b" }), null)
    assert.isTrue(isValidAsItIs(tree.ast, body))
    assert.equal(looks, 16)
  })

  it("works where code may not be made from strings", () => {
    const script = `
      import * as Schema from "effect/Schema"
      import { isValidAsItIs } from "./src/internal/validating/fastPath.ts"
      const { ast } = Schema.Array(Schema.Struct({ id: Schema.String }))
      let mayEval = true
      try { new Function("") } catch { mayEval = false }
      console.log(JSON.stringify([mayEval, isValidAsItIs(ast, [{ id: "a" }]), isValidAsItIs(ast, [{ id: 1 }])]))`
    const flags = ["--disallow-code-generation-from-strings", "--import", "tsx", "--input-type=module"]
    const cwd = fileURLToPath(new URL("..", import.meta.url))
    const output = execFileSync(process.execPath, [...flags, "-e", script], { cwd, encoding: "utf8" })
    assert.deepEqual(JSON.parse(output), [false, true, false])
  })
})

describeWithReference("the fast path on recordings", () => {
  const fits = (url) => (route) => new RegExp(`${route.path.replace(/\{\w+\}/g, "[^/]+")}/?(\\?|$)`).test(url)

  it.each([CoinGecko, GeckoTerminal, DexScreener, Birdeye, Coinranking].map(({ provider }) => provider))(
    "vouches for each success of $name, and agrees with Schema on damaged copies",
    (provider) => {
      const successes = recordings(provider.name).filter(({ response }) => response.status === 200)
      assert.isNotEmpty(successes)
      for (const { name, request, response } of successes) {
        const schemas = flattenRoutes(provider.routes)
          .filter(fits(request.url))
          .map((route) => route.response)
        assert.isTrue(
          schemas.some(({ ast }) => isValidAsItIs(ast, response.body)),
          name
        )
        for (const body of [response.body, ...fc.sample(mutated(response.body), { seed: name.length, numRuns: 3 })]) {
          for (const schema of schemas) assert.equal(isValidAsItIs(schema.ast, body), isKept(schema, body), name)
        }
      }
    }
  )
})
