/**
 * Which saved answers serve a batch after its key was replaced: market data, from the same server.
 */

import * as Effect from "effect/Effect"
import type { Client } from "../Calls.ts"

/** Named one by one, so that a new provider shares nothing. Ticksupply's data is the account's own. */
const withMarketData = ["coingecko", "coinranking", "birdeye", "pricefetch"]
const accountRoutes = ["GET /key"]

/** An account is `provider:key@baseUrl`. CoinGecko's host follows the plan. */
const serverOf = (account: string): string =>
  account.replace(/:.*@(?=https?:)/s, " ").replace("//pro-api.coingecko.com/", "//api.coingecko.com/")

/** Whether what another account was answered at this path would be the answer to this client too. */
export const isShared = ({ info, preview }: Client, account: string, path: string): Effect.Effect<boolean> =>
  account !== info.account && withMarketData.includes(info.provider) && serverOf(account) === serverOf(info.account)
    ? // The preview of a path that no route declares fails.
      Effect.match(preview(path), { onFailure: () => false, onSuccess: ({ route }) => !accountRoutes.includes(route) })
    : Effect.succeed(false)
