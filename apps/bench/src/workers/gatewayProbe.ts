/**
 * Loaded into a server with `--import`, it answers each message with what that process has used.
 */
export interface Usage {
  readonly cpuMicros: number
  readonly residentMegabytes: number
  /** Buffers included. */
  readonly heapMegabytes: number
}

process.on("message", (message) => {
  const { user, system } = process.cpuUsage()
  const residentMegabytes = process.memoryUsage.rss() / 1e6
  if (message === "collect") globalThis.gc?.()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  const usage: Usage = { cpuMicros: user + system, residentMegabytes, heapMegabytes: (heapUsed + arrayBuffers) / 1e6 }
  process.send?.(usage)
})
process.on("disconnect", () => process.exit())
