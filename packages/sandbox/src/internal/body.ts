import type { Fault } from "../SandboxOptions.ts"
import type { Reply } from "./standIn.ts"

const encoder = new TextEncoder()

export const breaksBody = (fault: Fault["kind"] | undefined): boolean =>
  fault === "cutBody" || fault === "stalledBody" || fault === "endlessBody"

/** The bytes that get sent: all of them, the first half for a cut or stalled body, or no end of them. */
export function* chunksOf({ body, headers }: Reply, fault: Fault["kind"] | undefined): Generator<Uint8Array> {
  const whole = typeof body === "string" ? encoder.encode(body) : undefined
  const chunks = typeof body === "string" ? [whole as Uint8Array] : body
  if (!breaksBody(fault)) return yield* chunks
  let left = Math.floor((whole?.length ?? Number(headers["content-length"] ?? 2)) / 2)
  for (const chunk of chunks) {
    if (left <= 0) break
    yield chunk.subarray(0, left)
    left -= chunk.length
  }
  if (fault !== "endlessBody") return
  const spaces = new Uint8Array(65_536).fill(32)
  while (true) yield spaces
}

/** An endless body cannot state its length. */
export const headersOf = ({ headers }: Reply, fault: Fault["kind"] | undefined): Reply["headers"] => {
  if (fault !== "endlessBody") return headers
  const { "content-length": _, ...rest } = headers
  return rest
}
