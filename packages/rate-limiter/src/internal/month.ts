/** `2026-12`, in UTC. */
export const monthOf = (millis: number): string => new Date(millis).toISOString().slice(0, 7)

export const startOfNextMonth = (millis: number): Date => {
  const date = new Date(millis)
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1))
}
