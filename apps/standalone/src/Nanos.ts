/**
 * Ticksupply's times, in nanoseconds since 1970.
 */
export { type Input, parse, toIso } from "@tidegate/ticksupply/Nanos"
