/** A sliding log: when the server may last have counted each call, oldest first. */
export interface Log {
  total: number
  readonly entries: Array<[at: number, weight: number]>
}

// Past a number of exact entries, times are rounded up to a step of the window, so a log stays small at any rate.
const fine = { exactEntries: 256, stepsPerWindow: 500 }
// A store rewrites the whole log for each batch, and the exact times matter only once the window is full.
const coarse = { exactEntries: 16, stepsPerWindow: 50 }

const isFarFromFull = ({ total }: Log, limit: number): boolean => limit - total > Math.max(10_000, limit * 0.75)

// Fractional weights leave rounding errors in the sums.
export const epsilon = 1e-9

export const emptyLog = (): Log => ({ total: 0, entries: [] })

/** Returns the time under which the weight was recorded. Without a `limit`, the window counts as full. */
export const add = (log: Log, span: number, time: number, weight: number, limit = 0): number => {
  const { exactEntries, stepsPerWindow } = isFarFromFull(log, limit) ? coarse : fine
  const step = span / stepsPerWindow
  const at = log.entries.length < exactEntries ? time : Math.ceil(time / step) * step
  const index = log.entries.findLastIndex((entry) => entry[0] <= at)
  const entry = log.entries[index]
  if (entry?.[0] === at) entry[1] += weight
  else log.entries.splice(index + 1, 0, [at, weight])
  log.total += weight
  return at
}

/** False when the entry has already left the log. */
export const remove = (log: Log, at: number, weight: number): boolean => {
  const index = log.entries.findLastIndex((entry) => entry[0] <= at)
  const entry = log.entries[index]
  if (entry?.[0] !== at || entry[1] < weight - epsilon) return false
  entry[1] -= weight
  log.total -= weight
  if (entry[1] < epsilon) log.entries.splice(index, 1)
  return true
}

export const prune = (log: Log, span: number, now: number): void => {
  let expired = 0
  for (const [at, weight] of log.entries) {
    if (at + span > now) break
    log.total -= weight
    expired++
  }
  if (expired > 0) log.entries.splice(0, expired)
  if (log.entries.length === 0) log.total = 0
}

/** How long until `weight` may fit under `limit`. An empty log admits any weight. */
export const waitForRoom = (log: Log, span: number, limit: number, weight: number, now: number): number => {
  let excess = log.total + weight - limit
  let wait = 0
  for (const [at, freed] of log.entries) {
    if (excess < epsilon) break
    excess -= freed
    // An entry in the future is still unanswered and may move as early as now.
    wait = Math.min(at, now) + span - now
  }
  return wait
}
