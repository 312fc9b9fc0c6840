/** `--smoke` shrinks every job, to show that the benchmark works. Its figures then mean nothing. */
export const isSmoke: boolean = process.argv.includes("--smoke")

export const sized = <A>(full: A, smoke: A): A => (isSmoke ? smoke : full)
