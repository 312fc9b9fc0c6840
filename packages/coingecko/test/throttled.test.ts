import { assert } from "@effect/vitest"
import { CoinGecko } from "@tidegate/coingecko"
import { sandboxed } from "../../../test-support/providers.ts"

sandboxed(CoinGecko.provider)(
  "a minute of bare 429s is outlasted, with few calls spent on it",
  function* (client, sandbox) {
    yield* sandbox.script({ kind: "rateLimit", lasts: "60 seconds" })
    assert.property(yield* client.ping(), "gecko_says")
    const { byStatus } = yield* sandbox.stats()
    assert.include([1, 2, 3], byStatus[429])
  },
  { sandbox: { retryAfter: false } }
)
