/**
 * Price lines for Ledger, hledger and Beancount. A comment says which coin each commodity is, since symbols are shared.
 */
import * as Ledger from "@tidegate/history/unstable/Ledger"
import { stepOf } from "@tidegate/history/unstable/Reach"
import { safe } from "../terminal/text.ts"
import { creditLine, simulatedNote } from "./credit.ts"
import { type Coin, type Format, type Line, type Priced, priceOf, type Settings } from "./seriesFormat.ts"

/** No id has a space. */
export const isCoinId = (key: string): boolean => !key.includes(" ")

const otherLines = " other"

/** All that a ledger needs of a series. With a `step` of a day, the items are closes. */
export interface Prices {
  readonly items: ReadonlyArray<Priced & { readonly time: Date }>
  readonly step: number
}

export const isLedger = (format: string): format is Ledger.Dialect => format === "ledger" || format === "beancount"

export const ledger = (dialect: Ledger.Dialect, { isSimulated }: Pick<Settings, "isSimulated">): Format<Prices> => {
  const [header, simulated] = [`; ${creditLine}`, `; ${simulatedNote}`]
  /** Ids by commodity, in the earlier file and in this run. */
  const earlier = new Map<string, string>()
  const current = new Map<string, string>()
  const earlierNames = new Map<string, string>()

  const commodityOf = ({ id, symbol }: Coin): string => {
    const isFree = (name: string) => (current.get(name) ?? earlier.get(name) ?? id) === id
    const known = earlierNames.get(id)
    const spelt = [symbol ?? id, id, `${id}-coin`].map((name) => Ledger.commodityOf(dialect, name, id))
    const name =
      [...(known ? [known] : []), ...spelt].find(isFree) ?? Ledger.commodityOf(dialect, `coin-${current.size}`)
    current.set(name, id)
    return name
  }

  return {
    header: `${header}\n${isSimulated ? `${simulated}\n` : ""}`,
    aliasOf: (coin) => ` ${commodityOf(coin)}`,
    lines: (coin, currency, { items, step }) => {
      const commodity = commodityOf(coin)
      // A price of BTC in BTC is an error in a ledger.
      if (commodity === Ledger.commodityOf(dialect, currency)) return []
      const prices = items.flatMap((item): Array<Line> => {
        const [price, { time }] = [priceOf(item), item]
        if (!price) return []
        const text = Ledger.line(dialect, { time, isClose: step === stepOf("daily"), commodity, price, currency })
        return [{ text, time: Ledger.parseLine(dialect, text)?.time.getTime() ?? time.getTime(), currency }]
      })
      const title = { text: `; ${commodity} is the coin ${safe(coin.id)}`, time: -Infinity, currency: "" }
      return prices.length === 0 ? [] : [title, ...prices]
    },
    read: (text) => {
      if (text === header || (isSimulated && text === simulated)) return null
      const [, commodity, id] = /^; (.+) is the coin (\S+)$/.exec(text) ?? []
      if (commodity !== undefined && id !== undefined) {
        earlier.set(commodity, id)
        earlierNames.set(id, commodity)
        return { id, text, time: -Infinity, currency: "" }
      }
      const entry = Ledger.parseLine(dialect, text)
      if (entry !== undefined) {
        return {
          id: earlier.get(entry.commodity) ?? ` ${entry.commodity}`,
          text,
          time: entry.time.getTime(),
          currency: entry.currency
        }
      }
      // Other lines are gathered in one place, which would change what a transaction or a block means.
      const canMove = /^([;#*]|P |commodity |option |\d{4}-\d\d-\d\d +(price|commodity) )/.test(text)
      return canMove ? { id: otherLines, text, time: -Infinity, currency: "" } : undefined
    }
  }
}
