import { expect, it } from "@effect/vitest"
import * as History from "@tidegate/history/History"
import * as Tokens from "@tidegate/tokens/Tokens"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import { realMarket } from "../../../../test-support/market.ts"
import { describeWithReference } from "../../../../test-support/recordings.ts"
import { legsOf } from "./support.ts"

let runtime: ManagedRuntime.ManagedRuntime<History.History | Tokens.Tokens, never> | undefined

/** Every coin of the real market costs 2. Each row is given without its date. */
const valued = (titles: string, rows: ReadonlyArray<string>, options = {}) => {
  runtime ??= ManagedRuntime.make(
    Layer.merge(
      Tokens.layerTest(realMarket()),
      History.layerTest({
        points: Object.fromEntries(realMarket().map(({ id }) => [id, [{ time: "2026-01-16", price: 2 }]]))
      })
    )
  )
  const content = [`date,${titles}`, ...rows.map((row) => `2026-01-15,${row}`)].join("\n")
  return runtime.runPromise(legsOf(content, options))
}

/** For each text, the coin and the value of one unit, or else why there is none. */
const outcomes = async (title: string, texts: string, options = {}) => {
  const legs = await valued(
    `${title},amount`,
    texts.split("|").map((text) => `${text},1`),
    options
  )
  return legs.map(({ status, id, value }) => (status === "ok" ? `${id} ${value}` : status))
}

const allAre = async (wanted: string, title: string, texts: string, options = {}) => {
  const found = await outcomes(title, texts, options)
  expect(texts.split("|").map((text, at) => [text, found[at]])).toEqual(texts.split("|").map((text) => [text, wanted]))
}

describeWithReference("a currency's code", () => {
  it("is never valued as a coin unasked, and each remedy of its note works", async () => {
    const codes = [...Intl.supportedValuesOf("currency"), "XAU", "XAG", "XPT", "XPD"].filter((code) => code !== "USD")
    const rows = codes.map((code) => `${code},1`)
    const legs = await valued("asset,amount", rows)
    const open = codes.filter((_, at) => legs[at].status === "ambiguous")
    expect(codes.filter((code, at) => legs[at].status !== "other_currency" && !open.includes(code))).toEqual([])
    expect(open).toEqual(expect.arrayContaining(["RON", "MNT", "GEL", "SCR", "BOB", "PEN", "MAD", "ALL", "XAU"]))

    const remedies = open.map((code) => {
      const [, first, remedy] = /and also ([\w-]+).* --coin \w+=money or --coin \w+=(\S+)\.$/.exec(
        legs[codes.indexOf(code)].notes[0]
      )
      return { code, id: first, token: remedy === "ID" ? first : remedy }
    })
    const coins = Object.fromEntries(remedies.map(({ code, token }) => [code, token]))
    expect(await outcomes("asset", open.join("|"), { coins })).toEqual(remedies.map(({ id }) => `${id} 2`))
    await allAre("other_currency", "asset", open.join("|"), {
      coins: Object.fromEntries(open.map((code) => [code, "money"]))
    })
  })

  it("stays open in every spelling, and in a market against money", async () => {
    await allAre("ambiguous", "asset", "ron|RON.HOLD|LDRON|Romanian Leu (RON)|RON (Romanian Leu)|RON/EUR|Gold (XAU)")
    await allAre("ambiguous", "asset", "Polish Zloty (PLN)|RUB - Rouble")
    await allAre("other_currency", "asset", "Polish Zloty (PLN)", { coins: { PLN: "money" } })
    await allAre("ambiguous", "pair", "RONEUR|RONUSD=X|XAUUSD|XAUUSDT")
    await allAre("other_currency", "asset", "RON.HOLD|Romanian Leu (RON)|RON/EUR", { coins: { RON: "money" } })
    const [bought, paid] = await valued("pair,executed,amount", ["BTCRON,1BTC,3000RON"])
    expect([bought.id, paid.status]).toEqual(["bitcoin", "ambiguous"])
  })

  it("is no coin where it is written in words", async () => {
    await allAre("other_currency", "asset", "Mexican Peso|Brazilian Real|Argentine Peso|Chilean Peso|Colombian Peso")
    await allAre("ambiguous", "asset", "Dollar|Gold|Rupee|Shekel|Dong|Tenge")
    await allAre("other_currency", "asset", "Gold", { coins: { Gold: "money" } })
    expect(await valued("asset,amount", ["Dollar,3"], { coins: { Dollar: "USD" } })).toMatchObject([{ value: "3" }])
  })

  it("is the coin where the row or the user shows that", async () => {
    await allAre("ronin 2", "asset", "Ronin|Ronin (RON)|$RON|RON/USDT|RONUSDT|RONBTC")
    expect(await valued("symbol,name,amount", ["RON,Ronin,1", "RON,Leu,1"])).toMatchObject([
      { id: "ronin" },
      { status: "ambiguous" }
    ])
    expect(await valued("pair,executed", ["RONUSDT,1RON"])).toMatchObject([{ id: "ronin", value: "2" }])
    expect(await valued("amount", ["1"], { token: "RON" })).toMatchObject([{ id: "ronin", value: "2" }])
    const both = await valued("pair,executed", ["RONUSDT,1RON", "RONUSDT,1", "BTCRON,1RON"], {
      coins: { RON: "money" }
    })
    expect(both.map(({ id, status }) => id ?? status)).toEqual(["ronin", "ronin", "other_currency"])
    await allAre("secret 2", "pair", "SCRTUSD")
  })

  it("is money with a full stop after it", async () =>
    expect(await valued("asset,amount", ["USD.,5"])).toMatchObject([{ id: null, value: "5" }]))

  it("is the quote where it stands second", async () => {
    await allAre("tether 2", "pair", "USDT/RON|USDT/PEN|USDT/UGX")
    await allAre("not_found", "pair", "EUR/RON")
    expect((await valued("pair,amount", ["USDT/MNT,1"]))[0].notes.join()).toContain("write MNT/USDT")
  })

  it("as money, has a value in its own currency, and names --currency only where CoinGecko has it", async () => {
    const coins = { GEL: "money" }
    expect(await valued("asset,amount", ["GEL,5 GEL"], { coins, currency: "gel" })).toMatchObject([{ value: "5" }])
    const [lari, pound] = await valued("asset,amount", ["GEL,1", "EGP,1"], { coins })
    expect(lari.notes[0]).toBe("GEL is money, and is valued only with --currency gel.")
    expect(pound.notes[0]).toBe("EGP is money, and is not converted. If a coin is meant, add --coin EGP=id:ID.")
    expect(await outcomes("asset", "EGP|CLP", { coins: { EGP: "id:eigenpie", CLP: "id:clp" } })).toEqual([
      "eigenpie 2",
      "clp 2"
    ])
  })
})

