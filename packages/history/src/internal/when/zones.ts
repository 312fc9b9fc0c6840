/**
 * From the time on a wall clock to UTC.
 */
import * as DateTime from "effect/DateTime"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { day, floorTo } from "../time.ts"
import { readOffset } from "./clock.ts"

interface Zone {
  readonly toUtc: (wallTime: number) => Either.Either<number, string>
  /** How far it is ahead of UTC at an instant. */
  readonly offsetAt: (time: number) => number
}

export const makeZone = (name: string): Either.Either<Zone, string> => {
  const fixed = readOffset(name.trim().toLowerCase())
  if (fixed !== undefined)
    return Either.right({ toUtc: (wallTime) => Either.right(wallTime - fixed), offsetAt: () => fixed })
  // An abbreviation such as IST would be taken for one of the zones that it names.
  const zone = name.includes("/") ? Option.getOrUndefined(DateTime.zoneMakeNamed(name.trim())) : undefined
  if (zone === undefined) {
    return Either.left(`${JSON.stringify(name)} is not a time zone. Write one such as Europe/Berlin, UTC or +02:00.`)
  }
  const offsetAt = (time: number) => DateTime.zonedOffset(DateTime.unsafeMakeZoned(time, { timeZone: zone }))
  // Asking the zone is slow, and on most days it has one offset.
  const offsetsByDay = new Map<number, ReadonlyArray<number>>()
  const toUtc: Zone["toUtc"] = (wallTime) => {
    const midnight = floorTo(wallTime, day)
    const offsets = offsetsByDay.get(midnight) ?? [...new Set([midnight - day, midnight + 2 * day].map(offsetAt))]
    offsetsByDay.set(midnight, offsets)
    const [offset, second] = offsets.length === 1 ? offsets : offsets.filter((one) => offsetAt(wallTime - one) === one)
    if (offset !== undefined && second === undefined) return Either.right(wallTime - offset)
    return Either.left(
      `occurs ${offset === undefined ? "never" : "twice"} in ${name}, where the clocks change. Add its offset`
    )
  }
  return Either.right({ toUtc, offsetAt })
}
