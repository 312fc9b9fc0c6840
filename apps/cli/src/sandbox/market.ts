import { readFile, stat } from "node:fs/promises"
import type { MarketCoin } from "@tidegate/sandbox/SandboxOptions"
import * as Effect from "effect/Effect"
import { usageError } from "../shared/errors.ts"

const largestFile = 64 * 1024 * 1024

/** The coins of a JSON Lines file. The sandbox checks their fields. */
export const readMarket = (path: string): Effect.Effect<ReadonlyArray<MarketCoin>, unknown> =>
  Effect.tryPromise({
    try: async () => {
      if ((await stat(path)).size > largestFile) throw new Error("it is larger than 64 MiB")
      return (await readFile(path, "utf8")).split("\n").flatMap((line, at) => {
        try {
          return line.trim() === "" ? [] : [JSON.parse(line.trim()) as MarketCoin]
        } catch {
          throw new Error(`line ${at + 1} is not JSON`)
        }
      })
    },
    catch: (cause) =>
      usageError(`--market cannot read ${path}: ${(cause as Error).message}. It takes one JSON coin on each line.`)
  })
