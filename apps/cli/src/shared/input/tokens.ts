/**
 * A watchlist from a file or from standard input.
 */
import type { Token } from "@tidegate/ath/Token"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type CliError, usageError } from "../errors.ts"
import { nameOf, readLines } from "./lines.ts"
import { plural } from "../terminal/text.ts"
import { mostRows, tooManyRows } from "../../../../../packages/tokens/src/internal/files/cells.ts"
import { isJson } from "../../../../../packages/tokens/src/internal/files/json.ts"
import { parseWatchlist } from "../../../../../packages/tokens/src/Watchlist.ts"

const maxBytes = 50_000_000
const roomForTitles = 100
const mostNotices = 5

export const loadWatchlist = (path: string, encoding?: string): Effect.Effect<ReadonlyArray<Token>, CliError> =>
  Effect.gen(function* () {
    const refuse = (cause: string) => usageError(`Cannot read ${nameOf(path)}: ${cause}`)
    const parts: Array<string> = []
    let rows = 0
    // Ids, symbols and addresses are nearly always ASCII, so the code page matters only where one of them is not.
    yield* Stream.runForEachChunk(readLines(path, { encoding, maxBytes, isLenient: true }), (lines) => {
      const part = Chunk.toReadonlyArray(lines).reduce((all, { text }) => `${all}${text}\n`, "")
      if (part !== "") parts.push(part)
      rows += part.match(/^[ \t,;|]*[^\s,;|#]/gm)?.length ?? 0
      const isTooLong = rows > mostRows + roomForTitles && !isJson(parts[0] ?? "")
      return isTooLong ? refuse(tooManyRows) : Effect.void
    })
    const { tokens, notices } = yield* Effect.mapError(parseWatchlist(parts.join("")), refuse)
    for (const notice of notices.slice(0, mostNotices)) yield* Effect.logInfo(`${nameOf(path)}, ${notice}`)
    if (notices.length > mostNotices) {
      yield* Effect.logInfo(`${nameOf(path)}: ${plural(notices.length - mostNotices, "more row")} skipped.`)
    }
    return tokens
  })
