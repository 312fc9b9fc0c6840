import { describe, expect, it } from "vitest"
import { evm, labels, mint, read, refusal } from "./support.ts"

const day = "2026-01-15 10:00:00"
const hash = `0x${"5e".repeat(32)}`
const wallet = `0x${"a1".repeat(20)}`

// The rows are made up; the titles are of the kinds that exchanges, wallets and trackers use.
describe("an export", () => {
  it.each([
    ["transactions' ids", `ID,Time,Asset,Amount\n65c5018a2f1b7e0d3c4a9b11,${day},BTC,1`, "BTC"],
    ["short references", `id,date,coin,qty\ntx1,${day},BTC,1\ntx2,${day},ETH,1`, "BTC ETH"],
    ["counted references", "id,symbol\nrow-a1,BTC\nrow-a2,ETH\nrow-a3,SOL", "BTC ETH SOL"],
    ["ids with digits, and a date", `id,symbol,date\napi3,API3,${day}\nspx6900,SPX,${day}`, "api3 spx6900"],
    ["recipients", `Date(UTC),Coin,Network,Amount,Address,TXID\n${day},USDT,BSC,5,${wallet},${hash}`, "USDT"],
    ["a deposit's address", `Date,Type,Currency,Amount,Address\n${day},deposit,LINK,5,${wallet}`, "LINK"],
    ["one wallet for several coins", `Symbol,Chain,Address\nLINK,eth,${wallet}\nUNI,eth,${wallet}`, "LINK UNI"],
    ["the wallets of chains' own coins", `Ticker,Address\nETH,${wallet}\nSOL,${mint}`, "ETH SOL"],
    ["references of letters", `id,time,type,asset\nkqjwhebd,${day},buy,BTC\nzxmnqwpo,${day},buy,ETH`, "BTC ETH"],
    [
      "coins' ids among trades",
      `id,time,type,symbol\nbitcoin,${day},buy,BTC\ntether,${day},buy,USDT`,
      "bitcoin tether"
    ],
    ["ids beside a price's currency", `date,side,id,currency\n${day},buy,pepe,USDT`, "pepe"],
    ["payments", `Date,Asset,Amount,Address\n${day},LINK,1,${wallet}`, "LINK"],
    [
      "balances on chains",
      `Asset,Network,Address,Balance\nETH,Ethereum,${wallet},1\nUSDC,Solana,${mint},5`,
      "ETH USDC"
    ],
    ["names beside wallets", `Name,Address\nBitcoin,bc1q${"x".repeat(38)}\nEthereum,${wallet}`, "Bitcoin Ethereum"],
    ["one column of words", "Holding,Units,Value\nBitcoin,1,9", "Bitcoin"],
    ["a header and no rows", "Type,Buy,Cur.,Sell,Cur.,Date", ""],
    ["a rollup's token", `Ticker,Address\nARB,${evm}`, evm],
    ["a first symbol that is a title too", "unit\nbitcoin", "unit bitcoin"],
    ["contracts in a diary of trades", `date,side,symbol,chain,address\n${day},buy,PEPE,eth,${evm}`, `eth:${evm}`],
    [
      "an explorer's token transfers",
      `Txhash,DateTime (UTC),From,To,TokenValue,ContractAddress,TokenName,TokenSymbol\n${hash},${day},${wallet},${wallet},5,${evm},Pepe,PEPE`,
      evm
    ],
    [
      "a unit in a title",
      `Txhash,DateTime (UTC),From,ContractAddress,Value_IN(ETH),TxnFee(USD)\n${hash},${day},${wallet},,5,1`,
      "ETH"
    ],
    [
      "several legs",
      `Date,Received Quantity,Received Currency,Sent Quantity,Sent Currency,Fee Amount,Fee Currency,Net Worth Currency\n${day},1,SOL,2,ETH,1,BNB,USDT\n${day},,,5,EUR,,,USDT`,
      "SOL ETH BNB"
    ],
    [
      "titles run together",
      `DATE,TYPE,OUTAMOUNT,OUTCURRENCY,FEECURRENCY,TOADDRESS,INAMOUNT,INCURRENCY\n${day},exchange,1,BTC,BTC,${wallet},2,LTC`,
      "BTC LTC"
    ],
    [
      "a conversion",
      `Timestamp (UTC),Currency,Amount,To Currency,To Amount,Native Currency\n${day},EUR,-5,CRO,50,USD`,
      "CRO"
    ],
    ["a repeated title", `Date,Amount,Asset,Amount,Asset\n${day},1,BTC,20,ETH`, "BTC ETH"],
    ["a second asset", `Date,Asset,Amount,To Asset\n${day},BTC,1,ETH\n${day},SOL,1,`, "BTC ETH SOL"],
    [
      "amounts with a unit",
      `Type,Datetime,Account,Amount,Value,Rate\nMarket,"Jan. 15, 2026, 10:00 AM",Main,0.5 BTC,9 USD,18 USD\nDeposit,"Jan. 15, 2026, 10:00 AM",Main,2 1INCH,,`,
      "BTC 1INCH"
    ],
    ["units with no space", `Time;Sell;Buy\n${day};100EUR;0,5ETH`, "ETH"],
    ["pairs", `txid,pair,time,type,vol\nT1,XXBTZUSD,${day},buy,1\nT2,ZEURZUSD,${day},buy,1`, "XXBTZUSD"],
    [
      "a product",
      `portfolio,trade id,product,side,created at,size,size unit\ndefault,7,ETH-EUR,BUY,${day},1,ETH`,
      "ETH-EUR"
    ],
    ["pairs called contracts", `Contracts,Direction,Qty,Time\nBTCUSDT,Long,1,${day}`, "BTCUSDT"],
    [
      "a base and a quote",
      `Date,Base currency (name),Base amount,Quote currency\n${day},BTC (Bitcoin),1,USDT`,
      "BTC (Bitcoin)"
    ],
    ["a currency beside a symbol", "symbol,amount,currency\nETH,1,BTC", "ETH"],
    ["names beside money", "Name,Amount,Currency\nBitcoin Cash,1,USD", "Bitcoin Cash"],
    ["names alone", "name\nBitcoin\nShiba Inu", "Bitcoin Shiba Inu"],
    ["names in JSON", '["a", {"name": "Bitcoin"}]', "a Bitcoin"],
    [
      "an owner above the table",
      `Statement\nSpot\nWallet,${wallet}\nAsset,All\n\nDate,Type,Asset,Amount\n${day},Buy,BTC,1`,
      "BTC"
    ],
    ["a cell that reads as a title", `Date,Class,Currency,Amount\n${day},Cryptocurrency,BTC,1`, "BTC"],
    ["two tables", `Asset,Balance\nBTC,1\nTotal,1\n\nRewards\nDate,Amount,Coin\n${day},2,DOT`, "BTC DOT"],
    [
      "German",
      "Datum;Typ;Währung;Menge;Gebühr\n15.01.2026;Kauf;BTC;0,5;1,20\n16.01.2026;Einzahlung;EUR;1.000,00;0",
      "BTC"
    ],
    ["French", "Date;Montant reçu;Devise reçue;Montant envoyé;Devise envoyée\n15/01/2026;0,5;ETH;900;EUR", "ETH"],
    ["Spanish", "Fecha;Criptomoneda;Cantidad\n15/01/2026;ADA;10,5", "ADA"],
    ["Chinese", `时间,币种,数量\n${day},BTC,1`, "BTC"],
    ["titles in any other language", `Päivä;Laji;Kohde;Määrä\n15.1.2026;BUY;BTC;0,5\n16.1.2026;SELL;ETH;1`, "BTC ETH"],
    ["holdings with no header", "0.5 BTC\nETH 2\n100 USD", "BTC ETH"],
    ["sections", "BTC,ETH,###Alts,SOL,DOGE", "BTC ETH SOL DOGE"],
    ["a section on each line", "###Big ones,BTC,ETH\n### Alts,SOL,DOGE\n### Notes, for later", "BTC ETH SOL DOGE"]
  ])("with %s", async (_, text, expected) => {
    expect((await labels(text)).join(" ")).toBe(expected)
  })

  it("keeps a lone name whole, and says where it splits one", async () => {
    for (const name of ["Shiba Inu", "Bitcoin (BTC)", "Pudgy Penguins,"]) expect(await labels(name)).toHaveLength(1)
    expect(await read("Bitcoin Solana")).toMatchObject({
      tokens: ["Bitcoin", "Solana"],
      notices: [expect.stringMatching(/2 tokens/)]
    })
  })

  it("marks pairs as pairs, and pins no word of an asset column as an id", async () => {
    expect((await read("Symbol,Side,Qty\nBTCUSD,Buy,1")).tokens).toEqual([{ pair: "BTCUSD" }])
    expect((await read("Asset,Network\ndoge,bsc")).tokens).toEqual([{ text: "doge", chain: "bsc" }])
  })

  it("names its columns, and all that it leaves out", async () => {
    expect(await read(`ID,Time,Asset\n${hash},${day},BTC\n${hash},${day},ZUSD\n${hash},${day},`)).toMatchObject({
      columns: ["Asset"],
      notices: [
        expect.stringMatching(/"ID" holds references/),
        expect.stringMatching(/^line 4: skipped/),
        "skipped as money: ZUSD."
      ]
    })
    for (const text of ["BTC,#Alts,SOL", "BTC\n#Alts,SOL"])
      expect((await read(text)).notices.join()).toMatch(/SOL.*comment/)
    expect(await labels("USD\nBTC")).toEqual(["USD", "BTC"])
  })

  it("takes no row for the header because it holds the chosen column's number", async () => {
    const rows = `${day},BTC,1\n${day},ETH,2\n${day},SOL,3`
    for (const text of [rows, `date,asset,amount\n${rows}`])
      expect(await labels(text, { columns: ["2"] })).toEqual(["BTC", "ETH", "SOL"])
    expect(await labels("2025,2026\nBTC,ETH", { columns: ["2026"] })).toEqual(["ETH"])
  })

  it("takes the columns that are chosen, by title or number", async () => {
    const text = `Report\nSymbol,Paid With,Address\nETH,0.1 BTC,${evm}`
    expect(await labels(text, { columns: ["paid_with"] })).toEqual(["BTC"])
    expect(await labels(text, { columns: ["Address"] })).toEqual([evm])
    expect(await labels(text, { columns: ["1", "2"] })).toEqual(["ETH", "BTC"])
    expect(await labels(`${day},BTC,x\n${day},ETH,y`, { columns: ["2"] })).toEqual(["BTC", "ETH"])
    expect(await labels('[{"id": "a", "what": "BTC"}]', { columns: ["what"] })).toEqual(["BTC"])
    expect(await refusal(text, { columns: ["coin"] })).toMatch(/^line 2: there is no column "coin".*"Paid With"/)
  })

  it.each([
    ["Foo,Bar,Baz\nBTC,ETH,1", /several columns.*--column: "Foo", "Bar"/],
    [`Date,Amount,Note\n${day},1,rent`, /no column seems to hold tokens/],
    [`ID,Amount\n${hash},1`, /"ID" holds references/]
  ])("is refused where the column is in doubt: %j", async (text, message) => {
    expect(await refusal(text)).toMatch(message)
  })
})

