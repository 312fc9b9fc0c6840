/**
 * CoinGecko's price look-ups: which can share a call, what that call is, and each one's part of its answer.
 */
import * as Lookup from "@tidegate/http-client/Lookup"
import type { Read } from "@tidegate/http-client/unstable/Relay"
import * as Predicate from "effect/Predicate"
import * as Lossless from "lossless-json"

export interface PriceQuery {
  /** The path and all parameters that must be the same in a shared call. */
  readonly group: string
  readonly idParam: string
  readonly ids: ReadonlyArray<string>
  readonly currencies: ReadonlyArray<string>
  readonly flags: ReadonlyArray<string>
}

// CoinGecko treats spaces and capitals in ways of its own, so lists that have them are sent as they are.
const plainList = /^[a-z\d._-]+(?:,[a-z\d._-]+)*$/
const addressList = /^[\w.:-]+(?:,[\w.:-]+)*$/

/** The fields that each flag adds for a currency. */
const fieldsByFlag: Readonly<Record<string, (currency: string) => string>> = {
  include_market_cap: (currency) => `${currency}_market_cap`,
  include_24hr_vol: (currency) => `${currency}_24h_vol`,
  include_24hr_change: (currency) => `${currency}_24h_change`,
  include_last_updated_at: () => "last_updated_at"
}

const capacity = { ids: 515, characters: 4000 }

const lengthOf = (ids: ReadonlyArray<string>): number => ids.reduce((sum, id) => sum + id.length + 1, 0)

/** Undefined for a read that is not merged. `path` is the one that the read was prepared from. */
export const priceQueryOf = ({ route }: Read, path: string, hasKey: boolean): PriceQuery | undefined => {
  // Without a key, a call takes one address.
  const byAddress = hasKey && route?.path === "/simple/token_price/{id}"
  if (!byAddress && route?.path !== "/simple/price") return undefined
  const idParam = byAddress ? "contract_addresses" : "ids"
  const [address = ""] = path.split("?", 1)
  const query = new URLSearchParams(path.slice(address.length))
  const [ids, currencies] = [query.get(idParam) ?? "", query.get("vs_currencies") ?? ""]
  if (!(byAddress ? addressList : plainList).test(ids) || !plainList.test(currencies)) return undefined
  const shared = new URLSearchParams()
  const flags: Array<string> = []
  for (const [name, value] of query) {
    const isFlag = Object.hasOwn(fieldsByFlag, name)
    if (query.getAll(name).length > 1) return undefined
    if (isFlag && value === "true") flags.push(name)
    else if (name === "precision" || (isFlag && value !== "false")) shared.set(name, value)
    else if (!isFlag && name !== idParam && name !== "vs_currencies") return undefined
  }
  shared.sort()
  const group = `${address.replace(/\/+$/, "")}?${shared.size === 0 ? "" : `${shared}&`}`
  return { group, idParam, ids: ids.split(",").map(Lookup.normalAddress), currencies: currencies.split(","), flags }
}

/** Puts items into as few calls as fit, in order. No query is split. */
export const pack = <A>(items: ReadonlyArray<A>, queryOf: (item: A) => PriceQuery): ReadonlyArray<ReadonlyArray<A>> => {
  const packs: Array<Array<A>> = []
  let ids = new Set<string>()
  let length = 0
  for (const item of items) {
    const own = queryOf(item).ids
    const added = own.filter((id) => !ids.has(id))
    const last = packs.at(-1)
    length += lengthOf(added)
    if (last !== undefined && ids.size + added.length <= capacity.ids && length <= capacity.characters) {
      last.push(item)
      for (const id of added) ids.add(id)
    } else {
      packs.push([item])
      ids = new Set(own)
      length = lengthOf(own)
    }
  }
  return packs
}

export const unionOf = (first: PriceQuery, queries: ReadonlyArray<PriceQuery>): PriceQuery => {
  const all = (list: "ids" | "currencies" | "flags") => [...new Set(queries.flatMap((query) => query[list]))]
  return { ...first, ids: all("ids"), currencies: all("currencies"), flags: all("flags") }
}

export const pathOf = ({ group, idParam, ids, currencies, flags }: PriceQuery): string =>
  `${group}${idParam}=${ids.join()}&vs_currencies=${currencies.join()}${flags.map((flag) => `&${flag}=true`).join("")}`

const fieldsOf = ({ currencies, flags }: PriceQuery): ReadonlySet<string | undefined> =>
  new Set(currencies.flatMap((currency) => [currency, ...flags.map((flag) => fieldsByFlag[flag]?.(currency))]))

/**
 * Gives the text of each query's part, with every number spelt as it came. Undefined where the answer holds something
 * whose owner cannot be told.
 */
export const splitter = (union: PriceQuery, text: string): ((query: PriceQuery) => string) | undefined => {
  const body = text.trimStart().startsWith("{") ? Lossless.parse(text, null, { onDuplicateKey: () => null }) : undefined
  if (!Predicate.isRecord(body)) return undefined
  const asked = new Set(union.ids)
  const rows = Object.entries(body).map(([name, row]) => ({ name, row, id: Lookup.normalAddress(name) }))
  if (rows.some(({ id, row }) => !asked.has(id) || !Predicate.isRecord(row))) return undefined
  const allFields = fieldsOf(union)
  return (query) => {
    const [ids, fields] = [new Set(query.ids), fieldsOf(query)]
    const own = (row: unknown) =>
      Object.fromEntries(Object.entries(row as object).filter(([field]) => fields.has(field) || !allFields.has(field)))
    const part = rows.filter(({ id }) => ids.has(id)).map(({ name, row }) => [name, own(row)])
    return Lossless.stringify(Object.fromEntries(part)) ?? "{}"
  }
}
