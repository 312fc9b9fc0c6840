const scramble = (value: number): number => {
  const a = Math.imul(value ^ (value >>> 16), 0x7feb352d)
  const b = Math.imul(a ^ (a >>> 15), 0x846ca68b)
  return (b ^ (b >>> 16)) >>> 0
}

/** 32 well-mixed bits from two integers. */
export const mix = (a: number, b: number): number => scramble(scramble(a + 0x9e3779b9) + b)

/** A number in [0, 1) that depends only on its arguments. */
export const unit = (a: number, b: number): number => mix(a, b) / 2 ** 32

export const hashText = (value: string): number => {
  let hash = 0x811c9dc5
  for (let i = 0; i < value.length; i++) hash = Math.imul(hash ^ value.charCodeAt(i), 0x01000193)
  return hash >>> 0
}

/** A repeatable sequence of numbers in [0, 1). */
export const sequence = (seed: number): (() => number) => {
  let drawn = 0
  return () => unit(seed, drawn++)
}

/** The item at a position that wraps around. */
export const cycle = <A>(items: ReadonlyArray<A>, position: number): A => items[position % items.length] as A

export const range = (length: number, from = 0): Array<number> => Array.from({ length }, (_, i) => from + i)
