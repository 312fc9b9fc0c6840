/**
 * Loaded into a process with `--import`, it sets that process's clock ahead by `CLOCK_SHIFT` milliseconds.
 */
import { shiftClock } from "../harness/clock.ts"

shiftClock(Number(process.env.CLOCK_SHIFT))
