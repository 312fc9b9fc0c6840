/**
 * A download on its way: its bytes so far and a note about them, both in a hidden folder beside its destination.
 */
import type { PlatformError } from "@effect/platform/Error"
import { FileSystem, type File as Handle } from "@effect/platform/FileSystem"
import { Path } from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Scope } from "effect/Scope"
import { digest } from "../digest.ts"
import type { File } from "./file.ts"
import { safeName, tagged } from "./fileNames.ts"
import { onDisk, TransferError } from "./transferError.ts"

const Note = Schema.parseJson(
  Schema.Struct({
    format: Schema.Literal(1),
    /** Of the answer that the bytes came from. */
    etag: Schema.optional(Schema.String),
    /** Where the whole file went, and its time of change then. */
    saved: Schema.optional(Schema.Struct({ name: Schema.String, modifiedAt: Schema.Number }))
  })
)

export interface PartialFile {
  /** For writing at a position, so that two runs at once put the same bytes in the same place. */
  readonly open: Effect.Effect<Handle, PlatformError, Scope>
  readonly etag: Effect.Effect<string | undefined>
  readonly setEtag: (etag: string | undefined) => Effect.Effect<void, PlatformError>
  /** The path of the whole file, if an earlier run saved it and nobody has changed it since. */
  readonly savedAt: Effect.Effect<string | undefined>
  /** Moves the whole file to its name, or to a tagged name if another file has that one. */
  readonly publish: Effect.Effect<string, TransferError>
}

interface Place {
  readonly directory: string
  readonly workFolder: string
  readonly file: File
  readonly name: string
}

const mostNamesTried = 100
const blockSize = 1 << 20

const haveSameBytes = (fs: FileSystem, first: string, second: string): Effect.Effect<boolean> =>
  Effect.gen(function* () {
    const [info, otherInfo] = yield* Effect.all([fs.stat(first), fs.stat(second)])
    if (otherInfo.type !== "File" || info.size !== otherInfo.size) return false
    const [one, other] = yield* Effect.all([fs.open(first), fs.open(second)])
    const [block, otherBlock] = [new Uint8Array(blockSize), new Uint8Array(blockSize)]
    while (true) {
      const length = Number(yield* one.read(block))
      if (length !== Number(yield* other.read(otherBlock))) return false
      if (length === 0) return true
      for (let index = 0; index < length; index++) if (block[index] !== otherBlock[index]) return false
    }
  }).pipe(
    Effect.scoped,
    Effect.orElseSucceed(() => false)
  )

/** False if the name is taken. A link cannot replace a file, as a rename would; not every disk has links. */
const claim = (fs: FileSystem, from: string, to: string): Effect.Effect<boolean, PlatformError> =>
  Effect.matchEffect(fs.link(from, to), {
    onSuccess: () => Effect.succeed(true),
    onFailure: (error) =>
      error._tag === "SystemError" && error.reason === "AlreadyExists"
        ? Effect.succeed(false)
        : Effect.flatMap(fs.exists(to), (exists) =>
            exists ? Effect.succeed(false) : Effect.as(fs.rename(from, to), true)
          )
  })

export const makePartialFile = ({
  directory,
  workFolder,
  file,
  name
}: Place): Effect.Effect<PartialFile, never, FileSystem | Path> =>
  Effect.zipWith(FileSystem, Path, (fs, path) => {
    const stem = path.join(workFolder, digest(`${file.bytes} ${file.id}`))
    const part = `${stem}.part`
    const note = Effect.option(Effect.flatMap(fs.readFileString(`${stem}.json`), Schema.decode(Note)))
    const write = (fields: Omit<typeof Note.Type, "format">) =>
      fs.writeFileString(`${stem}.json`, JSON.stringify({ format: 1, ...fields }))
    const modifiedAt = ({ mtime }: Handle.Info): number => Option.getOrUndefined(mtime)?.getTime() ?? 0

    const savedAt = Effect.gen(function* () {
      const { saved } = yield* Effect.flatten(note)
      if (saved === undefined || path.basename(saved.name) !== saved.name) return undefined
      const target = path.join(directory, saved.name)
      const info = yield* fs.stat(target)
      return Number(info.size) === file.bytes && modifiedAt(info) === saved.modifiedAt ? target : undefined
    })

    const publish = Effect.gen(function* () {
      for (let tries = 0; tries < mostNamesTried; tries++) {
        const candidate = tries === 0 ? name : tagged(safeName(file.name), file.id + " ".repeat(tries - 1))
        const target = path.join(directory, candidate)
        if (!(yield* claim(fs, part, target)) && !(yield* haveSameBytes(fs, part, target))) continue
        // From here the partial file may be the saved one under a second name, so it must not be written to again.
        yield* fs.remove(part, { force: true })
        yield* write({ saved: { name: candidate, modifiedAt: modifiedAt(yield* fs.stat(target)) } })
        return target
      }
      return yield* new TransferError({
        reason: "Disk",
        what: "finding its name taken",
        remedy: "Choose another folder."
      })
    })

    return {
      open: Effect.zipRight(fs.writeFile(part, new Uint8Array(), { flag: "a" }), fs.open(part, { flag: "r+" })),
      etag: Effect.map(note, (found) => Option.getOrUndefined(found)?.etag),
      setEtag: (etag) => write({ etag }),
      savedAt: Effect.orElseSucceed(savedAt, () => undefined),
      publish: Effect.mapError(publish, onDisk)
    }
  })
