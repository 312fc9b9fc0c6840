/**
 * The days and instants of one asset, as plain numbers: a large statement has several hundred thousand.
 */
import type { When } from "../../unstable/When.ts"

/** In order, each once. */
export type Stamps = Float64Array

export const stampOf = ({ time, isDay }: When): number => (isDay ? -1 - time : time)

export const whenOf = (stamp: number): When => ({ time: stamp < 0 ? -1 - stamp : stamp, isDay: stamp < 0 })

export const stampsOf = (all: ReadonlyArray<number>): Stamps =>
  Float64Array.from(all)
    .sort()
    .filter((stamp, at, sorted) => stamp !== sorted[at - 1])

/** Of a day or instant that is among them. */
export const indexIn = (stamps: Stamps, when: When): number => {
  const stamp = stampOf(when)
  let [low, high] = [0, stamps.length - 1]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((stamps[middle] ?? 0) < stamp) low = middle + 1
    else high = middle
  }
  return low
}
