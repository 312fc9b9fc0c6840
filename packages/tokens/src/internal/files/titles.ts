/**
 * What the title of a column says about it.
 */
import { withoutComment } from "./cells.ts"

/**
 * `any` holds whatever could be typed as an argument. A `leg` is one side of a trade, and a `fee` its fee's asset.
 * `transfer` is what only a list of transfers has, such as a transaction's hash.
 */
export type Role =
  | "id"
  | "symbol"
  | "address"
  | "any"
  | "chain"
  | "pair"
  | "leg"
  | "fee"
  | "name"
  | "amount"
  | "time"
  | "wallet"
  | "transfer"
  | "other"

const oneOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|")})`

const currency =
  oneOf(`(?:crypto)?currency(?:name|ticker|code|symbol)? cur curr ccy units? asset(?:name|code)? coin token
  ticker symbol crypto (?:krypto)?wa(?:e)?hrung vermogenswert munze kurzel devise actif (?:crypto)?monnaie symbole
  (?:cripto)?mon?eda divisa ac?tivo simbolo (?:cri?y?pto)?valuta munt symbool (?:krypto)?waluta varlık sembol parabirimi
  (?:крипто)?валюта актив монета символ тикер 币种 幣種 资产 資產 代币 通貨名? 銘柄名? 暗号資産 코인 자산 통화`)

const side =
  oneOf(`sent send received? receivedpaid buy bought sell sold base from to in out incoming outgoing input output
  source target origin destination credit(?:ed)? debit(?:ed)? amount size quantity
  kauf verkauf eingang ausgang envoyee? recue? achat vente enviad[ao] rec[ie]bid[ao] compra ven[dt]a`)

const fee = oneOf("fees? commission gebu(?:e)?hr(?:en)? frais comision taxa")

const amount =
  oneOf(`amount quantity qty balance holdings? units size vol(?:ume)? executed filled change menge anzahl betrag
  montant quantite cantidad importe quantidade quantita aantal bedrag ilosc miktar количество сумма 数量 數量 수량`)

const patterns: Readonly<Record<Role, string>> = {
  id: "(?:coin|token|asset|api|cg|gecko|coingecko(?:coin|api)?)?ids?",
  symbol: "(?:coin|token|asset|ticker|crypto)?symbols?|(?:coin|token|asset|crypto)?tickers?",
  address: "(?:token)?(?:contract|mint)?addr(?:ess(?:es)?)?|(?:token)?(?:contract|mint)s?|ca",
  any: "tokens?|coins?|assets?|input|crypto(?:currency)?",
  chain: "(?:(?:block)?chain|network|platform)(?:id|name)?",
  pair: `(?:trading|currency|spot|handels)?${oneOf("pairs? paar paire par")}|${oneOf("market markt mercado product instrument пара 交易对 通貨ペア")}`,
  name: "(?:coin|token|asset)?name|nom|nombre|nome|naam|название|名称",
  amount: `(?:${side}|operation|net|total)?${amount}(?:${side}|transacted|asset)?|buy|sell|kauf|verkauf`,
  leg: `${side}?${currency}|${currency}${side}|assettype`,
  fee: `${fee}${currency}|${currency}${fee}`,
  time: `(?:utc|local|trade|transaction|operation|order|block|unix)?${oneOf(`date(?:time)? time(?:stamp)? createdat datum zeit(?:punkt)?
    fecha data tarih дата время 时间 時間 日期 日時 取引日時 일시`)}(?:utc)?`,
  wallet: "(?:wallet|account)(?:name|label|type)?|owner",
  transfer: `(?:tx|txn|transaction|operation)(?:id|hash)|hash|(?:recipient|sender|destination|from|to)(?:address)?`,
  other: `${oneOf(`price value cost notes? comments? rank tags? (?:transaction|operation)?type side status exchange total rate
    preis kurs wert typ prix precio preco tipo цена`)}|${fee}`
}

const roles = Object.entries(patterns).map(([role, pattern]) => [role as Role, new RegExp(`^(?:${pattern})$`)] as const)

/** Without case, accents, punctuation and what is in brackets. */
const keyOf = (title: string): string =>
  withoutComment(title)
    .toLowerCase()
    .normalize("NFD")
    .replace(/\([^()]*\)|[\s_.:*/-]|[\u0300-\u036f]/g, "")
    .normalize("NFC")

export const roleOf = (title: string): Role | undefined => {
  const key = title.length > 60 ? "" : keyOf(title)
  return key === "" ? undefined : roles.find(([, pattern]) => pattern.test(key))?.[0]
}

export const isColumnName = (title: string): boolean => roleOf(title) !== undefined

/** Such a column holds tokens unless its cells say otherwise. */
export const namesToken = (title: string): boolean => /^(?:id|symbol|address|any)$/.test(roleOf(title) ?? "")

export const mayHoldTokens = (title: string): boolean =>
  namesToken(title) || /^(?:pair|leg|name)$/.test(roleOf(title) ?? "")

/** Tells "id" from "coingecko_id", and a wallet's "address" from "contract". */
export const isVague = (title: string): boolean =>
  /^(?:(?:asset|token)?id|addr(?:ess)?|platform|chainid|networkid)$/.test(keyOf(title))

/** Beside no address, "platform" is more likely an exchange than a chain. */
export const isPlatform = (title: string): boolean => keyOf(title) === "platform"

/** "Sent Currency", as against "Currency". */
export const hasSide = (title: string): boolean => !new RegExp(`^${currency}$|^assettype$`).test(keyOf(title))

export const isSameTitle = (title: string, typed: string): boolean =>
  title.toLowerCase() === typed.toLowerCase() ||
  (keyOf(typed) !== "" && !typed.includes("(") && keyOf(title) === keyOf(typed))
