const generationSize = 20_000

/** A set that remembers at least its last 20,000 members and at most twice that, so a walk's memory stays flat. */
export class Recent<A> {
  private young = new Set<A>()
  private old = new Set<A>()
  hasForgotten = false

  has(member: A): boolean {
    return this.young.has(member) || this.old.has(member)
  }

  /** False if it was already there. */
  add(member: A): boolean {
    if (this.has(member)) return false
    if (this.young.size >= generationSize) {
      this.hasForgotten ||= this.old.size > 0
      this.old = this.young
      this.young = new Set()
    }
    this.young.add(member)
    return true
  }
}
