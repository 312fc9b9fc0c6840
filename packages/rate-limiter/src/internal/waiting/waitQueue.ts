/** An entry of a {@link WaitQueue}, which owns the links. */
export interface Linked<A> {
  readonly priority: number
  isQueued: boolean
  before: A | undefined
  after: A | undefined
}

interface PriorityLevel<A> {
  readonly priority: number
  first: A | undefined
  last: A | undefined
}

/** Higher priority first, then first come. Joining and leaving cost the same however long the queue is. */
export class WaitQueue<A extends Linked<A>> {
  private readonly levels: Array<PriorityLevel<A>> = []

  get first(): A | undefined {
    return this.levels[0]?.first
  }

  join(waiter: A): void {
    const index = this.levels.findLastIndex(({ priority }) => priority >= waiter.priority)
    let level = this.levels[index]
    if (level?.priority !== waiter.priority) {
      level = { priority: waiter.priority, first: undefined, last: undefined }
      this.levels.splice(index + 1, 0, level)
    }
    waiter.isQueued = true
    waiter.before = level.last
    if (level.last === undefined) level.first = waiter
    else level.last.after = waiter
    level.last = waiter
  }

  leave(waiter: A): void {
    const index = this.levels.findIndex(({ priority }) => priority === waiter.priority)
    const level = this.levels[index]
    if (!waiter.isQueued || level === undefined) return
    if (waiter.before === undefined) level.first = waiter.after
    else waiter.before.after = waiter.after
    if (waiter.after === undefined) level.last = waiter.before
    else waiter.after.before = waiter.before
    waiter.isQueued = false
    waiter.before = undefined
    waiter.after = undefined
    if (level.first === undefined) this.levels.splice(index, 1)
  }

  *[Symbol.iterator](): Iterator<A> {
    for (const level of this.levels) {
      for (let waiter = level.first; waiter !== undefined; waiter = waiter.after) yield waiter
    }
  }
}
