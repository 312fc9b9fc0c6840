import { assert, describe, it } from "@effect/vitest"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import * as Option from "effect/Option"
import { connect, json, listIn, market } from "./fixtures.ts"

const isKnown = (id: string) => !id.startsWith("x")

/** As the real server: unknown ids are left out, rows come in its own order, and a page is 100 unless told. */
const server = (url: URL) => {
  const ids = [...listIn(url, "ids"), ...listIn(url, "contract_addresses")].filter(isKnown).reverse()
  const price = listIn(url, "vs_currencies").includes("usd") ? { usd: 3 } : {}
  return url.pathname.endsWith("/markets")
    ? json(ids.slice(0, Number(url.searchParams.get("per_page") ?? 100)).map((id) => market(id)))
    : json(Object.fromEntries(ids.map((id) => [id, { ...price, last_updated_at: 1 }])))
}

const coins = (count: number) => Arr.makeBy(count, (index) => `coin-${index}`)
const usd = { vs_currency: "usd" }
const allAtOnce = { concurrency: "unbounded" } as const

describe("look-ups of many ids", () => {
  it.scoped("gives 2,000 rows for 2,000 short ids in 8 calls, unrounded", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(server)
      const { found, missing } = yield* client.lookup.markets({ ids: coins(2000), ...usd })
      assert.deepEqual([[...found.keys()], missing, sent.length], [coins(2000), [], 8])
      assert.include(sent[0].url.search, "per_page=250")
      assert.include(sent[0].url.search, "precision=full")
      assert.include(sent[0].url.search, "include_rehypothecated=true")
    })
  )

  it.scoped("accounts for every id, whatever its text, in short URLs", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(server)
      const text = FastCheck.oneof(
        FastCheck.string({ maxLength: 70, size: "max" }),
        FastCheck.string({ unit: "grapheme" })
      )
      const impossible = ["", " ", "a,b", "\ud83d", "a".repeat(9000)]
      for (const given of FastCheck.sample(FastCheck.array(text, { maxLength: 400, size: "max" }), {
        seed: 1,
        numRuns: 10
      })) {
        const ids = [...new Set([...given, "xrp", "constructor", ...impossible])]
        const exists = (id: string) => isKnown(id) && !impossible.includes(id) && !id.includes(",") && id.trim() !== ""
        const { found, missing } = yield* client.lookup.markets({ ids, ...usd })
        assert.deepEqual([missing, [...found.keys()]], Arr.partition(ids, exists))
      }
      for (const { url } of sent) assert.isBelow(url.href.length, 4500)
    })
  )

  it.scoped.each([414, 431])(
    "halves a list that is refused with %i, and remembers the size for every route",
    (status) =>
      Effect.gen(function* () {
        const { client, sent } = yield* connect((url) =>
          url.href.length > 2000 ? new Response("Too Long", { status }) : server(url)
        )
        const ids = coins(250).map((id) => id.padEnd(44, "a"))
        assert.deepEqual([...(yield* client.lookup.markets({ ids, ...usd })).found.keys()], ids)
        const before = sent.length
        assert.isAtMost(before, 18)
        assert.equal((yield* client.lookup.prices({ ids, vs_currencies: ["usd"] })).found.size, 250)
        const singles = yield* Effect.forEach(ids, (id) => client.lookup.market({ id, vs_currency: "eur" }), allAtOnce)
        assert.isTrue(singles.every(Option.isSome))
        for (const { url } of sent.slice(before)) assert.isAtMost(url.href.length, 2000)

        const other = yield* connect(server)
        yield* other.client.lookup.markets({ ids, ...usd })
        assert.lengthOf(other.sent, 3)
      })
  )

  it.scoped("gives up, and remembers no size, where even one id is refused as too long", () =>
    Effect.gen(function* () {
      let isBroken = true
      const { client, sent } = yield* connect((url) => (isBroken ? new Response("", { status: 414 }) : server(url)))
      const look = client.lookup.markets({ ids: coins(250), ...usd })
      assert.equal((yield* Effect.flip(look)).status, 414)
      const before = sent.length
      assert.isAtMost(before, 10)
      isBroken = false
      yield* look
      assert.lengthOf(sent, before + 1)
    })
  )

  it.scoped("sends nothing for no ids", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(server)
      assert.equal((yield* client.lookup.markets({ ids: [], ...usd })).found.size, 0)
      assert.isEmpty(sent)
    })
  )

  it.scoped("refuses one id in place of a list, which would be read letter by letter", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(server)
      const error = yield* Effect.flip(client.lookup.markets({ ids: "bitcoin", ...usd }))
      assert.equal(error._tag, "InvalidRequest")
      assert.isEmpty(sent)
    })
  )

  it.scoped("does not take the answer to an unknown currency for a price", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(server)
      const ids = ["bitcoin", "xrp"]
      assert.deepEqual((yield* client.lookup.prices({ ids, vs_currencies: ["nope", "usd"] })).missing, ["xrp"])
      assert.deepEqual((yield* client.lookup.prices({ ids, vs_currencies: ["nope"] })).missing, ids)
      assert.deepEqual(yield* client.lookup.price({ id: "bitcoin", vs_currency: "nope" }), Option.none())
      for (const { url } of sent) assert.include(url.search, "precision=full")
    })
  )

  it.scoped.each([
    ["demo", 1],
    ["keyless", 2]
  ] as const)("joins the casings of an EVM address and keeps a mint's: %j", ([plan, calls]) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(server, { plan })
      const contract_addresses = ["0xAB12", "0xab12", "MiNt"]
      const { found } = yield* client.lookup.tokenPrices({ id: "chain", contract_addresses, vs_currencies: ["usd"] })
      assert.deepEqual([...found.keys()], contract_addresses)
      assert.sameMembers(
        sent.flatMap(({ url }) => listIn(url, "contract_addresses")),
        ["0xab12", "MiNt"]
      )
      assert.lengthOf(sent, calls)
    })
  )
})

describe("single look-ups", () => {
  it.scoped.each(["market", "price"] as const)("1,000 of %s cost 4 calls or fewer", (method) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(server)
      const ids = [...coins(999), "xrp"]
      const answers = yield* Effect.forEach(ids, (id) => client.lookup[method]({ id, ...usd }), allAtOnce)
      const expected = coins(999).map((id) => (method === "price" ? 3 : market(id)))
      assert.deepEqual(answers.map(Option.getOrNull), [...expected, null])
      assert.isAtMost(sent.length, 4)
    })
  )

  it.scoped("never merges two currencies", () =>
    Effect.gen(function* () {
      const { client } = yield* connect((url) => json([market("a", { name: url.searchParams.get("vs_currency") })]))
      const look = (vs_currency: string) => Effect.flatten(client.lookup.market({ id: "a", vs_currency }))
      const rows = yield* Effect.forEach(["usd", "eur"], look, allAtOnce)
      assert.deepEqual(
        rows.map(({ name }) => name),
        ["usd", "eur"]
      )
    })
  )

  it.scoped("fails only the caller whose row is bad", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(() => json([market("a"), market("b", { ath: "high" })]))
      const look = (id: string) => Effect.merge(client.lookup.market({ id, ...usd }))
      const [good, bad, unknown] = yield* Effect.forEach(["a", "b", "c"], look, allAtOnce)
      assert.deepEqual([good, bad.path, unknown], [Option.some(market("a")), "[1].ath", Option.none()])
    })
  )
})
