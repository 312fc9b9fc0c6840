import { assert, describe, it } from "@effect/vitest"
import { CoinGecko } from "@tidegate/coingecko"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { connect, json, routesOf } from "./fixtures.ts"

const walk = <A, E>(stream: Stream.Stream<A, E>) => {
  const warnings: Array<string> = []
  const logger = Logger.make(({ message }) => void warnings.push(String(message)))
  return Stream.runCollect(stream).pipe(
    Effect.map((items) => ({ items: [...items], warnings })),
    Effect.provide(Logger.replace(Logger.defaultLogger, logger))
  )
}

const pageOf = (url: URL) => Number(url.searchParams.get("page") ?? 1)
const event = (id: unknown, attributes = {}) => ({ id: `${id}`, type: "trade", attributes })
const wallet = { address: "w", network: "eth" }
const pool = { network: "eth", pool_address: "p" }
const token = { network: "eth", token_address: "t" }
const span = { from: new Date("2026-01-01T00:00:00Z"), to: 1_767_312_000 }

describe("wallet lists that count their rows", () => {
  const server = (total: number | undefined, sizes: Array<number>) => (url: URL) => {
    const page = pageOf(url)
    const rows = Array.from({ length: sizes[page - 1] ?? 0 }, (_, at) => ({ network: "eth", address: `${page}-${at}` }))
    return json({
      data: { attributes: { balances: rows, token_stats: rows, total_holdings: total, total_tokens: total } }
    })
  }

  it.scoped.each([
    { total: 250, sizes: [100, 100, 50], calls: 3 },
    { total: 0, sizes: [], calls: 1 },
    { total: 7, sizes: [7], calls: 1 },
    { total: 250, sizes: [100, 60, 60, 30], calls: 4 },
    { total: 250, sizes: [100, 0, 100, 50], calls: 4 },
    { total: 5, sizes: [0, 5], calls: 2 },
    { total: 120, sizes: [100, 100, 50], calls: 4 },
    { total: 0, sizes: [100, 100, 50], calls: 4 },
    { total: 100, sizes: [100, 100, 50], calls: 4 },
    { total: 200, sizes: [100, 100, 50], calls: 4 },
    { total: 50, sizes: [50, 3], calls: 3 },
    { total: 200, sizes: [100, 100], calls: 3 },
    { total: undefined, sizes: [100, 20, 3], calls: 4 }
  ])("reads every row of %j", ({ total, sizes, calls }) =>
    Effect.gen(function* () {
      for (const [name, size] of Object.entries({ balances: "100", pnl: "300" })) {
        const { client, sent } = yield* connect(server(total, sizes))
        const { items, warnings } = yield* walk(
          client.onchain.wallets[name].items({ address: "w", networks: ["eth", "base"] })
        )
        assert.deepEqual([items.length, warnings, sent.length], [sizes.reduce((a, b) => a + b, 0), [], calls])
        assert.equal(sent[0].url.searchParams.get("per_page"), size)
      }
    })
  )

  it.scoped("warns where the pages end short of the count, but not where a range does", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(server(250, [100, 100]))
      const read = (range = {}) =>
        walk(client.onchain.wallets.balances.items({ address: "w", networks: ["eth"] }, range))
      const whole = yield* read()
      assert.lengthOf(whole.items, 200)
      assert.deepEqual(whole.warnings, ["The list counts 250 items, but its pages ended 50 short of that."])
      for (const range of [{ end: 1 }, { start: 2, end: 2 }, { start: 9 }])
        assert.isEmpty((yield* read(range)).warnings)
    })
  )

  it.scoped("misses nothing in a range that starts at the short last page", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(server(250, [100, 100, 50]))
      const rest = yield* walk(client.onchain.wallets.balances.items({ address: "w", networks: ["eth"] }, { start: 3 }))
      assert.deepEqual([rest.items.length, rest.warnings], [50, []])
    })
  )

  it.scoped.each([
    { total: 7, sizes: [7, 7, 2], params: { per_page: 7 }, range: {}, rows: 16, calls: 4 },
    { total: 14, sizes: [7, 7, 2], params: { per_page: 7 }, range: { start: 2 }, rows: 9, calls: 2 },
    { total: 3, sizes: [7, 7, 2], params: { per_page: 7, page: 2 }, range: {}, rows: 9, calls: 2 },
    { total: 7, sizes: [7, 7, 2], params: {}, range: { end: 2 }, rows: 14, calls: 2 },
    { total: 7, sizes: [7, 7, 2], params: { per_page: 7 }, range: { end: 1 }, rows: 7, calls: 1 },
    { total: 13, sizes: [7, 6], params: { per_page: 7 }, range: {}, rows: 13, calls: 2 }
  ])("asks once more after a full page, at any size and start: %j", ({ total, sizes, params, range, rows, calls }) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(server(total, sizes))
      const { items } = yield* walk(
        client.onchain.wallets.pnl.items({ address: "w", networks: ["eth"], ...params }, range)
      )
      assert.deepEqual([items.length, sent.length], [rows, calls])
    })
  )

  it.scoped("does not take an answer without its list for an empty wallet", () =>
    Effect.gen(function* () {
      const { client } = yield* connect(() => json({ data: { attributes: { total_holdings: 3 } } }))
      const error = yield* Effect.flip(client.onchain.wallets.balances({ address: "w", networks: ["eth"] }))
      assert.equal(error._tag, "BadResponse")
    })
  )
})

