import { describe, expect, it } from "@effect/vitest"
import { newerRoutes } from "../../sandbox/test/newerRoutes.ts"
import { paid } from "../../sandbox/test/support.ts"
import { open, over, sandbox } from "./gateway.ts"

describe("CoinGecko's newer routes", () => {
  it.effect("pass and are cached, those of wallets too, which hold public chain data and not the account's", () =>
    over(sandbox(), function* () {
      const { get } = yield* open({}, { plan: "analyst" })
      for (const { path } of newerRoutes) {
        const [first, again] = [yield* get(`/api/v3${path}`), yield* get(`/api/v3${path}`)]
        expect([first.status, first.json], path).toEqual([200, yield* paid(path)])
        // An empty answer is never stored.
        if (first.json.data?.length !== 0) expect(again.origin, path).toBe("cached")
      }
    })
  )

  it.effect("keep a cursor as it was sent, and their token parameters, which are no keys", () =>
    over(sandbox(), function* () {
      const { get } = yield* open({}, { plan: "analyst" })
      const path = `/onchain/networks/eth/wallets/0x${"ab".repeat(20)}/transfers?token=0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48`
      const next = `${path}&cursor=${encodeURIComponent((yield* get(`/api/v3${path}`)).json.meta.next_cursor)}`
      const { json } = yield* get(`/api/v3${next}`)
      expect(json).toEqual(yield* paid(next))
      expect(json.data.map(({ attributes }) => attributes.symbol)).toEqual(Array(100).fill("USDC"))
    })
  )
})
