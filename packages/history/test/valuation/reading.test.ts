import { readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "@effect/vitest"
import { describeWithReference, referenceFolder } from "../../../../test-support/recordings.ts"
import { workbook } from "../../../tokens/test/files/workbook.ts"
import { readOf } from "./support.ts"

const day = "2026-01-15"

describeWithReference("the exports that people bring", () => {
  it.each([
    ["binance-trades", ["executed", "amount", "fee"], ["2026-03-01T10:00:00", "0.1 BTC", "3000 EUR", "3 EUR"]],
    ["cmc-overview", [""], ["2026-01-01", "1.5 Bitcoin"]],
    ["coinbase", [""], ["2026-02-08T16:31:22", "0.01 BTC"]],
    ["cointracking", ["buy", "sell", "fee"], ["2026-01-15T10:00:00", "0.5 BTC", "15000 USD", "10 USD"]],
    ["koinly", ["sent", "received", "fee"], ["2026-02-03T15:30:00", "148.5 USD", "0.0018 BTC", "1.5 USD"]],
    ["kraken", [""], ["2026-01-15T17:00:00", "-4200 ZUSD"]],
    ["ledger", [""], ["2026-03-02T18:00:00", "0.1 BTC"]],
    ["yahoo", [""], ["2026-07-10T16:00:00", "no BTC-USD"]]
  ])("reads %s", async (name, legs, first) => {
    const statement = await readOf(readFileSync(join(referenceFolder, "exports", `${name}.csv`)))
    expect([statement.legs, statement.rows[0]]).toEqual([legs, first])
  })
})

describe("the legs", () => {
  it.each([
    ["Currency,Amount,To Currency,To Amount,Native Currency,Native Amount", "BTC,-1,ETH,30,USD,9", "-1 BTC|30 ETH"],
    ["Input Currency,Input Amount,Output Currency,Output Amount,USD Equivalent", "BTC,1,ETH,30,$9", "1 BTC|30 ETH"],
    ["Amount Fiat,Fiat,Amount Asset,Asset,Asset market price,Fee,Fee asset", "9,EUR,1,BTC,9,2,BEST", "1 BTC|2 BEST"],
    ["Market,Type,Price,Amount,Total,Fee,Fee Coin", "ETHBTC,BUY,0.1,2,0.2,3,BNB", "2 ETHBTC|3 BNB"],
    ["Symbol,Side,Price,Quantity,Amount", "1000PEPEUSDT,BUY,0.1,5,0.5", "5 1000PEPEUSDT"],
    ["pair,type,price,cost,fee,vol", "XXBTZUSD,buy,9,18,1,2", "2 XXBTZUSD"],
    ["product,side,size,size unit,price,fee,total,price/fee/total unit", "BTC-EUR,BUY,2,BTC,9,1,-19,EUR", "2 BTC"],
    ["Spot Pairs,Filled Value,Filled Price,Filled Quantity,Pair", "x,18,9,2,BTCUSDT", "2 BTCUSDT"],
    ["Type,Amount,Value,Rate,Fee", "Market,0.5 BTC,50.00 USD,100.00 USD,0.10 USD", "0.5 BTC|0.1 USD"],
    ["Asset,Amount In,Amount Out,Balance", "BTC,1,,7", "1 BTC"],
    ["Asset,Balance,Change", "BTC,7,-1", "-1 BTC"],
    ["Asset,Balance,Price,Value (USD)", "BTC,7,2,14", "7 BTC"],
    ["Asset,Amount (USD),Amount", "BTC,7,1", "1 BTC"],
    ["Label,Amount (BTC),Balance (BTC)", "rent,0.5,7", "0.5 BTC"],
    ["Value_IN(ETH),Value_OUT(ETH),TxnFee(ETH),TxnFee(USD)", "0,2,0.1,9", "0 ETH|2 ETH|0.1 ETH"],
    ["TokenValue,USDValueDayOfTx,TokenName,TokenSymbol", "2,$9,Pepe,PEPE", "2 PEPE:Pepe"],
    ["Asset,Quantity,Amount,Amount Currency", "BTC,1,9,EUR", "1 BTC|9 EUR"],
    ["Type,Symbol,Amount", "Buy,ETHBTC,2 ETH", "2 ETH"],
    ["Asset,Amount,Fee", "BTC,1,5,", "1 BTC"],
    ["Kauf,Währung,Verkauf,Währung", "1,BTC,9,EUR", "1 BTC|9 EUR"],
    ["Coin,Amount,Coin,Amount", "BTC,1,ETH,30", "1 BTC|30 ETH"],
    ["Base Asset,Base Amount,Quote Asset,Quote Amount", "BTC,1,ETH,30", "1 BTC|30 ETH"],
    ["Sent Amount,Sent Currency,Received Amount,Received Currency", "0,,1,BTC", "1 BTC"],
    ["Pair,Executed,Amount", "1INCHUSDT,101INCH,21000USDT", "10 1INCH|21000 USDT"],
    ["Pair,Executed,Amount", "1000SATSUSDT,51000SATS,2USDT", "5 1000SATS|2 USDT"],
    ["Pair,Executed,Amount", "PEPEUSDT,51000PEPE,2USDT", "51000 PEPE|2 USDT"],
    ["Pair,Executed,Amount", "SUSDT,5S,2USDT", "5 S|2 USDT"]
  ])("of %s", async (header, row, legs) => {
    expect((await readOf(`Date,${header}\n${day},${row}`)).rows).toEqual([[day, ...legs.split("|")]])
  })

  it.each([
    ["date,asset,amount,amount\n2026-01-15,BTC,1,2", /several columns could hold the amounts.*--amount/],
    ["date,asset,deposit,withdrawal,balance\n2026-01-15,BTC,1,,7", /running balance.*--amount.*"deposit", "balance"/],
    ["date,asset,value,balance\n2026-01-15,BTC,1,7", /running balance/],
    ["date,reward,balance (BTC)\n2026-01-15,1,7", /running balance/],
    ["date,asset,price\n2026-01-15,BTC,1", /no column seems to hold amounts.*--amount/],
    ["asset,amount\nBTC,1", /no column seems to hold times.*--at/],
    ["asset,amount,opened,closed\nBTC,1,2026-01-15,2026-01-16", /several columns could hold the times/],
    ["date,asset,amount\n2026-01-15,BTC,1,5", /^line 2: it has 4 cells/],
    ["date,asset,amount\n2026-01-15,BTC,1\n\ndate,amount,coin\n2026-01-15,1,BTC", /^line 4: a second table/],
    ["date,asset,amount,coin_id,price_note\n2026-01-15,BTC,1,bitcoin,", /valued already/]
  ])("are not guessed in %j", (content, cause) => expect(readOf(content)).rejects.toThrow(cause))

  it("are the columns that are named, in their order", async () => {
    const content = "a,b,c,d,e,f\n2026-01-15,10:00,BTC,ETH,30,1"
    const { rows, notices } = await readOf(content, { columns: ["c", "4"], amounts: ["f", "e"], times: ["a", "b"] })
    expect(rows).toEqual([["2026-01-15T10:00:00", "30 ETH", "1 BTC"]])
    expect(notices[0]).toContain('asset "d", amount "e" for e_value; asset "c", amount "f" for f_value')
  })
})

it("takes one token and one day for every row", async () => {
  const { rows } = await readOf("label,amount,balance\nrent,-0.5,7", { token: "BTC", at: "15 Jan 2026" })
  expect(rows).toEqual([[day, "-0.5 BTC"]])
})

it("values a balance that is asked for", async () => {
  const { rows } = await readOf(`date,asset,reward,balance\n${day},BTC,1,7`, { amounts: ["balance"] })
  expect(rows).toEqual([[day, "7 BTC"]])
})

it("finds the header for one token where an amount is 1", async () => {
  const { rows } = await readOf(`date,amount\n${day},2\n${day},1\n${day},3`, { token: "BTC" })
  expect(rows.map(([, leg]) => leg)).toEqual(["2 BTC", "1 BTC", "3 BTC"])
})

it.each([
  ["asset", "LUNA/USDT", "terra-luna"],
  ["asset", "LUNA.S", "terra-luna"],
  ["pair", "LUNAUSDT", "terra-luna"],
  ["pair", "1000LUNAUSDT", "1000LUNAUSDT"],
  ["pair", "ARBUSD", "ARBUSD"],
  ["asset", "CRVUSD", "CRVUSD"]
])("takes the %s %s for %s where the user names a symbol's coin", async (title, cell, token) => {
  const coins = { LUNA: "terra-luna", AR: "arweave", CRV: "curve-dao-token" }
  expect((await readOf(`date,${title},amount\n${day},${cell},2`, { coins })).rows).toEqual([[day, `2 ${token}`]])
})

it("takes a statement without rows", async () =>
  expect(await readOf("date,asset,amount\n")).toMatchObject({ legs: [""], rows: [] }))

it("names the sheets that it leaves out", async () => {
  const rows = [
    ["date", "asset", "amount"],
    [day, "BTC", 1]
  ]
  const { notices } = await readOf(workbook({ Deposits: rows, Empty: [], Trades: rows }))
  expect(notices.filter((notice) => notice.includes("left out"))).toEqual([expect.stringContaining('"Trades"')])
})

describe("an amount", () => {
  const amounts = async (cells, options?, separator = ";") => {
    const rows = [["date", "asset", "amount"], ...cells.map((cell) => [day, "BTC", `"${cell}"`])]
    const read = await readOf(rows.map((row) => row.join(separator)).join("\n"), options)
    return read.rows.map(([, leg]) => leg.replace(/ BTC$/, ""))
  }

  it.each(
    Object.entries({
      "1234.5": [
        "1,234.50",
        "１２３４．５",
        "1.234,5",
        "1 234,5",
        "1\u202f234,5 BTC",
        "1'234.5",
        "1.2345E+3",
        "+1234.5BTC",
        "BTC 1234.5"
      ],
      "-0.5": ["-0.5", "−0,5", "(0.5)", "0.5-", "-.5", "-5e-1", "-0.500 BTC", "- 0.5"],
      "1234567": ["1,234,567", "1.234.567", "12,34,567", "1 234 567BTC"],
      "0.00000001": ["1e-8", "1,0E-08"],
      "123456789012345678.000000000000000001": ["123456789012345678.000000000000000001"]
    })
  )("is %s", async (amount, cells) => expect(await amounts(cells)).toEqual(cells.map(() => amount)))

  it.each(["abc", "1.5k", "1,23,4", "--1", "1e999", "0x10", "1 2", "5%", "#REF!"])("is not %s", async (cell) =>
    expect((await amounts(["1", cell]))[1]).toMatch(/is not an amount/)
  )

  it("takes its decimal mark from the other cells, however far down, or is refused", async () => {
    expect((await amounts(["1.234", ...Array(2000).fill("1"), "0,5"]))[0]).toBe("1234")
    expect(await amounts(["1,234", "0.5"])).toEqual(["1234", "0.5"])
    expect(await amounts(["1,234", "0,5"])).toEqual(["1.234", "0.5"])
    expect(await amounts(["1.234"], {}, ",")).toEqual(["1.234"])
    expect((await readOf(`date;asset;amount;price\n${day};BTC;1,234;9,50`)).rows).toEqual([[day, "1.234 BTC"]])
    for (const cells of [["1,234"], ["1.234"], ["1,234", "0.5", "0,5"]])
      await expect(amounts(cells)).rejects.toThrow(/^line 2: "1.234" could be a fraction or thousands.*--decimal/)
    await expect(readOf(`date,asset,amount,lots\n${day},BTC,1.234,"1,2"`)).rejects.toThrow(/--decimal/)
    expect(await amounts(["1,234", "0.5"], { decimal: "comma" })).toEqual([
      "1.234",
      '"0.5" is not an amount with a decimal comma.'
    ])
  })

  it.each([
    ["date,asset,amount,note\n2026-01-15,BTC,1,5,\n2026-01-15,BTC,1,x", /Put quotes around its amount/],
    ["date,asset,amount,fee\n2026-01-15,BTC,1,5,\n2026-01-15,BTC,1,2", /Put quotes around its amount/],
    ["date,asset,amount,asset class\n2026-01-15,META,1,Stock", /holds "Stock", which is no coin/],
    ["date,amount\n2026-01-15,0.51000SATS", /could count SATS or 1000SATS/],
    ["date,asset,amount\n2026-01-15,BTC,5000 sats", /Give it in whole coins/],
    ["date,instrument,amount\n2026-01-15,BTC-USDT-SWAP,5", /counts contracts/]
  ])("is not taken at its face in %j", async (content, note) =>
    expect((await readOf(content)).rows[0][1]).toMatch(note)
  )
})

describe("a time", () => {
  const times = async (title, cells, options?) =>
    (await readOf([`${title},asset,amount`, ...cells.map((cell) => `${cell},BTC,1`)].join("\n"), options)).rows.map(
      ([time]) => time
    )
  const berlin = { timeZone: "Europe/Berlin" }

  it.each([
    ["Date", "2026-01-15 13:00", berlin],
    ["Date", "2026-01-15T07:00-05:00", berlin],
    ["Date", "2026-01-15 07:00:00 EST", berlin],
    ["Date(UTC)", "2026-01-15 12:00", berlin],
    ["UTC_Time", "26-01-15 12:00:00", { dateOrder: "year-first" }],
    ["Time (UTC+8)", "2026-01-15 20:00", {}],
    ["Date(UTC+02:00)", "15.01.2026 14:00", {}],
    ["timeUTC", "2026-01-15 12:00", berlin],
    ["Time(+8)", "2026-01-15 20:00", {}],
    ["Date (DD.MM.YYYY)", "15.01.2026 12:00", {}],
    ["Date,Timestamp", "2026-01-15,1768478400000", {}],
    ["Data,Date", "0x00,2026-01-15 12:00", {}],
    ["Time (Asia/Tokyo)", "2026-01-15 21:00", {}],
    ["Time (CET)", "2026-01-15 13:00", berlin],
    ["Time Zone: UTC-3\n\nTime", "2026-01-15 09:00", {}],
    ["Date,Time,TimeZone", "1/15/2026,4:00 AM,PST", {}],
    ["DATE", "1/15/26 12:00", { dateOrder: "month-first" }],
    ["Timestamp", "1768478400", berlin],
    ["Date", "46037.5", {}],
    ["Booked", "15 Jan 2026 12:00", {}]
  ])("under %j of %s is noon in UTC", async (title, cell, options) =>
    expect(await times(title, [cell], options)).toEqual(["2026-01-15T12:00:00"])
  )

  it("takes the order of day and month from the other rows, or is refused", async () => {
    expect(await times("date", ["01/02/2026", "13/02/2026"])).toEqual(["2026-02-01", "2026-02-13"])
    expect(await times("date", ["01/02/2026", "02/13/2026"])).toEqual(["2026-01-02", "2026-02-13"])
    expect(await times("date", ["01/02/2026"], { dateOrder: "day-first" })).toEqual(["2026-02-01"])
    for (const cells of [["01/02/2026"], ["01/02/2026", "13/02/2026", "02/13/2026"], ["25-01-15"]])
      await expect(times("date", cells)).rejects.toThrow(/^line 2: .*--date-order/)
  })

  it.each(["Time (CET)", "Local Time", "Time (Berlin)", "Time (UTC+5.5)", "Date(UTC--5)"])(
    "under %s needs a zone",
    (title) => expect(times(title, ["2026-01-15 13:00"])).rejects.toThrow(/--timezone/)
  )

  it("is refused, alone, in the hours in which clocks change", async () => {
    expect(await times("date", ["2026-03-29 02:30", "2026-10-25 02:30", "2026-07-01 14:00", day], berlin)).toEqual([
      expect.stringContaining("occurs never"),
      expect.stringContaining("occurs twice"),
      "2026-07-01T12:00:00",
      day
    ])
  })

  it("is midnight where a whole serial number stands among fractions", async () => {
    expect(await times("date", ["46037", "46038"])).toEqual([day, "2026-01-16"])
    expect((await times("date", ["46037", "46038.5"]))[0]).toBe("2026-01-15T00:00:00")
  })

  it("is a workbook's date or serial number", async () => {
    const rows = [new Date("2026-01-15T00:00Z"), new Date("2026-01-15T13:00Z"), 46037.75].map((at) => [
      at,
      "BTC",
      1.234
    ])
    const content = workbook({ Trades: [["date", "asset", "amount", "note"], ...rows, [day, "BTC", 1, "0,5"]] })
    expect((await readOf(content, berlin)).rows.slice(0, 3)).toEqual(
      ["2026-01-14T23:00:00", "2026-01-15T12:00:00", "2026-01-15T17:00:00"].map((time) => [time, "1.234 BTC"])
    )
  })
})
