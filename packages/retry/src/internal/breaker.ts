export interface BreakerRules {
  readonly threshold: number
  readonly cooldown: number
}

const longestCooldownFactor = 8
const probePoll = 1000

/** Opens after a run of failures. After the cooldown one call probes; the others are refused until it ends. */
export class Breaker {
  private failures = 0
  private failedProbes = 0
  private openUntil: number | undefined
  private isProbing = false

  /** A number is the time before which calls are refused. */
  enter(now: number): "closed" | "probe" | number {
    if (this.openUntil === undefined) return "closed"
    if (now < this.openUntil) return this.openUntil
    if (this.isProbing) return now + probePoll
    this.isProbing = true
    return "probe"
  }

  /** `health` is undefined for a call that says nothing about the server, such as an interrupted one. */
  exit(wasProbe: boolean, health: "up" | "down" | undefined, rules: BreakerRules, now: number): void {
    if (wasProbe) this.isProbing = false
    if (health === "up") {
      this.failures = 0
      this.failedProbes = 0
      this.openUntil = undefined
    } else if (health === "down") {
      this.failures++
      if (wasProbe) this.failedProbes++
      if (wasProbe || (this.openUntil === undefined && this.failures >= rules.threshold)) {
        this.openUntil = now + rules.cooldown * Math.min(2 ** this.failedProbes, longestCooldownFactor)
      }
    }
  }
}