describe("cursors", () => {
  it.scoped.each([
    ["pools", "trades", pool, "300"],
    ["pools", "tradesRange", { ...pool, ...span }, "300"],
    ["pools", "liquidityEvents", pool, null],
    ["tokens", "trades", token, "300"],
    ["tokens", "tradesRange", { ...token, ...span }, "300"],
    ["wallets", "trades", wallet, "300"],
    ["wallets", "transfers", wallet, "300"]
  ] as const)("are followed past short and empty pages: %j", ([group, name, params, size]) =>
    Effect.gen(function* () {
      const pages = {
        first: { data: [event(1)], meta: { next_cursor: "a+/=" } },
        "a+/=": { data: [], meta: { next_cursor: "b" } },
        b: { data: [event(2, { tx_hash: "x" }), event(2, { tx_hash: "y" })], meta: { next_cursor: null } }
      }
      const { client, sent } = yield* connect((url) => json(pages[url.searchParams.get("cursor") ?? "first"]))
      const method = client.onchain[group][name]
      assert.deepEqual(yield* walk(method.items(params)), {
        items: [...pages.first.data, ...pages.b.data],
        warnings: []
      })
      assert.equal(sent[0].url.searchParams.get("per_page"), size)
      assert.deepEqual(yield* method(params), pages.first)
    })
  )

  it.scoped.each([
    [299, undefined, 0],
    [300, undefined, 1],
    [300, { next_cursor: null }, 0]
  ] as const)("end without one, and warn only if a full page says nothing: %j", ([count, meta, warned]) =>
    Effect.gen(function* () {
      const { client } = yield* connect(() => json({ data: Arr.makeBy(count, (id) => event(id)), meta }))
      const { items, warnings } = yield* walk(client.onchain.pools.trades.items(pool))
      assert.deepEqual([items.length, warnings.length], [count, warned])
    })
  )

  it.scoped("are not kept for long, even for a range that has ended", () =>
    Effect.gen(function* () {
      yield* TestClock.setTime(Date.parse("2026-06-01"))
      const { client, sent } = yield* connect(() => json({ data: [event(1)], meta: { next_cursor: "b" } }))
      for (const wait of [0, 19_000, 2000]) {
        yield* TestClock.adjust(wait)
        yield* client.onchain.pools.tradesRange({ ...pool, ...span, cursor: "a" })
      }
      assert.lengthOf(sent, 2)
      assert.equal(sent[0].url.search, "?from=1767225600&to=1767312000&cursor=a")
    })
  )

  it.effect("leave a test's plain function for trades working, as one page", () =>
    Effect.gen(function* () {
      const { onchain } = yield* CoinGecko.CoinGecko
      assert.deepEqual((yield* walk(onchain.pools.trades.items(pool))).items, [event(1)])
    }).pipe(
      Effect.provide(
        CoinGecko.layerTest({ onchain: { pools: { trades: () => Effect.succeed({ data: [event(1)] }) } } })
      )
    )
  )
})

