import { assert, describe, it } from "@effect/vitest"
import { CoinGecko } from "@tidegate/coingecko"
import * as Stream from "effect/Stream"
import { sandboxed } from "../../../test-support/providers.ts"
import { cg, demoKey, get, inSandbox, isDescending, paid, pro, proKey, status, today } from "./support.ts"

describe("news", () => {
  it.effect("comes newest first, by coin and by type", () =>
    inSandbox(function* () {
      const latest = yield* paid("/news")
      assert.lengthOf(latest, 10)
      assert.isTrue(isDescending([today, ...latest.map(({ posted_at }) => Date.parse(posted_at))]))
      assert.deepEqual(yield* paid("/news?per_page=5&page=2"), latest.slice(5))
      const types = { all: ["guide", "news"], news: ["news"], guides: ["guide"] }
      for (const [type, expected] of Object.entries(types)) {
        const rows = yield* paid(`/news?coin_id=pepe&per_page=20&type=${type}`)
        assert.sameMembers([...new Set(rows.map((row) => row.type))], expected)
        assert.isTrue(rows.every(({ related_coin_ids }) => related_coin_ids.includes("pepe")))
      }
    })
  )

  it.effect("needs a paid plan, and refuses what the specification rules out", () =>
    inSandbox(function* () {
      assert.equal((yield* get(`${cg}/news`, demoKey)).body.status.error_code, 10005)
      const statuses = { "page=20": 200, "page=21": 400, "per_page=21": 400, "type=guides": 400, "coin_id=none": 404 }
      for (const [query, expected] of Object.entries(statuses)) {
        assert.equal(yield* status(`${pro}/news?${query}`, proKey), expected, query)
      }
    })
  )

  sandboxed(CoinGecko.provider)(
    "is read by our client to its twentieth page",
    function* (client) {
      const articles = [...(yield* Stream.runCollect(client.news.list.items({ language: "pt" })))]
      assert.deepEqual([articles.length, new Set(articles.map(({ url }) => url)).size], [400, 400])
    },
    { client: { plan: "analyst" }, sandbox: { limits: "none" } }
  )
})
