/** A member of a {@link WaitingLine}, which owns the links. */
export interface Linked<A> {
  readonly priority: number
  isInLine: boolean
  before: A | undefined
  after: A | undefined
}

interface Rank<A> {
  readonly priority: number
  first: A | undefined
  last: A | undefined
}

/** Higher priority first, then first come. Joining and leaving cost the same however long the line is. */
export class WaitingLine<A extends Linked<A>> {
  private readonly ranks: Array<Rank<A>> = []

  get first(): A | undefined {
    return this.ranks[0]?.first
  }

  join(member: A): void {
    const index = this.ranks.findLastIndex(({ priority }) => priority >= member.priority)
    let rank = this.ranks[index]
    if (rank?.priority !== member.priority) {
      rank = { priority: member.priority, first: undefined, last: undefined }
      this.ranks.splice(index + 1, 0, rank)
    }
    member.isInLine = true
    member.before = rank.last
    if (rank.last === undefined) rank.first = member
    else rank.last.after = member
    rank.last = member
  }

  leave(member: A): void {
    const index = this.ranks.findIndex(({ priority }) => priority === member.priority)
    const rank = this.ranks[index]
    if (!member.isInLine || rank === undefined) return
    if (member.before === undefined) rank.first = member.after
    else member.before.after = member.after
    if (member.after === undefined) rank.last = member.before
    else member.after.before = member.before
    member.isInLine = false
    member.before = undefined
    member.after = undefined
    if (rank.first === undefined) this.ranks.splice(index, 1)
  }

  *[Symbol.iterator](): Iterator<A> {
    for (const rank of this.ranks) {
      for (let member = rank.first; member !== undefined; member = member.after) yield member
    }
  }
}
