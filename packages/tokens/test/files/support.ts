import * as Token from "@tidegate/tokens/Token"
import * as Watchlist from "@tidegate/tokens/Watchlist"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"

export const evm = "0x6982508145454ce325ddbe47a25d4ec3d2311933"
export const mint = "DezXAZ8z7PnrnRJjz3wXBoRgixCa6xjnB7YaB1pPB263"

export const read = async (content, options?) =>
  Either.getOrThrowWith(await Effect.runPromise(Effect.either(Watchlist.read(content, options))), (error) => error)

export const labels = async (content, options?) => (await read(content, options)).tokens.map(Token.label)

export const refusal = async (content, options?) =>
  (await Effect.runPromise(Effect.flip(Watchlist.read(content, options)))).message
