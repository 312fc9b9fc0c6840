import { describe, expect, it } from "@effect/vitest"
import * as Ledger from "@tidegate/history/unstable/Ledger"
import * as When from "@tidegate/history/unstable/When"
import * as Either from "effect/Either"
import * as FastCheck from "effect/FastCheck"

const now = Date.parse("2026-03-31T15:20:00Z")

const read = (text: string, options = {}) =>
  Either.merge(
    Either.map(When.parse(text, { now, ...options }), ({ time, isDay }) =>
      new Date(time).toISOString().slice(0, isDay ? 10 : 19)
    )
  )

describe("When", () => {
  it.each([
    "2026-01-31",
    " 2026/1/31 ",
    "2026.01.31",
    "20260131",
    "31/01/2026",
    "1/31/2026",
    "31.1.2026",
    "31 Jan 2026",
    "31-JAN-2026",
    "January 31st, 2026",
    "Sat, 31st of January 2026",
    "Jan. 31, 2026",
    "2 months ago"
  ])("reads the day %s", (text) => {
    expect(read(text)).toBe("2026-01-31")
  })

  it.each([
    "2026-01-31T14:30",
    "2026-01-31 14:30:00 UTC",
    "2026-01-31t14:30:00.000z",
    "2026-01-31T16:30+02:00",
    "2026-01-31 09:30:00 -0500",
    "1/31/2026 2:30 PM",
    "31 Jan 2026, 15:30 GMT+1",
    "Jan 31, 2026 at 2:30pm",
    "1769869800",
    "1769869800000",
    "1769869800000123",
    "1769869800000123456",
    "Sat Jan 31 2026 15:30:00 GMT+0100 (Central European Standard Time)"
  ])("reads the time %s", (text) => {
    expect(read(text)).toBe("2026-01-31T14:30:00")
  })

  it("reads words, midnight and noon", () => {
    expect(
      ["yesterday", "1 month ago", "2 hours ago", "05/05/2026", "2026-01-31 12am", "2026-01-31 12:00 pm"].map((text) =>
        read(text)
      )
    ).toEqual([
      "2026-03-30",
      "2026-02-28",
      "2026-03-31T13:20:00",
      "2026-05-05",
      "2026-01-31T00:00:00",
      "2026-01-31T12:00:00"
    ])
  })

  it.each([
    ["01/02/2026", "Write 2026-02-01 or 2026-01-02"],
    ["1.2.2026 10:00", "month is certain"],
    ["2026-02-30", "calendar"],
    ["2026-13-01", "calendar"],
    ["31/01/26", "four digits"],
    ["2026-01-31 25:00", "must be a day or time"],
    ["2026-01-31 10:00 IST", "time zone"],
    ["1969-12-31", "1970"],
    ["constructor", "must be a day or time"],
    ["", "must be a day or time"]
  ])("refuses %s", (text, problem) => {
    expect(read(text)).toContain(problem)
  })

  it("takes the order that a column proves", () => {
    expect(["13/01/2026 10:00", "01/13/2026", "01/02/2026", "2026-01-13"].map(When.orderOf)).toEqual([
      "day-first",
      "month-first",
      undefined,
      undefined
    ])
    expect(read("01/02/2026", { order: "day-first" })).toBe("2026-02-01")
  })

  it("reads a wall clock in its zone, and refuses the hours in which clocks change", () => {
    const inBerlin = (text) => read(text, { timeZone: "Europe/Berlin" })
    expect(["2025-07-01 12:00", "2025-10-26 03:00", "2025-07-01 12:00Z", "2025-07-01"].map(inBerlin)).toEqual([
      "2025-07-01T10:00:00",
      "2025-10-26T02:00:00",
      "2025-07-01T12:00:00",
      "2025-07-01"
    ])
    expect([inBerlin("2025-03-30 02:30"), inBerlin("2025-10-26 02:30")]).toEqual([
      expect.stringContaining("never"),
      expect.stringContaining("twice")
    ])
    expect(read("2025-07-01 12:00", { timeZone: "Mars/Base" })).toContain("not a time zone")
  })

  it("spans a year or a month", () => {
    const span = (text) =>
      Object.values(Either.getOrThrow(When.parseSpan(text, { now }))).map((time) =>
        new Date(time).toISOString().slice(0, 10)
      )
    expect(["2025", "feb 2024", "2025-12"].map(span)).toEqual([
      ["2025-01-01", "2025-12-31"],
      ["2024-02-01", "2024-02-29"],
      ["2025-12-01", "2025-12-31"]
    ])
  })
})

describe("Ledger", () => {
  it("dates a close by the day that it closes", () => {
    const entry = {
      time: new Date("2026-01-01T00:05:28Z"),
      isClose: true,
      commodity: "BTC",
      price: 1.5e-9,
      currency: "usd"
    }
    expect([
      Ledger.line("ledger", entry),
      Ledger.line("beancount", entry),
      Ledger.line("ledger", { ...entry, isClose: false })
    ]).toEqual([
      "P 2025-12-31 BTC 0.0000000015 USD",
      "2025-12-31 price BTC 0.0000000015 USD",
      "P 2026-01-01 00:05:28 BTC 0.0000000015 USD"
    ])
  })

  it("reads back any price that it writes, with every digit", () => {
    const { assert, constantFrom, double, property, string } = FastCheck
    const holds = (dialect, symbol, price) => {
      const entry = {
        time: new Date("2026-01-02"),
        isClose: true,
        commodity: Ledger.commodityOf(dialect, symbol, "id"),
        price,
        currency: "eur"
      }
      expect(Ledger.parseLine(dialect, Ledger.line(dialect, entry))).toEqual(entry)
    }
    assert(
      property(
        constantFrom("ledger", "beancount"),
        string({ unit: "binary" }),
        double({ min: 1e-30, max: 1e30, noNaN: true }),
        holds
      ),
      { seed: 1 }
    )
  })
})

describe("a relative day", () => {
  it.each([
    ["yesterday 14:30", "UTC", "2026-03-09T14:30Z"],
    ["2 days ago at 3pm", "Europe/Berlin", "2026-03-08T14:00Z"],
    ["today 01:00", "Pacific/Auckland", "2026-03-10T12:00Z"],
    ["yesterday", "Pacific/Auckland", "2026-03-10"],
    ["3 hours ago", "Pacific/Auckland", "2026-03-10T12:20Z"]
  ])("%s is that of the wall clock in %s", (text, timeZone, expected) => {
    const when = When.parse(text, { now: Date.parse("2026-03-10T15:20Z"), timeZone })
    expect(Either.getOrThrow(when).time).toBe(Date.parse(expected))
  })
})
