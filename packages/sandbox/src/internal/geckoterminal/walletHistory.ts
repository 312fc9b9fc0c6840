/** Which wallet a call names, and its trades and transfers on one network. */
import { json } from "../reply.ts"
import type { Position } from "../world/activity.ts"
import { type Chain, solana } from "../world/chains.ts"
import { decimalsOn } from "../world/pools.ts"
import { addressOn, type Token } from "../world/token.ts"
import { amountOf, type Wallet, walletOn } from "../world/wallets.ts"
import { fail, findToken, networkNamed, type Route, type RouteContext } from "./access.ts"
import { cursorPage } from "./cursor.ts"
import { oneOf, rangeIn } from "./parameters.ts"
import { eventResource, isShown, tradeResource } from "./trades.ts"

/** EVM networks that the wallet routes take, and on which the sandbox has no tokens of its own. */
const emptyNetworks = ["optimism", "avax", "stable", "robinhood", "hyperevm"]

export interface Owner {
  readonly address: string
  /** Those of the networks that have tokens. */
  readonly chains: ReadonlyArray<Chain>
}

export const ownerIn = (context: RouteContext, address: string, networks: ReadonlyArray<string>): Owner => {
  const isEmpty = (id: string): boolean =>
    emptyNetworks.includes(id) && !context.world.chains.some(({ geckoterminal }) => geckoterminal === id)
  const chains = networks.filter((id) => !isEmpty(id)).map((id) => networkNamed(context, id))
  const isSolana = chains.includes(solana)
  if (chains.some((chain) => chain !== solana && chain.evmId === null)) fail(400, "This network has no wallet data")
  if (isSolana && networks.length > 1) fail(400, "The networks must be of one family")
  if (!(isSolana ? /^[1-9A-HJ-NP-Za-km-z]{32,44}$/ : /^0x[\da-fA-F]{40}$/).test(address)) {
    fail(400, "Invalid wallet address for these networks")
  }
  return { address: isSolana ? address : address.toLowerCase(), chains }
}

/** A token without pools is one whose decimals the provider does not trust, so it has only a raw amount. */
export const hasAmount = (token: Token): boolean => token.kind !== "noPools"

interface History<A> {
  readonly rows: (wallet: Wallet) => ReadonlyArray<A>
  readonly tokensOf: (row: A) => ReadonlyArray<Token>
  readonly isWanted: (row: A) => boolean
  readonly resource: (row: A, chain: Chain, address: string) => unknown
}

const historyPage = <A extends Position>(context: RouteContext, history: History<A>): unknown => {
  const { world, query, params } = context
  const { address, chains } = ownerIn(context, params[1] ?? "", params.slice(0, 1))
  const range = query.has("from") || query.has("to") ? rangeIn(query) : undefined
  const [chain] = chains
  if (chain === undefined) return { data: [], meta: { next_cursor: null } }
  const asked = query.get("token")
  const token = asked === null ? undefined : findToken(context, asked)
  return cursorPage(context, {
    sizes: { usual: 100, most: 300 },
    rows: () => history.rows(walletOn(world, chain, address)),
    isWanted: (row) =>
      history.isWanted(row) &&
      (range === undefined || (range.from <= row.time && row.time <= range.to)) &&
      (asked === null || history.tokensOf(row).some(({ index }) => index === token?.index)),
    resource: (row) => history.resource(row, chain, address)
  })
}

export const walletTrades: Route = (context) =>
  json(
    historyPage(context, {
      rows: ({ swaps }) => swaps,
      tokensOf: ({ pool }) => [pool.base, pool.quote],
      isWanted: (swap) => isShown(context.query, swap),
      resource: (swap) => tradeResource(context.world, swap, { token: swap.pool.base, namesPool: true })
    })
  )

export const walletTransfers: Route = (context) => {
  if (context.params[0] === solana.geckoterminal) fail(400, "Transfers are not available on this network")
  const direction = oneOf(context.query, "direction", ["in", "out"])
  return json(
    historyPage(context, {
      rows: ({ transfers }) => transfers,
      tokensOf: ({ token }) => [token],
      isWanted: ({ units }) => direction !== (units > 0n ? "out" : "in"),
      resource: (transfer, chain, address) => {
        const { token, otherParty } = transfer
        const isIn = transfer.units > 0n
        const units = isIn ? transfer.units : -transfer.units
        return eventResource("transfer", chain, transfer, {
          direction: isIn ? "in" : "out",
          from_address: isIn ? otherParty : address,
          to_address: isIn ? address : otherParty,
          token_address: addressOn(token, chain),
          name: token.name,
          symbol: token.symbol.toUpperCase(),
          decimals: decimalsOn(chain),
          amount_raw: String(units),
          amount: hasAmount(token) ? amountOf(units, chain) : null
        })
      }
    })
  )
}
