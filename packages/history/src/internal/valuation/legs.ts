/**
 * Which amount counts which asset. Where the titles leave that open, the statement is refused.
 */
import type { Column, Table } from "@tidegate/tokens/unstable/Table"
import { isMoney } from "@tidegate/tokens/unstable/Token"
import * as Either from "effect/Either"
import { splitAmount } from "./amounts.ts"
import * as Titles from "./titles.ts"

type Columns = ReadonlyArray<Column>

/** The columns that together name one asset. */
interface AssetColumns {
  readonly columns: Columns
  /** It is the table's own token, which an address or a chain may help to name. */
  readonly isMain: boolean
}

export interface LegColumns {
  /** Empty for the only leg beside any fee. */
  readonly name: string
  /** Undefined where the amount's cells, its title or the user name the asset. */
  readonly asset: AssetColumns | undefined
  readonly amount: Column
}

type Leg = Omit<LegColumns, "name">

/** The columns that the user named, in their order. */
interface Chosen {
  readonly assets: Columns
  readonly amounts: Columns
  /** The user named the one asset of all rows. */
  readonly hasToken: boolean
}

const alone = (column: Column): AssetColumns => ({ columns: [column], isMain: false })

const hasRole = ({ columns }: AssetColumns, role: Column["role"]): boolean => columns.every((one) => one.role === role)

const holdsMoney = (column: Column): boolean => isMoney(Titles.unitInTitle(column) ?? "")

/** The title counts too, as `1INCH` and `1000PEPEUSDT` look like amounts with a unit. */
const isNumeric = (column: Column): boolean =>
  [undefined, "amount", "other"].includes(column.role) &&
  Titles.mostly(column, (value) => splitAmount(value) !== undefined && !/^(?:1|10{3,})[A-Z]{4}/.test(value))

const hasTickers = (column: Column): boolean =>
  Titles.mostly(column, (value) => /^[^\p{Sc}]+$/u.test(splitAmount(value)?.unit ?? ""))

const findAmounts = (table: Table): Columns => {
  const isTitled = (column: Column) =>
    column.role === "amount" ||
    Titles.isTokenValue(column) ||
    (Titles.isFee(column) && column.role !== "fee") ||
    (column.role === undefined && Titles.namesAmount(column) && !Titles.isWorth(column))
  const mayCount = ({ values }: Column) => values.length === 0 || values.some((value) => splitAmount(value))
  // `Sent Amount` beside `Sent Currency` is a leg whatever it holds, so that its rows say what is wrong.
  const isOfSide = (column: Column) =>
    Titles.isDirected(column) &&
    Titles.namesAmount(column) &&
    !Titles.namesAsset(column) &&
    table.columns.some((asset) => Titles.namesAsset(asset) && Titles.sideOf(asset) === Titles.sideOf(column))
  const isOfQuotes = table.columns.some(Titles.isQuote)
  return table.columns.filter((column) =>
    isTitled(column)
      ? (mayCount(column) || isOfSide(column)) && !(isOfQuotes && Titles.mayBeStatistic(column))
      : table.assets.includes(column.index) && isNumeric(column)
  )
}

/** Those that the table found, and unless the user chose them, those of further sides and of fees. */
const findAssets = (table: Table, amounts: Columns, isChosen: boolean): ReadonlyArray<AssetColumns> => {
  const isFurther = (column: Column) =>
    column.role === "fee" ||
    ((column.role === "leg" || Titles.namesAsset(column)) &&
      !Titles.isWorth(column) &&
      amounts.some((amount) => Titles.belongTogether(column, amount)))
  const main = table.columns.filter(({ index }) => table.main.includes(index))
  const others = table.columns
    .filter((column) => !main.includes(column) && !amounts.includes(column) && !isNumeric(column))
    .filter((column) => table.assets.includes(column.index) || (!isChosen && isFurther(column)))
  return [...(main.length === 0 ? [] : [{ columns: main, isMain: true }]), ...others.map(alone)]
}

const unusedOf = (amounts: Columns, legs: ReadonlyArray<Leg>): Columns =>
  amounts.filter((column) => !legs.some(({ amount }) => amount === column))

/** `Sent Amount` and `Sent Currency`. */
const byTitles = (assets: ReadonlyArray<AssetColumns>, amounts: Columns): ReadonlyArray<Leg> => {
  const legs: Array<Leg> = []
  for (const asset of assets) {
    const [amount, second] = unusedOf(amounts, legs).filter((one) =>
      asset.columns.some((column) => Titles.belongTogether(column, one))
    )
    if (amount !== undefined && second === undefined) legs.push({ asset, amount })
  }
  return legs
}

/** `Buy, Cur., Sell, Cur.`: every asset has its amount on the same hand. */
const byNeighbours = (assets: ReadonlyArray<AssetColumns>, amounts: Columns): ReadonlyArray<Leg> | undefined => {
  const ways = [-1, 1]
    .map((step) =>
      assets.flatMap((asset) =>
        amounts.filter(({ index }) => index - step === asset.columns[0]?.index).map((amount) => ({ asset, amount }))
      )
    )
    .filter((legs) => legs.length === assets.length)
  return ways.length === 1 ? ways[0] : undefined
}

