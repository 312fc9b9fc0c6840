/** `2026-12`, in UTC. */
export const monthOf = (millis: number): string => {
  const date = new Date(millis)
  return `${date.getUTCFullYear()}-${String(date.getUTCMonth() + 1).padStart(2, "0")}`
}

export const startOfNextMonth = (millis: number): Date => {
  const date = new Date(millis)
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1))
}
