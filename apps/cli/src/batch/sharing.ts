/**
 * Which saved answers serve a batch after its key was replaced: market data, from the same server.
 */
import type { Client } from "@tidegate/batch/Calls"
import * as Effect from "effect/Effect"
import type { ProviderName } from "../shared/declaration/providerNames.ts"

/** Named one by one, so that a new provider shares nothing. Ticksupply's data is the account's own. */
const withMarketData: ReadonlyArray<string> = [
  "coingecko",
  "coinranking",
  "birdeye",
  "pricefetch"
] satisfies Array<ProviderName>
const accountRoutes = ["GET /key"]

/** An account is `provider:key@baseUrl`. CoinGecko's host follows the plan. */
const serverOf = (account: string): string =>
  account.replace(/:.*@(?=https?:)/s, " ").replace("//pro-api.coingecko.com/", "//api.coingecko.com/")

export const withSharing = (client: Client): Client => ({
  ...client,
  sharesWith: (account, path) =>
    withMarketData.includes(client.info.provider) && serverOf(account) === serverOf(client.info.account)
      ? // The preview of a path that no route declares fails.
        Effect.match(client.preview(path), {
          onFailure: () => false,
          onSuccess: ({ route }) => !accountRoutes.includes(route)
        })
      : Effect.succeed(false)
})
