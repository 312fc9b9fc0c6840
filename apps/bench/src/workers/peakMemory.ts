/**
 * Loaded into a process with `--import`, it writes that process's peak resident memory as its last line.
 */
import { existsSync, readFileSync, writeSync } from "node:fs"

const status = "/proc/self/status"

// On Linux, `maxRSS` starts at the size of the parent.
const peakKibibytes = (): number =>
  existsSync(status) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))?.[1]) : process.resourceUsage().maxRSS

process.on("exit", () => writeSync(2, `peak bytes ${peakKibibytes() * 1024}\n`))
