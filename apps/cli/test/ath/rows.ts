import * as Row from "@tidegate/ath/Row"

export const row = (fields: Partial<Row.Row> = {}) =>
  Row.make({
    input: "bitcoin",
    status: "ok",
    id: "bitcoin",
    symbol: "btc",
    name: "Bitcoin",
    price: 60_000,
    ath: 120_000,
    athDate: "2025-10-06T18:57:42.558Z",
    fromAthPercent: -50,
    source: "coingecko",
    confidence: 1,
    coverage: "all_time",
    ...fields
  })

export const partial = row({
  name: "Older",
  source: "geckoterminal",
  coverage: "partial",
  coveredSince: "2026-06-20T00:00:00.000Z"
})

export const lowerBound = row({ name: "Fresh", source: "dexscreener", coverage: "lower_bound", fromAthPercent: 0 })

export const ambiguous = Row.make({ input: "TWIN", status: "ambiguous", notes: ["It is twin-a or twin-b."] })

export const hostileNames = [
  "</script><script>document.title='x'</script>",
  '"><img src=x onerror="document.title=1">',
  "\x1b[2J\x1b]0;x\x07\x9b31m",
  "abc\u202edef\u2066",
  "=1+1",
  "two\r\nlines",
  "龍のコイン🚀👩‍👩‍👧".repeat(9)
]

export const hostile = hostileNames.map((name) => row({ input: name, name, symbol: name, chain: name, notes: [name] }))

export const report = (rows: ReadonlyArray<Row.Row>, isSimulated = false) => ({
  rows,
  isSimulated,
  currency: "usd",
  at: 0
})
