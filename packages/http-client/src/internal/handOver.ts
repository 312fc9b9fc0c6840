/**
 * Takes a result past what would keep it. A fiber and a span hold their exit, and the runtime's discarded tables hold
 * both until the next full collection, so every answer would be copied into the old generation of the heap.
 */
export const handOver = <A>(): { readonly put: (value: A) => void; readonly take: () => A } => {
  let held: A | undefined
  return {
    put: (value) => {
      held = value
    },
    take: () => {
      const value = held as A
      held = undefined
      return value
    }
  }
}
