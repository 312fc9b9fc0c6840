/**
 * The tokens in a file as people bring it: a plain list, a table, JSON, an `.xlsx` workbook, or an exchange's or
 * wallet's export. What is passed over is told, and what could mean two things is refused.
 */
import type * as Effect from "effect/Effect"
import type { Watchlist } from "./internal/files/collector.ts"
import { attempt, type FileError } from "./internal/files/error.ts"
import { open } from "./internal/files/open.ts"
import type { Options } from "./internal/files/options.ts"
import { watchlistOf } from "./internal/files/watchlist.ts"

export { FileError } from "./internal/files/error.ts"
export { mostBytes } from "./internal/files/open.ts"
export type { Options, Watchlist }

/** Reads a file's bytes or its text. Tokens are nearly always ASCII, so a code page matters only where one is not. */
export const read = (
  content: Uint8Array | string,
  { columns = [], encoding }: Options = {}
): Effect.Effect<Watchlist, FileError> =>
  attempt(async () => watchlistOf(await open(content, { encoding, isLenient: true }), columns))
