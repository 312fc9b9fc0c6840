/**
 * Reads text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and with any line ending. A code
 * page cannot be told from the bytes, so it is taken only from `--encoding`.
 */
import { createReadStream } from "node:fs"
import { stat } from "node:fs/promises"
import { gunzipSync } from "node:zlib"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { CliError, systemReason, usageError } from "../errors.ts"
import { bytes, count, quoted } from "../terminal/text.ts"

export interface Options {
  /** The value of `--encoding`. A byte-order mark outranks it. */
  readonly encoding?: string | undefined
  readonly maxBytes: number
  /** In characters. Default: no limit but `maxBytes`. */
  readonly maxLineLength?: number | undefined
}

export interface Line {
  /** From 1. */
  readonly number: number
  readonly text: string
}

/** How messages name an input. */
export const nameOf = (path: string): string => (path === "-" ? "standard input" : path)

const detect = (head: Buffer, name: string, chosen: string | undefined): string => {
  const start = head.toString("hex", 0, 4)
  if (/^(504b0304|d0cf11e0|1f8b|fffe0000|0000feff)/.test(start)) {
    throw usageError(`${name} is a workbook, an archive or UTF-32. Save it as plain text in UTF-8.`)
  }
  if (start.startsWith("efbbbf")) return "utf-8"
  if (/^(fffe|(?!00)..00)/.test(start)) return "utf-16le"
  if (/^(feff|00(?!00)..)/.test(start)) return "utf-16be"
  return chosen ?? "utf-8"
}

const decoderFor = (encoding: string): TextDecoder => {
  try {
    return new TextDecoder(encoding, { fatal: true })
  } catch {
    throw usageError(`--encoding ${quoted(encoding)} is not known. Try windows-1252, windows-1251, shift_jis or gbk.`)
  }
}

/** The same bytes, with at least four in the first piece, and then an empty piece for the end. */
async function* pieces(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0)
  for await (const piece of source) {
    if (head !== undefined) head = Buffer.concat([head, piece])
    if (head !== undefined && head.length < 4) continue
    yield head ?? piece
    head = undefined
  }
  if (head?.length) yield head
  yield Buffer.alloc(0)
}

const tooLarge = (name: string, maxBytes: number): CliError =>
  usageError(`${name} is larger than ${bytes(maxBytes)}. Split it into several files.`)

const lineEnd = /\r\n|\n|\r/

async function* splitLines(source: AsyncIterable<Buffer>, name: string, options: Options): AsyncGenerator<Array<Line>> {
  const { maxBytes, maxLineLength = maxBytes } = options
  let decoder: TextDecoder | undefined
  let size = 0
  let next = 1
  let rest = ""
  let endedInReturn = false
  for await (const piece of pieces(source)) {
    size += piece.length
    if (size > maxBytes) throw tooLarge(name, maxBytes)
    decoder ??= decoderFor(detect(piece, name, options.encoding))
    const isEnd = piece.length === 0
    let text: string
    try {
      text = decoder.decode(piece, { stream: !isEnd })
    } catch {
      const lenient = new TextDecoder(decoder.encoding).decode(piece)
      const line = next + lenient.slice(0, Math.max(0, lenient.indexOf("\ufffd", 3))).split(lineEnd).length - 1
      throw usageError(
        `Line ${line} of ${name} is not ${decoder.encoding.toUpperCase()} text. ` +
          "Save the file as UTF-8, or name its code page, as in --encoding windows-1252."
      )
    }
    const texts = text.slice(endedInReturn && text.startsWith("\n") ? 1 : 0).split(lineEnd)
    if (text !== "") endedInReturn = text.endsWith("\r")
    texts[0] = rest + texts[0]
    const long = texts.findIndex((line) => line.length > maxLineLength)
    if (long !== -1) {
      throw usageError(`Line ${next + long} of ${name} is longer than ${count(maxLineLength)} characters.`)
    }
    rest = isEnd && texts[0] !== "" ? "" : (texts.pop() ?? "")
    // Files that were joined keep a mark at the start of each part.
    yield texts.map((line) => ({ number: next++, text: line.replace(/^\ufeff/, "") }))
  }
}

const openSource = (path: string, maxBytes: number): Effect.Effect<AsyncIterable<Buffer>, CliError, Scope.Scope> =>
  Effect.gen(function* () {
    const file = path === "-" ? undefined : yield* Effect.promise(() => stat(path).catch(() => undefined))
    if (file !== undefined && file.size > maxBytes) return yield* tooLarge(nameOf(path), maxBytes)
    return yield* Effect.acquireRelease(
      Effect.sync(() => (path === "-" || path === "/dev/stdin" ? process.stdin : createReadStream(path))),
      (stream) => Effect.sync(() => stream.destroy())
    )
  })

const reading = <A>(name: string, read: () => Promise<A>): Effect.Effect<A, CliError> =>
  Effect.tryPromise({
    try: read,
    catch: (cause) => (cause instanceof CliError ? cause : usageError(`Cannot read ${name}: ${systemReason(cause)}.`))
  })

/** The lines of a file, or of standard input for `-`, in constant memory. */
export const readLines = (path: string, options: Options): Stream.Stream<Line, CliError> =>
  Stream.unwrapScoped(
    Effect.map(openSource(path, options.maxBytes), (source) => {
      const lines = splitLines(source, nameOf(path), options)
      // Not Stream.fromAsyncIterable: on Ctrl-C it would wait for a read that may never end.
      return Stream.repeatEffect(reading(nameOf(path), () => lines.next())).pipe(
        Stream.takeWhile((step) => step.done !== true),
        Stream.mapConcat((step): ReadonlyArray<Line> => step.value)
      )
    })
  )

const collect = async (source: AsyncIterable<Buffer>, name: string, maxBytes: number): Promise<Uint8Array> => {
  const parts: Array<Buffer> = []
  let size = 0
  for await (const part of source) {
    size += part.length
    if (size > maxBytes) throw tooLarge(name, maxBytes)
    parts.push(part)
  }
  const whole = Buffer.concat(parts)
  try {
    return whole.toString("hex", 0, 2) === "1f8b" ? gunzipSync(whole, { maxOutputLength: maxBytes }) : whole
  } catch (cause) {
    throw cause instanceof RangeError
      ? tooLarge(`${name}, unpacked,`, maxBytes)
      : usageError(`${name} is a damaged gzip file. Get it again.`)
  }
}

/** The bytes of a file, or of standard input for `-`, unpacked if they are gzip. */
export const readBytes = (path: string, maxBytes: number): Effect.Effect<Uint8Array, CliError> =>
  Effect.scoped(
    Effect.flatMap(openSource(path, maxBytes), (source) =>
      reading(nameOf(path), () => collect(source, nameOf(path), maxBytes))
    )
  )

/** The whole text, with every line ended by `\n`. */
export const readText = (path: string, options: Options): Effect.Effect<string, CliError> =>
  Effect.map(Stream.runCollect(Stream.map(readLines(path, options), ({ text }) => `${text}\n`)), Chunk.join(""))
