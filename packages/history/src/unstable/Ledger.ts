/**
 * Price lines for plain-text accounting: Ledger and hledger, and Beancount.
 */
import { day, floorTo, show } from "../internal/time.ts"

/** `ledger` is also hledger's. */
export type Dialect = "ledger" | "beancount"

/** One price. */
export interface Entry {
  readonly time: Date
  /** A day's close, at or just after 00:00 UTC, is dated the day that it closes. Any other price keeps its time. */
  readonly isClose: boolean
  /** As {@link commodityOf} gives it. */
  readonly commodity: string
  readonly price: number
  readonly currency: string
}

/** Every digit of a number, without an exponent, which neither program reads. */
export const plainDecimal = (value: number): string => {
  const [, sign, whole, fraction = "", exponent] = /^(-?)(\d)(?:\.(\d+))?e([+-]\d+)$/.exec(String(value)) ?? []
  if (exponent === undefined) return String(value)
  const [digits, power] = [`${whole}${fraction}`, Number(exponent)]
  return sign + (power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, "0"))
}

const forLedger = (symbol: string): string => {
  const name = symbol.replace(/[\p{C}\p{Zl}\p{Zp}";\\]/gu, "").trim()
  return name === "" || /^[A-Z]+$/.test(name) ? name : `"${name}"`
}

const forBeancount = (symbol: string): string => {
  const name = symbol.replace(/[^A-Z\d._-]+/g, "-").replace(/^[._-]+|[._-]+$/g, "")
  // A name starts with a letter, has two characters, and is no keyword.
  return name === "" || (/^[A-Z]./.test(name) && !/^(TRUE|FALSE|NULL)$/.test(name)) ? name : `X${name}`
}

/** The first of `names`, such as a symbol and then an id, that can be written: in upper case, and quoted if need be. */
export const commodityOf = (dialect: Dialect, ...names: ReadonlyArray<string>): string =>
  names.map((name) => (dialect === "ledger" ? forLedger : forBeancount)(name.toUpperCase())).find(Boolean) ?? "UNNAMED"

/** A whole line, without its end. Beancount has no time of day. */
export const line = (dialect: Dialect, { time, isClose, commodity, price, currency }: Entry): string => {
  const date = show(floorTo(time.getTime(), day) - (isClose ? day : 0), day)
  const amount = `${plainDecimal(price)} ${commodityOf(dialect, currency)}`
  if (dialect === "beancount") return `${date} price ${commodity} ${amount}`
  return `P ${date}${isClose ? "" : ` ${time.toISOString().slice(11, 19)}`} ${commodity} ${amount}`
}

const patterns: Readonly<Record<Dialect, RegExp>> = {
  ledger: /^P\s+(\d{4}-\d\d-\d\d)(?:\s+(\d\d:\d\d:\d\d))?\s+("[^"]+"|\S+)\s+(\d+(?:\.\d+)?)\s+("[^"]+"|[^\s;]+)\s*$/,
  beancount: /^(\d{4}-\d\d-\d\d)()\s+price\s+(\S+)\s+(\d+(?:\.\d+)?)\s+([^\s;]+)\s*$/
}

/** Reads what {@link line} writes. Undefined for anything else. */
export const parseLine = (dialect: Dialect, text: string): Entry | undefined => {
  const [, date, clock, commodity, price, currency = ""] = patterns[dialect].exec(text) ?? []
  const time = new Date(Date.parse(`${date}T${clock || "00:00"}Z`) + (clock ? 0 : day))
  if (commodity === undefined || Number.isNaN(time.getTime())) return undefined
  return {
    time,
    isClose: !clock,
    commodity,
    price: Number(price),
    currency: currency.replaceAll('"', "").toLowerCase()
  }
}
