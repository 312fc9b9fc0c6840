import * as FastCheck from "effect/FastCheck"
import { describe, expect, it } from "vitest"
import { evm, labels, mint, read, refusal } from "./support.ts"

describe("a watchlist", () => {
  it.each([
    ["a plain list", "BTC\nETH\nBTC"],
    ["CRLF, empty rows and stray spaces", "\r\n  BTC \r\n\r\nETH\u00a0\r\n\u200bBTC\r\n"],
    ["comments", '# mine, "all" of them\nBTC # king, of course\n  // later\nETH\n#SOL\nBTC\n#\n'],
    ["bullets", "- BTC\n* ETH\n3. BTC"],
    ["trailing commas", "BTC,\nETH,\nBTC"],
    ["one line with commas", "BTC, ETH ,BTC\n"],
    ["one line with spaces", "BTC ETH BTC\n"],
    ["one line with quotes", '"BTC", "ETH", "BTC"'],
    ["a title over a plain list", "My watchlist\nBTC\nETH\nBTC"],
    ["a title in brackets", "[My coins]\nBTC\nETH\nBTC"],
    ["amounts with no header", "BTC,0.5\nETH,1.2E+09\nBTC,3"],
    ["a header", "Ticker\nBTC\nETH\nBTC"],
    ["a one-word title over a header", "Favourites\n\nsymbol\nBTC\nETH\nBTC"],
    ["extra columns", 'Name,Token Symbol,Notes\nBitcoin,BTC,"a, b"\nEther,ETH,"two\n# lines"\n5" coin,BTC,'],
    ["titles over a table", "Portfolio,,\nExported,2026-01-01,\n,,\nName,SYMBOL,Qty\na,BTC,1\nb,ETH,2\nc,BTC,3"],
    ["semicolons and decimal commas", "amount;symbol\n1,5;BTC\n2,5;ETH\n3,5;BTC"],
    ["a sep= line", "sep=^\namount^symbol\n1^BTC\n2^ETH\n3^BTC"],
    ["tabs and an empty first column", "\tsymbol\tname\n\tBTC\tx, y\n\tETH\t\n\tBTC"],
    ["a Markdown table", "| symbol | qty |\n| --- | ---: |\n| BTC | 1 |\n| ETH | 2 |\n| BTC | 3 |"],
    ["a rank column", "#,Coin,Symbol\n#1,Bitcoin,BTC\n#2,Ether,ETH\n#3,Bitcoin,BTC"],
    ["serial numbers as ids", "id,symbol\n1,BTC\n1027,ETH\n1,BTC"],
    ["totals, a heading and a second header", "symbol,qty\nBTC,1\n,DeFi\nsymbol,qty\nETH,2\nBTC,3\nTotal,6"],
    ["cells forced to text", 'symbol,qty\n="BTC",1\n\'ETH,2\nBTC,3'],
    ["full-width letters", "ＢＴＣ\nETH\nBTC"],
    ["a Markdown fence", '```json\n["BTC", "ETH", "BTC"]\n```'],
    ["JSON strings", '["BTC", " ETH", null, "BTC"]'],
    ["JSON objects", '[{"Symbol": "BTC", "qty": 1}, "ETH", {"ticker": "BTC"}]'],
    ["wrapped JSON", '{\n"id": "mine", "tags": ["a"],\n"data": {"tokens": ["BTC", "ETH", "BTC"]}}'],
    ["JSON lines", '{"symbol":"BTC"}\n\n{"symbol":"ETH"}\n{"symbol":"BTC"}\n'],
    ["JSON rows", '[["qty","symbol"],[1,"BTC"],[2,"ETH"],[3,"BTC"]]']
  ])("reads %s", async (_, text) => {
    expect(await labels(text)).toEqual(["BTC", "ETH", "BTC"])
  })

  it("prefers chain and address, then id, then symbol, in each row", async () => {
    const text = `symbol,id,Network,Contract Address\nPEPE,pepe,eth,${evm}\nBTC,bitcoin,,N/A\n$BONK,-,,\nX,,,${mint}`
    expect(await labels(text)).toEqual([`eth:${evm}`, "bitcoin", "$BONK", mint])
  })

  it("prefers an exact column name to a vague one", async () => {
    expect(await labels(`id,coingecko_id,address,contract\nx,bitcoin,${mint},\ny,,${mint},${evm}`)).toEqual([
      "bitcoin",
      evm
    ])
  })

  it("reads chain and address with no header, in either order and among other tokens", async () => {
    expect(await labels(`ethereum,${evm}`)).toEqual([`ethereum:${evm}`])
    expect(await labels(`bitcoin\n${mint},solana\nbase ${evm}\nnewchain,${evm},5`)).toEqual([
      "bitcoin",
      `solana:${mint}`,
      `base:${evm}`,
      `newchain:${evm}`
    ])
    expect(await labels(`Memes,,\nPEPE,eth,${evm},cheap\nBONK,solana,${mint},`)).toEqual([
      `eth:${evm}`,
      `solana:${mint}`
    ])
    expect(await refusal(`ETH,${evm},base\nBONK,${mint},solana`)).toMatch(/^line 1: .*no header/)
    expect(await labels(`bitcoin,${evm}`)).toEqual(["bitcoin", evm])
  })

  it("takes no token for a header", async () => {
    expect(await labels("BTC\nID\nETH")).toEqual(["BTC", "ID", "ETH"])
    expect(await labels("bitcoin\nsymbol\nethereum")).toEqual(["bitcoin", "symbol", "ethereum"])
    expect(await labels("BTC,ID,TOKEN")).toEqual(["BTC", "ID", "TOKEN"])
    expect(await labels("BTC,1\nID,2\nETH,3")).toEqual(["BTC", "ID", "ETH"])
  })

  it("says what it skips", async () => {
    expect((await read("My list\nid,symbol\n1,BTC\nTotal,")).notices.map((notice) => notice.split(":")[0])).toEqual([
      "line 1",
      "line 4",
      "line 2"
    ])
  })

  it.each([
    [`chain,address\n\n# x\neth,${evm}\neth,1.23E+47`, /^line 5: "1.23E\+47" is an address that a spreadsheet/],
    ["symbol;address\nPEPE;1,23E+47", /^line 2: .*spreadsheet/],
    ["bitcoin\n1.23E+47", /^line 2: .*spreadsheet/],
    ["eth,1.23E+47", /^line 1: .*spreadsheet/],
    ['[{"address": 1.23e47}]', /^item 1: .*spreadsheet/],
    ["symbol,qty\nBTC,1\n#REF!,2", /^line 3: .*error value/],
    ["bitcoin\n#N/A", /^line 2: .*error value/],
    ["address\n0x6982…1933", /^line 2: .*cut short/],
    ["ID\nBTC\nETH", /^line 1: "ID" could be a header or a symbol/],
    ["BTC,ETH,ID\nSOL,ADA,XRP", /^line 1: "ID" could be a header or a symbol/],
    ["bitcoin,BTC\nethereum,ETH", /^line 1: .*no header/],
    [`PEPE,${evm}\nBONK,${mint}`, /^line 1: .*no header/],
    ["id\n1\n1027", /^line 1: .*serial numbers/],
    ["name,symbol\nBitcoin,BTC\nBonk, Inu,BONK", /^line 3: it has 3 cells, but the header has 2/],
    ["name,symbol,qty\nBitcoin,,5\nEther,ETH,1", /^line 2: it has no id, symbol or address/],
    ["symbol,ticker\nBTC,ETH", /^line 2: .*disagree/],
    ['name,symbol\n"Bitcoin,BTC\nEther,ETH', /^line 2: a quote/],
    ['name,symbol\n"Bitcoin,BTC\nEther,ETH\n"Solana",SOL', /^line 2: a quote/],
    ["bitcoin\nethereum\nchain,address", /^line 1: tokens seem to stand above the header on line 3/],
    ['[\n"a",\n"b"\n"c"\n]', /^line 4: .*not valid JSON/],
    ['[\n"a",\nb,\n"c"\n]', /^line 3: .*not valid JSON/],
    ['{"id":"a"}\n{"id":', /^line 2: .*not valid JSON/],
    ['[{"id": "a"}, {"qty": 1}]', /^item 2: it has no id/],
    ['["a", {"qty": 1}]', /^item 2: no column seems to hold tokens/],
    ['{"a": ["x"], "b": ["y"]}', /several lists/],
    ['{"bitcoin": 2}', /no list of tokens/],
    ["\x7fELF\x02\x01\x01\0", /binary file/],
    ["ab\0cd", /^line 1: .*control code/],
    ["<html><table>", /HTML/],
    ["symbol\nCAF\ufffd", /^line 2: .*--encoding/]
  ])("refuses %j", async (text, message) => {
    expect(await refusal(text)).toMatch(message)
  })

  it("takes 200,000 rows, and no more", async () => {
    const list = (length) => JSON.stringify(Array(length).fill("a"))
    expect((await read(list(200_000))).tokens).toHaveLength(200_000)
    expect(await refusal("a,".repeat(300_000))).toMatch(/more than 200,000 rows/)
    expect(await refusal(list(200_001))).toMatch(/more than 200,000 rows/)
  })

  it("finds the ids whatever stands in the other columns", async () => {
    const note = FastCheck.string({ unit: FastCheck.constantFrom(...'a1 ,;|\t"\n#/=é') })
    const rows = FastCheck.array(FastCheck.tuple(FastCheck.constantFrom("bitcoin", "usd-coin"), note), { minLength: 1 })
    await FastCheck.assert(
      FastCheck.asyncProperty(rows, FastCheck.constantFrom(",", ";", "\t"), async (table, separator) => {
        const lines = table.map(([id, text]) => `"x${text.replaceAll('"', '""')}"${separator}${id}`)
        expect(await labels([`notes${separator}id`, ...lines].join("\r\n"))).toEqual(table.map(([id]) => id))
      }),
      { seed: 1, numRuns: 100 }
    )
  })

  it("answers any text with tokens or with a reason", async () => {
    const unit = FastCheck.constantFrom(...'a1 ,;\t"\n#[]{}:', "id", "symbol", "chain", "sep=", evm)
    await FastCheck.assert(
      FastCheck.asyncProperty(FastCheck.string({ unit, maxLength: 30 }), (text) =>
        labels(text).then(
          (found) => !found.includes(""),
          (error) => error._tag === "FileError" && error.message.endsWith(".")
        )
      ),
      { seed: 1, numRuns: 500 }
    )
  })
})
