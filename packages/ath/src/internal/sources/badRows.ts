/**
 * Which addresses a malformed row of a batch answer fails.
 */
import type { BadRow } from "@tidegate/http-client/Client"
import type { Failure } from "../../Source.ts"

/** A malformed row fails the missing addresses that it names or, if it names none, all that are missing. */
export const badRowFailures = (
  badRows: ReadonlyArray<BadRow>,
  missing: ReadonlyArray<string>
): ReadonlyArray<readonly [string, Failure]> =>
  badRows.flatMap(({ row, path, message }) => {
    const text = String(JSON.stringify(row)).toLowerCase()
    const named = missing.filter((address) => text.includes(address.toLowerCase()))
    const failure = { message: `its answer is malformed at ${path}: ${message}.` }
    return (named.length > 0 ? named : missing).map((address) => [address, failure] as const)
  })