describe("derivatives", () => {
  it.scoped("asks for no page in a plain call, and refuses a walk whose pages are all the same list", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect((url) => json([{ market: "m", symbol: "s", price: pageOf(url) }]))
      yield* client.derivatives.tickers()
      assert.equal(sent[0].url.search, "")
      assert.include((yield* Effect.flip(walk(client.derivatives.tickers.items()))).message, "the same page again")
    })
  )

  it.scoped("keeps a coin and a real-world asset with the same id", () =>
    Effect.gen(function* () {
      const rows = ["coin", "rwa"].map((underlying_type) => ({ id: "gold", underlying_type }))
      const { client } = yield* connect((url) => json(rows.slice(pageOf(url) - 1, pageOf(url))))
      assert.deepEqual((yield* walk(client.derivatives.underlyings.markets.items())).items, rows)
    })
  )
})

describe("the newer parameters", () => {
  const tokens = (count: number) => Arr.makeBy(count, (index) => `sui-network:0x${index}::coin::COIN`)

  it.scoped.each([
    ["wallets", "balances", { address: "w", networks: ["eth"], per_page: 101 }, "from 1 to 100"],
    ["wallets", "pnl", { address: "w", networks: ["eth"], per_page: 301 }, "from 1 to 300"],
    ["wallets", "pnl", { address: "w", networks: [] }, "networks"],
    ["wallets", "trades", { ...wallet, from: 1 }, "both from and to"],
    ["wallets", "transfers", { ...wallet, to: 1 }, "both from and to"],
    ["wallets", "transfers", { ...wallet, form: 1 }, "form"],
    ["pools", "tradesRange", { ...pool, from: 1, to: 1_767_312_000_000 }, "not milliseconds"],
    ["pools", "trades", { ...pool, per_page: 301 }, "from 1 to 300"],
    ["tokens", "getAcrossNetworks", { tokens: tokens(51) }, "at most 50 tokens, actual 51"],
    ["tokens", "pricesAcrossNetworks", { tokens: ["0xabc"] }, "network:address"]
  ] as const)("are checked before sending: %j", ([group, name, params, words]) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => json({}))
      const error = yield* Effect.flip(client.onchain[group][name](params))
      assert.deepEqual([error._tag, sent], ["InvalidRequest", []])
      assert.include(error.message, words)
    })
  )

  it.scoped("take 50 tokens, both ends of a span, any network, and the older language beside the newer", () =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(({ pathname }) => json(pathname.endsWith("news") ? [] : { data: [] }))
      yield* client.onchain.tokens.getAcrossNetworks({ tokens: tokens(50) })
      yield* client.onchain.wallets.trades({ address: "w", network: "not-yet-known", ...span })
      yield* client.news.list({ language: "pt" })
      yield* client.news.list({ language: "pt-br" })
      assert.equal(sent[0].url.searchParams.get("tokens"), tokens(50).join(","))
      assert.deepEqual(
        sent.slice(1).map(({ url }) => url.search),
        ["?from=1767225600&to=1767312000", "?language=pt", "?language=pt-br"]
      )
    })
  )
})

describe("the plans of the newer routes", () => {
  it("give 66 of the 106 routes to Demo, and leave one to the server", () => {
    const paths = routesOf().filter(({ method }) => method !== "treasuries.governments")
    const tagged = (tag: string) => paths.filter(({ tags }) => tags?.includes(tag)).length
    assert.deepEqual([paths.length, tagged("key"), paths.length - tagged("paid") - tagged("key")], [106, 1, 66])
  })

  it.scoped.each([
    ["keyless", "/rwas/list", 1],
    ["demo", "/rwas/gold/tickers", 0],
    ["demo", "/onchain/wallets/w/balances?networks=eth", 0],
    ["keyless", "/derivatives/underlyings/list", 0],
    ["demo", "/derivatives/underlyings/list", 1]
  ] as const)("decide what is sent: %j", ([plan, path, calls]) =>
    Effect.gen(function* () {
      const { client, sent } = yield* connect(() => json([{ id: "a" }]), { plan })
      const outcome = yield* Effect.match(client.api.get(path), {
        onFailure: ({ _tag }) => _tag,
        onSuccess: () => "ok"
      })
      assert.deepEqual([outcome, sent.length], [calls === 0 ? "PlanLimit" : "ok", calls])
    })
  )
})
