/**
 * Start-time fair queuing, as priorities for the limiter: callers take turns, however many calls each has waiting.
 */

/** A call's place in line. */
export interface Turn {
  readonly priority: number
  readonly end: (wasServed: boolean, now: number) => void
}

interface Flow {
  calls: number
  lastActiveAt: number
  readonly lastTurn: { bulk: number; lone: number }
}

// Programs on one machine may look alike. A job's calls come in bursts or follow its answers; another's come out of the blue.
const loneAfterMillis = 100

export class Fairness {
  private readonly flows = new Map<string, Flow>()
  private served = 0

  callsOf(caller: string): number {
    return this.flows.get(caller)?.calls ?? 0
  }

  take(caller: string, now: number): Turn {
    const flow = this.flows.get(caller) ?? { calls: 0, lastActiveAt: now, lastTurn: { bulk: 0, lone: 0 } }
    const lane = now - flow.lastActiveAt >= loneAfterMillis ? "lone" : "bulk"
    const turn = Math.max(this.served, flow.lastTurn[lane]) + 1
    this.flows.set(caller, flow)
    flow.lastTurn[lane] = turn
    flow.lastActiveAt = now
    flow.calls++
    return {
      priority: -turn,
      end: (wasServed, endedAt) => {
        if (wasServed) this.served = Math.max(this.served, turn)
        flow.lastActiveAt = endedAt
        if (--flow.calls === 0) this.flows.delete(caller)
      }
    }
  }
}
