/**
 * A file that gets its name only once it is whole, so that a kill at any moment leaves the old file or the new one.
 */
import * as Fs from "node:fs/promises"
import { basename, dirname, join, resolve } from "node:path"
import { createGzip } from "node:zlib"
import { isGzip, withMark } from "./endings.ts"

interface Writer {
  readonly write: (text: string) => Promise<void>
  readonly end: () => Promise<void>
}

export interface PendingFile {
  readonly write: (text: string) => Promise<void>
  /** Whether a file with something in it has this name. */
  readonly hasEarlier: boolean
  /** Gives the path that the file got: its own, or a free one beside it. */
  readonly commit: (place: "replace" | "beside") => Promise<string>
  readonly discard: () => Promise<void>
}

const isRunning = (pid: number): boolean => {
  try {
    return process.kill(pid, 0)
  } catch (cause) {
    return (cause as NodeJS.ErrnoException).code !== "ESRCH"
  }
}

/** A process that was killed could not remove its own. */
const removeAbandoned = async (folder: string, prefix: string): Promise<void> => {
  for (const name of await Fs.readdir(folder)) {
    const pid = name.startsWith(prefix) ? /^(\d+)\.partial$/.exec(name.slice(prefix.length))?.[1] : undefined
    if (pid !== undefined && (Number(pid) === process.pid || !isRunning(Number(pid)))) await Fs.rm(join(folder, name))
  }
}

const writerTo = (handle: Fs.FileHandle, path: string): Writer => {
  if (!isGzip(path)) return { write: (text) => handle.writeFile(text), end: async () => {} }
  const packed: Array<Buffer> = []
  const gzip = createGzip().on("data", (piece: Buffer) => packed.push(piece))
  const drain = () => handle.writeFile(Buffer.concat(packed.splice(0)))
  return {
    write: (text) => new Promise((taken) => gzip.write(text, taken)).then(drain),
    end: () => new Promise((ended) => gzip.end().once("end", ended)).then(drain)
  }
}

/** The results that an earlier run set aside are data too, so their name is not taken again. */
const freeNameBeside = async (path: string): Promise<string> => {
  for (let attempt = 1; ; attempt++) {
    const name = withMark(path, attempt === 1 ? "new" : `new-${attempt}`)
    if ((await Fs.lstat(name).catch(() => undefined)) === undefined) return name
  }
}

export const openPending = async (path: string): Promise<PendingFile> => {
  if (/[/\\]$/.test(path)) throw new Error("it names a folder")
  const existing = await Fs.stat(path).catch(() => undefined)
  // A rename would replace the device, pipe or descriptor itself.
  if (existing !== undefined && (!existing.isFile() || /^\/(dev\/(fd\/|stderr$)|proc\/)/.test(path))) {
    const handle = await Fs.open(path, "a")
    const { write, end } = writerTo(handle, path)
    return { write, hasEarlier: false, commit: () => end().then(() => path), discard: () => handle.close() }
  }
  if (existing !== undefined) await Fs.access(path, Fs.constants.W_OK)
  const final = existing === undefined ? resolve(path) : await Fs.realpath(path)
  const folder = dirname(final)
  await Fs.mkdir(folder, { recursive: true })
  await Fs.lstat(final).catch((cause) => cause.code === "ENOENT" || Promise.reject(cause))
  const prefix = `.${basename(final).slice(0, 50)}.`
  await removeAbandoned(folder, prefix).catch(() => {})
  const partial = join(folder, `${prefix}${process.pid}.partial`)
  const handle = await Fs.open(partial, "wx", existing?.mode)
  const { write, end } = writerTo(handle, path)
  return {
    write,
    hasEarlier: (existing?.size ?? 0) > 0,
    commit: async (place) => {
      await end()
      await handle.sync()
      await handle.close()
      const name = place === "replace" ? final : await freeNameBeside(final === resolve(path) ? path : final)
      await Fs.rename(partial, name)
      return name
    },
    discard: () => handle.close().finally(() => Fs.rm(partial, { force: true }))
  }
}
