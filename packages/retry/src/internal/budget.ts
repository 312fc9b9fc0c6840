export interface BudgetRules {
  readonly reserve: number
  readonly perCall: number
}

/** Retries draw on a reserve that calls refill, so a failing server sees a bounded multiple of the normal load. */
export class Budget {
  private drawn = 0

  deposit(rules: BudgetRules): void {
    this.drawn = Math.max(0, this.drawn - rules.perCall)
  }

  withdraw(rules: BudgetRules): boolean {
    if (this.drawn + 1 > rules.reserve) return false
    this.drawn++
    return true
  }
}
