export const line = (id: unknown, path: string, provider = "coingecko") => `${JSON.stringify({ id, provider, path })}\n`

const ids = (length: number) => Array.from({ length }, (_, id) => id)

/** Calls that all differ. */
export const calls = (length: number) =>
  ids(length)
    .map((id) => line(id, `/simple/price?ids=bitcoin&vs_currencies=usd&n=${id}`))
    .join("")

export const answered = (length: number) => ids(length).map((id) => ({ id, ok: true, data: { bitcoin: {} } }))