/** The one amount that counts an asset, or one for each direction. A fee does not say what it is paid in. */
const byRank = (amounts: Columns): Either.Either<Columns, string> => {
  const fitting = amounts.filter((column) => !Titles.isFee(column))
  const ranks = fitting.map(
    (column) => Titles.rankOf(column) + (holdsMoney(column) ? 10 : 0) + (column.values.length === 0 ? 0.5 : 0)
  )
  const best = fitting.filter((_, at) => ranks[at] === Math.min(...ranks))
  if (best.length > 0 && best.every(Titles.isDirected))
    return Either.right(fitting.filter((column) => Titles.isDirected(column) && !holdsMoney(column)))
  return best.length <= 1
    ? Either.right(best)
    : Either.left(`several columns could hold the amounts. Choose with --amount: ${Titles.titlesOf(best)}.`)
}

/** Amounts that name their own asset: in their cells, or in a table without assets, in their titles. */
const byUnits = (amounts: Columns, hasAssets: boolean): Columns => {
  const own = amounts.filter(
    (column) => hasTickers(column) || (!hasAssets && Titles.unitInTitle(column) !== undefined && !holdsMoney(column))
  )
  const changes = own.filter((column) => !Titles.isBalance(column))
  return hasAssets || changes.length > 0 ? changes : own
}

const unpaired = (assets: ReadonlyArray<AssetColumns>): string =>
  `the titles do not say which amount belongs to each of ${Titles.titlesOf(assets.flatMap(({ columns }) => columns))}. ` +
  "Give --column and --amount once for each leg, in the same order."

const pair = (table: Table, chosen: Chosen): Either.Either<ReadonlyArray<Leg>, string> => {
  const isNamed = chosen.amounts.length > 0
  if (chosen.amounts.length > 1 && chosen.assets.length === chosen.amounts.length)
    return Either.right(chosen.amounts.map((amount, at) => ({ amount, asset: alone(chosen.assets[at] as Column) })))
  const amounts = isNamed ? chosen.amounts : findAmounts(table)
  if (chosen.hasToken)
    return Either.map(isNamed ? Either.right(amounts) : byRank(amounts), (best) =>
      best.map((amount) => ({ asset: undefined, amount }))
    )
  const assets = findAssets(table, amounts, chosen.assets.length > 0)
  const titled = byTitles(assets, amounts)
  const free = unusedOf(amounts, titled)
  const open = assets.filter((asset) => !hasRole(asset, "fee") && !titled.some((leg) => leg.asset === asset))
  const withUnits = byUnits(free, assets.length > 0)
  const market = open.find((asset) => hasRole(asset, "pair"))

  const pairOpen = (): Either.Either<ReadonlyArray<Leg>, string> => {
    const [asset] = open
    if (open.length > 1 && free.length > 0) {
      const found =
        byNeighbours(open, free) ?? (isNamed ? undefined : byNeighbours(open, table.columns.filter(isNumeric)))
      return Either.fromNullable(found, () => unpaired(open))
    }
    if (isNamed) return Either.right(free.map((amount) => ({ asset, amount })))
    // A market's amounts may be in either of its assets, so those that say which are the only ones taken.
    const isStated = [...titled.map(({ amount }) => amount), ...withUnits].some((column) => !Titles.isFee(column))
    const hasRows = table.columns.some(({ values }) => values.length > 0)
    if (asset === undefined ? hasRows : asset === market && isStated) return Either.right([])
    return Either.map(byRank(free), (best) => best.map((amount) => ({ asset, amount })))
  }
  return Either.map(pairOpen(), (paired) => [
    ...titled,
    ...paired,
    ...unusedOf(withUnits, paired).map((amount) => ({ asset: market, amount }))
  ])
}

const named = (legs: ReadonlyArray<Leg>): ReadonlyArray<LegColumns> => {
  const traded = legs.filter(({ amount }) => !Titles.isFee(amount))
  const names = legs.map((leg) =>
    legs.length === 1 || (traded.length === 1 && traded[0] === leg)
      ? ""
      : Titles.sideOf(leg.amount) || Titles.slugOf(leg.amount) || "leg"
  )
  return legs.map((leg, at) => {
    const name = names[at] ?? ""
    return { ...leg, name: names.indexOf(name) === names.lastIndexOf(name) ? name : `${name}${leg.amount.index + 1}` }
  })
}

/** In a dated table, a balance beside figures under unknown titles may be a running one, and they its changes. */
const doubtBalances = (table: Table, legs: ReadonlyArray<Leg>): Either.Either<ReadonlyArray<Leg>, string> => {
  const taken = legs.map(({ amount }) => amount).filter((column) => !Titles.isFee(column))
  const mayBeChange = (column: Column) =>
    !taken.includes(column) && isNumeric(column) && !holdsMoney(column) && Titles.mayBeChange(column)
  const changes = table.times.length > 0 && taken.every(Titles.mayBeRunning) ? table.columns.filter(mayBeChange) : []
  return changes.length === 0
    ? Either.right(legs)
    : Either.left(
        `${Titles.titlesOf(taken)} may be a running balance. Give --amount for each column to value: ${Titles.titlesOf([...changes, ...taken])}.`
      )
}

/** From left to right. */
export const findLegs = (table: Table, chosen: Chosen): Either.Either<ReadonlyArray<LegColumns>, string> =>
  pair(table, chosen).pipe(
    Either.filterOrLeft(
      (legs) => chosen.amounts.length > 0 || legs.some(({ amount }) => !Titles.isFee(amount)),
      () => `no column seems to hold amounts. Choose one with --amount: ${Titles.titlesOf(table.columns)}.`
    ),
    Either.flatMap((legs) => (chosen.amounts.length > 0 ? Either.right(legs) : doubtBalances(table, legs))),
    Either.map((legs) => named([...legs].sort((a, b) => a.amount.index - b.amount.index)))
  )
