/** The worker's side of `startWorker`. The process ends with its parent. */
export const serve = (functions: Record<string, (input: never) => Promise<unknown>>): void => {
  process.on("message", ({ id, method, input }: { id: number; method: string; input: never }) =>
    functions[method]?.(input).then(
      (output) => process.send?.({ id, output }),
      (error) => process.send?.({ id, error: error instanceof Error ? error.stack : String(error) })
    )
  )
  process.on("disconnect", () => process.exit())
  process.send?.({ id: 0 })
}