describeWithReference("a pair that begins with a stablecoin", () => {
  it("is not valued as its second asset, until the user names the coin", async () => {
    await allAre("ambiguous", "pair", "USDT/IDRT|DAI/WETH|USD/BTC")
    await allAre("tether 2", "pair", "USDT/IDRT|USDT/EUR", { coins: { "USDT/IDRT": "tether" } })
    await allAre("bitcoin 2", "pair", "USDT-BTC|KRW-BTC|BTC/USDT")
  })
})

describeWithReference("the token that the user names for an asset", () => {
  const coins = { LUNA: "terra-luna" }

  it.each(["pair", "asset", "symbol"])("holds in every spelling in a column %j", (title) =>
    allAre(
      "terra-luna 2",
      title,
      "LUNABUSD|LUNAUSDT|lunausdt|LUNATUSD|LUNAFDUSD|LUNAZEUR|LUNABTC|LUNAXXBT|LUNA-USD|LUNA_USDT|LUNA/BUSD|KRW-LUNA|" +
        "BINANCE:LUNABUSD|tLUNAUSD|LUNAUSDT.P|LUNA-PERP|LUNA/USDT:USDT|LUNA20314-USD|LUNA.S|LDLUNA|$LUNA|Terra (LUNA)",
      { coins }
    )
  )

  it("holds under an exchange's own code, and for an amount with its unit", async () => {
    await allAre("terra-luna 2", "pair", "XBT/EUR|XXBTZUSD|XBTUSD", { coins: { BTC: "terra-luna" } })
    await allAre("terra-luna 2", "pair", "XBTUSD", { coins: { XBT: "terra-luna" } })
    await allAre("tether 2", "asset", "ZUSD|USD.HOLD", { coins: { USD: "tether" } })
    expect(await valued("asset,amount", ["LUNABTC,3 LUNA"], { coins })).toMatchObject([{ value: "6" }])
  })

  it("keeps the thousand of a contract, and counts it once", async () => {
    await allAre("terra-luna 2000", "pair", "1000LUNABUSD|LUNA1000USDT|kLUNA", { coins })
    await allAre("terra-luna 2000", "pair", "1000LUNA|1000LUNAUSDT", { coins: { "1000LUNA": "terra-luna" } })
    await allAre("pepe 2000", "asset", "1000PEPE", { coins: { "1000PEPE": "1000PEPEUSDT" } })
    await allAre("1000sats-ordinals 2", "pair", "1000SATSUSDT", { coins: { "1000SATS": "1000sats-ordinals" } })
    expect(await valued("asset,amount", ["1000LUNA,3 LUNA"], { coins })).toMatchObject([{ status: "unreadable" }])
  })

  it("leaves alone a coin whose own symbol looks like a pair of it", async () => {
    const named = { SOLV: "terra-luna", CRV: "terra-luna", W: "terra-luna", ETH: "terra-luna" }
    expect(await outcomes("asset", "SOLVBTC|CRVUSD|WBTC|USDT (ETH)", { coins: named })).toEqual([
      "solv-btc 2",
      "crvusd 2",
      "wrapped-bitcoin 2",
      "tether 2"
    ])
  })

  it("decides where a pair is split, unless the other split is a coin of some size", async () => {
    await allAre("terra-luna 2", "pair", "BTCBUSD", { coins: { BTC: "terra-luna" } })
    const named = { AR: "arweave", SCR: "scroll" }
    const [large, middling] = await valued("pair,amount", ["ARBUSD,1", "SCRTUSD,1"], { coins: named })
    expect(large).toMatchObject({ id: "arbitrum", notes: [expect.stringContaining("For AR, add --coin ARBUSD=ID")] })
    expect(middling).toMatchObject({ status: "ambiguous", notes: [expect.stringContaining("--coin SCRTUSD=ID")] })
    const settled = { coins: { ...named, ARBUSD: "arweave", SCRTUSD: "secret" } }
    expect(await outcomes("pair", "ARBUSD|SCRTUSD", settled)).toEqual(["arweave 2", "secret 2"])
  })
})