describe("a row of an export", () => {
  it.each([
    [`Currency,Contract,Type,Time(UTC)\nUSDT,BTCUSDT,TRADE,${day}\nSOL,,TRANSFER_IN,${day}`, "BTCUSDT SOL"],
    [`Time,Symbol,Action,Fee Unit\n${day},OKB-USDT,Buy,OKB\n${day},,Transfer in,USDT`, "OKB-USDT USDT"]
  ])("is read from another column where its own is empty: %j", async (file, wanted) => {
    expect([(await labels(file)).join(" "), (await read(file)).notices]).toEqual([wanted, []])
  })

  it("has a pair for its symbol in a trade, and a coin in a deposit", async () => {
    const { tokens } = await read(`Date,Type,Symbol\n${day},Buy,BTCUSD\n${day},Credit,GUSD`)
    expect(tokens).toEqual([{ pair: "BTCUSD" }, { symbol: "GUSD" }])
    expect((await read(`Date,Type,Symbol\n${day},Buy,PYUSD`)).tokens).toEqual([{ symbol: "PYUSD" }])
  })

  it("gives its name with its symbol", async () => {
    expect((await read("Name,Symbol\nTokamak Network,TON")).tokens).toEqual([
      { symbol: "TON", name: "Tokamak Network" }
    ])
  })

  it("is skipped with a notice where it holds a share, unless the column was chosen", async () => {
    const file = "Asset,Asset class\nMETA,Stock (derivative)\nBTC,Cryptocurrency"
    expect(await read(file)).toMatchObject({ tokens: ["BTC"], notices: [expect.stringMatching(/line 2.*Stock/)] })
    expect(await labels(file, { columns: ["Asset"] })).toEqual(["META", "BTC"])
  })
})
