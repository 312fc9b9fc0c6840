/**
 * The services of the commands that fetch prices over time. They share one CoinGecko client.
 */
import * as CoinGecko from "@tidegate/coingecko/CoinGecko"
import * as History from "@tidegate/history/History"
import * as Tokens from "@tidegate/tokens/Tokens"
import * as Layer from "effect/Layer"
import { maxMemoryBytes } from "../jobs/job.ts"
import * as Session from "./session.ts"

type Services = History.History | Tokens.Tokens | CoinGecko.CoinGecko | Session.Services

export const pricesLayer = (flags: Session.Flags): Layer.Layer<Services, Session.SessionError> =>
  History.layerConfig().pipe(
    Layer.provideMerge(Tokens.layerConfig()),
    Layer.provideMerge(CoinGecko.layerConfig()),
    Layer.provideMerge(Session.layer({ ...flags, maxMemoryBytes }))
  )
