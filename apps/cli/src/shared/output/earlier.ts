/**
 * Reads the file that an output is about to replace. Whatever keeps it from being read makes it "not understood".
 */
import { randomUUID } from "node:crypto"
import { createReadStream } from "node:fs"
import * as Fs from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pipeline } from "node:stream"
import { createGunzip } from "node:zlib"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type CliError, failure, systemReason } from "../errors.ts"
import { type Earlier, nothingEarlier, notUnderstood } from "./carryOver.ts"
import type { Format } from "./seriesFormat.ts"

/** Above the largest answer that a client takes. */
const maxCharacters = 128_000_000

/** By its bytes, as the first release wrote plain text under `.gz`. */
const isCompressed = async (path: string): Promise<boolean> => {
  const handle = await Fs.open(path)
  const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close())
  return buffer.toString("hex") === "1f8b"
}

async function* textOf(path: string): AsyncGenerator<string> {
  const isPacked = await isCompressed(path)
  const bytes = createReadStream(path)
  const decoder = new TextDecoder("utf-8", { fatal: true })
  for await (const piece of isPacked ? pipeline(bytes, createGunzip(), () => {}) : bytes) {
    yield decoder.decode(piece, { stream: true })
  }
  yield decoder.decode()
}

async function* linesOf(path: string): AsyncGenerator<Array<string>> {
  let rest = ""
  for await (const text of textOf(path)) {
    const lines = text.split(/[\r\n]/)
    lines[0] = rest + lines[0]
    rest = lines.pop() ?? ""
    if (rest.length > maxCharacters) throw new RangeError("a line is too long")
    yield lines
  }
  yield [rest]
}

/** For a format that is parsed whole. `parse` gives undefined, or throws, for text that it does not understand. */
export const earlierText = <Row>(
  path: string | undefined,
  parse: (text: string) => Earlier<Row> | undefined
): Effect.Effect<Earlier<Row>> =>
  path === undefined
    ? Effect.succeed(nothingEarlier)
    : Effect.tryPromise(async () => {
        let whole = ""
        for await (const text of textOf(path)) {
          whole += text
          if (whole.length > maxCharacters) return notUnderstood
        }
        return parse(whole) ?? notUnderstood
      }).pipe(Effect.orElseSucceed(() => notUnderstood))

/** The key of a line of data, or null for one that holds none, such as a header or an error. Otherwise undefined, or a throw. */
export type KeyOf = (line: string) => string | null | undefined

/** A line of a JSON array that has an item a line, as a JSON line; a JSON line as it is. */
const unframed = (line: string): string => (/^(\[\]?|\])$/.test(line) ? "" : line.replace(/(?<=\}),$/, ""))

/** Copies the lines of data to `spool`, and gives where each key's are: offsets of a start and an end, in turns. */
const index = async (path: string, keyOf: KeyOf, spool: Fs.FileHandle) => {
  const places = new Map<string, Array<number>>()
  let size = 0
  for await (const lines of linesOf(path)) {
    let kept = ""
    for (const line of lines.map(unframed)) {
      const key = line.trim() === "" ? null : keyOf(line)
      if (key === undefined) return undefined
      if (key === null) continue
      const offsets = places.get(key) ?? []
      // A copy, since a slice would keep the whole piece of the file in memory.
      if (offsets.length === 0) places.set(Buffer.from(key).toString(), offsets)
      if (offsets.at(-1) === size) offsets.pop()
      else offsets.push(size)
      size += Buffer.byteLength(line) + 1
      offsets.push(size)
      kept += `${line}\n`
    }
    await spool.appendFile(kept)
  }
  return places
}

const readSpooled = async (spool: Fs.FileHandle, offsets: ReadonlyArray<number>): Promise<Array<string>> => {
  let text = ""
  for (let at = 0; at < offsets.length; at += 2) {
    const [start = 0, end = 0] = offsets.slice(at, at + 2)
    text += (await spool.read(Buffer.alloc(end - start), 0, end - start, start)).buffer.toString()
  }
  return text.split("\n").slice(0, -1)
}

/** For a format with a row a line, of any size: only the keys stay in memory. Rows come without their line end. */
export const earlierLines = (
  path: string | undefined,
  keyOf: KeyOf
): Effect.Effect<Earlier<string, CliError>, never, Scope.Scope> =>
  Effect.gen(function* () {
    if (path === undefined) return nothingEarlier
    const name = join(tmpdir(), `tidegate-${randomUUID()}`)
    const spool = yield* Effect.acquireRelease(
      Effect.tryPromise(() => Fs.open(name, "ax+", 0o600).finally(() => Fs.rm(name, { force: true }))),
      (handle) => Effect.promise(() => handle.close())
    )
    const places = yield* Effect.tryPromise(() => index(path, keyOf, spool))
    if (places === undefined) return notUnderstood
    const rowsOf = (key: string) =>
      Effect.tryPromise({
        try: () => readSpooled(spool, places.get(key) ?? []),
        catch: (cause) => failure(`Cannot read the earlier rows of ${path}: ${systemReason(cause)}.`)
      })
    return { keys: [...places.keys()], rowsOf, isUnderstood: true }
  }).pipe(Effect.orElseSucceed(() => notUnderstood))

/** By the id of each line's coin. */
export const earlierRows = (
  path: string | undefined,
  format: Pick<Format, "read">
): Effect.Effect<Earlier<string, CliError>, never, Scope.Scope> =>
  earlierLines(path, (text) => {
    const line = format.read(text)
    return line === null ? null : line?.id
  })
