import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { distinct, key, open, over, sandbox, times } from "./gateway.ts"

describe("figures", () => {
  it.effect("counts calls, hits and credits, and names the day on which they run out", () =>
    over(sandbox(), function* () {
      const { get, status } = yield* open()
      for (let minute = 0; minute < 120; minute++) {
        yield* Effect.all(times(4, () => get(distinct(minute))))
        yield* Effect.sleep(minute < 119 ? "1 minute" : 0)
      }
      const { providers, lastHour } = yield* status
      expect(providers[0]).toMatchObject({ requests: 480, calls: 120, hits: 360, creditsSaved: 360, creditsLeft: 9880 })
      expect(providers[0].runsOutAt.toISOString()).toMatch(/^2026-06-07T22/)
      expect(lastHour).toEqual(times(60, () => ({ requests: 4, calls: 1 })))
      const page = (yield* get("/")).text
      for (const text of ["75%", "9,880", "Run out on 7&nbsp;Jun", "/supported_vs_currencies"])
        expect(page).toContain(text)
    })
  )

  it.effect("writes Prometheus's format, with no label that a caller chose", () =>
    over(sandbox(), function* () {
      const { get } = yield* open()
      for (let index = 0; index < 5; index++) {
        for (const url of [`/api/v3/coins/theirs${index}`, `/api/v3/theirs${index}`, `/theirs${index}/`])
          yield* get(url)
      }
      const { text, headers } = yield* get("/metrics")
      expect(headers["content-type"]).toContain("version=0.0.4")
      for (const line of text.trimEnd().split("\n")) {
        expect(line).toMatch(/^(# (HELP|TYPE) \w+ .+|\w+(\{\w+="[^"]*"(,\w+="[^"]*")*\})? [\d.]+)$/)
      }
      expect(text).toContain('tidegate_gateway_calls_total{provider="coingecko",route="/coins/{id}"} 5\n')
      expect(text).toContain('tidegate_gateway_calls_total{provider="coingecko",route="other"} 5\n')
      expect(text + (yield* get("/")).text).not.toMatch(new RegExp(`theirs|${key}`))
    })
  )
})
