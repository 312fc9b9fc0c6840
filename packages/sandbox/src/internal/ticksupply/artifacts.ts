/** The files of an export, and the storage host that serves them by presigned URL. */
import { hashText } from "../random.ts"
import { text } from "../reply.ts"
import type { Call, Reply } from "../standIn.ts"
import { type Job, overlap } from "./account.ts"
import { type Content, contentFrom } from "./content.ts"
import { idOf, iso } from "./protocol.ts"

interface Artifact extends Content {
  readonly id: string
  readonly filename: string
}

const hour = 3_600_000_000_000n
const day = 24n * hour

/** A file for each hour that has data; for each day, where that would be more than a day's worth. */
export const artifactsOf = ({ id, datastream, covered, format, artifactBytes }: Job): ReadonlyArray<Artifact> => {
  const step = covered.reduce((sum, { from, to }) => sum + to - from, 0n) > day ? day : hour
  const { exchange, instrument, stream_type } = datastream
  const parts = new Map<bigint, Artifact>()
  for (const { from, to } of covered) {
    for (let start = from - (from % step); start < to; start += step) {
      const stamp = iso(Number(start / 1_000_000n)).replace(/\D/g, "")
      const name = `${exchange}_${instrument}_${stream_type}_part_${stamp.slice(0, 10)}`
      parts.set(start, {
        id: idOf("art", id, name),
        filename: `${name}.${format === "csv" ? "csv.gz" : "parquet"}`,
        bytes: artifactBytes,
        seed: hashText(name),
        ...overlap({ from, to }, { from: start, to: start + step })
      })
    }
  }
  return [...parts.values()]
}

const signature = (path: string, expires: string | number | null): string => idOf("sig", path, `${expires}`).slice(4)

export const presign = (call: Call, job: Job, artifact: Artifact, expiresAt: number): string => {
  const path = `/${job.id}/${artifact.id}`
  return `${call.downloadUrl}${path}?Expires=${expiresAt}&Signature=${signature(path, expiresAt)}`
}

/** Like S3, it quotes the signature. */
const storageError = (status: number, code: string, { query }: Call): Reply => {
  const provided = query.get("Signature")?.replace(/\W/g, "")
  const body = `<Error><Code>${code}</Code><SignatureProvided>${provided}</SignatureProvided></Error>`
  return text(body, status, "application/xml")
}

export const serveArtifact = (call: Call, findJob: (id: string) => Job | undefined): Reply => {
  const { path, query, headers } = call
  if (query.get("Signature") !== signature(path, query.get("Expires"))) {
    return storageError(403, "SignatureDoesNotMatch", call)
  }
  if (call.now >= Number(query.get("Expires"))) return storageError(403, "AccessDenied", call)
  const [, jobId = "", artifactId] = path.split("/")
  const job = findJob(jobId)
  const artifact = job && artifactsOf(job).find(({ id }) => id === artifactId)
  if (artifact === undefined) return storageError(404, "NoSuchKey", call)
  const { bytes } = artifact
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? "") ?? []
  const start = Number(first ?? 0)
  const end = last ? Math.min(Number(last) + 1, bytes) : bytes
  if (start >= end) return storageError(416, "InvalidRange", call)
  return {
    status: first === undefined ? 200 : 206,
    headers: {
      "content-type": "application/octet-stream",
      "content-length": String(end - start),
      "accept-ranges": "bytes",
      etag: `"${artifact.id.slice(4)}"`,
      ...(first !== undefined && { "content-range": `bytes ${start}-${end - 1}/${bytes}` })
    },
    body: { [Symbol.iterator]: () => contentFrom(artifact, start, end) }
  }
}
