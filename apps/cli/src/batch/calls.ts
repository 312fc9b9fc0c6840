/**
 * Checks the whole input, and keeps its calls in a temporary file: a pipe cannot be read twice, a file may change
 * under a long job, and memory must not grow with the input.
 */
import { createHash, randomUUID } from "node:crypto"
import * as Fs from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { Calls as BatchCalls, Call } from "@tidegate/batch/Calls"
import * as Json from "@tidegate/http-client/Json"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { isProviderName, type ProviderName } from "../shared/declaration/providerNames.ts"
import { type CliError, failure, systemReason, usageError } from "../shared/errors.ts"
import { type Line, nameOf, readLines } from "../shared/input/lines.ts"
import { count, plural, safeJson } from "../shared/terminal/text.ts"

export interface Calls extends BatchCalls<CliError> {
  /** The number of calls to each provider that exists. */
  readonly shares: ReadonlyMap<ProviderName, number>
}

const limits = { maxBytes: 500_000_000, maxLineLength: 200_000 }
const mostCalls = 1_000_000
const longestId = 1000
const mostProblems = 20

const readCall = (text: string): Either.Either<Call, string> => {
  // The parser's own message would quote the line, which may hold a key.
  const value = Either.getOrUndefined(Either.try(() => Json.parse(text)))
  if (value === undefined) return Either.left("it is not valid JSON")
  if (!Predicate.isRecord(value)) return Either.left("it is not a JSON object")
  const { id, provider, path } = value
  const wrong = (name: string, kind: string) =>
    Either.left(value[name] === undefined ? `"${name}" is missing` : `"${name}" must be ${kind}`)
  if (!Predicate.isString(id) && !Predicate.isBigInt(id) && !Number.isFinite(id)) {
    return wrong("id", "a string or a number")
  }
  if (String(id).length > longestId) return wrong("id", `at most ${count(longestId)} characters long`)
  if (!Predicate.isString(provider)) return wrong("provider", "a string")
  if (!Predicate.isString(path)) return wrong("path", "a string")
  return Either.right({ id: safeJson(Json.stringify(id)), provider: provider.trim().toLowerCase(), path })
}

const onDisk = <A>(step: () => Promise<A>): Effect.Effect<A, CliError> =>
  Effect.tryPromise({
    try: step,
    catch: (cause) => failure(`Cannot use ${tmpdir()}: ${systemReason(cause)}. Set TMPDIR to another folder.`)
  })

/** The file loses its name at once, so nothing is left of it however the process ends. */
const openSpool = Effect.acquireRelease(
  onDisk(async () => {
    const path = join(tmpdir(), `tidegate-${randomUUID()}`)
    const handle = await Fs.open(path, "wx+", 0o600)
    await Fs.unlink(path)
    return handle
  }),
  (handle) => Effect.promise(() => handle.close())
)

const replay = (spool: Fs.FileHandle, blockSizes: ReadonlyArray<number>): Stream.Stream<Call, CliError> =>
  Stream.unfoldChunkEffect({ block: 0, position: 0 }, ({ block, position }) => {
    const size = blockSizes[block]
    if (size === undefined) return Effect.succeedNone
    return onDisk(async () => {
      const { buffer } = await spool.read(Buffer.alloc(size), 0, size, position)
      const calls: Array<Call> = JSON.parse(buffer.toString())
      return Option.some([Chunk.unsafeFromArray(calls), { block: block + 1, position: position + size }] as const)
    })
  })

/** Fails, naming the lines, unless every line is a call with an id of its own. */
export const readCalls = (path: string, encoding: string | undefined): Effect.Effect<Calls, CliError, Scope.Scope> =>
  Effect.gen(function* () {
    const spool = yield* openSpool
    const blockSizes: Array<number> = []
    const hash = createHash("sha256")
    const lineOfId = new Map<string, number>()
    const shares = new Map<ProviderName, number>()
    const problems: Array<string> = []

    const check = ({ number, text }: Line): ReadonlyArray<Call> => {
      if (text.trim() === "" || problems.length > mostProblems) return []
      const read = Either.filterOrLeft(
        readCall(text.trim()),
        ({ id }) => !lineOfId.has(id),
        ({ id }) => `duplicate id ${id}, first used on line ${lineOfId.get(id)}`
      )
      if (Either.isLeft(read)) {
        problems.push(`line ${number}: ${read.left}`)
        return []
      }
      const call = read.right
      lineOfId.set(call.id, number)
      hash.update(JSON.stringify(call))
      if (isProviderName(call.provider)) shares.set(call.provider, (shares.get(call.provider) ?? 0) + 1)
      return [call]
    }

    yield* Stream.runForEachWhile(Stream.chunks(readLines(path, { ...limits, encoding })), (lines) => {
      const block = Buffer.from(JSON.stringify(Chunk.toReadonlyArray(lines).flatMap(check)))
      blockSizes.push(block.length)
      return lineOfId.size > mostCalls
        ? usageError(`${nameOf(path)} has more than ${count(mostCalls)} calls. Split it into several files.`)
        : Effect.as(
            onDisk(() => spool.writeFile(block)),
            problems.length <= mostProblems
          )
    })
    if (problems.length > 0) {
      const amount =
        problems.length > mostProblems ? `over ${mostProblems} bad lines` : plural(problems.length, "bad line")
      return yield* usageError(`${nameOf(path)} has ${amount}, so nothing was sent.`, [
        ...problems.slice(0, mostProblems),
        'Write one call a line, each with its own id: {"id":1,"provider":"coingecko","path":"/ping"}'
      ])
    }
    const total = lineOfId.size
    lineOfId.clear()
    return { total, shares, digest: hash.digest("hex"), stream: replay(spool, blockSizes) }
  })
