/**
 * Start-time fair queuing, as priorities for the limiter: callers take turns, however many calls each has waiting.
 */
import * as Effect from "effect/Effect"

/** A call's place in line. */
export interface Turn {
  readonly priority: number
  /** Ends when the call may go to the client. */
  readonly admission: Effect.Effect<void>
  readonly end: (wasServed: boolean, now: number) => void
}

interface Flow {
  calls: number
  admitted: number
  readonly held: Set<() => void>
  lastActiveAt: number
  readonly lastTurn: { bulk: number; lone: number }
}

// Programs on one machine may look alike. A job's calls come in bursts or follow its answers; another's come out of the blue.
const loneAfterMillis = 100

// A call inside the client takes several times the memory, so the far end of a caller's long line waits here.
const mostAdmitted = 250

export class Fairness {
  private readonly flows = new Map<string, Flow>()
  private served = 0

  callsOf(caller: string): number {
    return this.flows.get(caller)?.calls ?? 0
  }

  take(caller: string, now: number): Turn {
    const flow: Flow = this.flows.get(caller) ?? {
      calls: 0,
      admitted: 0,
      held: new Set(),
      lastActiveAt: now,
      lastTurn: { bulk: 0, lone: 0 }
    }
    const trafficClass = now - flow.lastActiveAt >= loneAfterMillis ? "lone" : "bulk"
    const turn = Math.max(this.served, flow.lastTurn[trafficClass]) + 1
    this.flows.set(caller, flow)
    flow.lastTurn[trafficClass] = turn
    flow.lastActiveAt = now
    flow.calls++
    let isAdmitted = false
    return {
      priority: -turn,
      admission: Effect.async((resume) => {
        const admit = (): void => {
          flow.held.delete(admit)
          flow.admitted++
          isAdmitted = true
          resume(Effect.void)
        }
        if (trafficClass === "lone" || flow.admitted < mostAdmitted) admit()
        else flow.held.add(admit)
        return Effect.sync(() => flow.held.delete(admit))
      }),
      end: (wasServed, endedAt) => {
        if (isAdmitted && --flow.admitted < mostAdmitted) flow.held.values().next().value?.()
        if (wasServed) this.served = Math.max(this.served, turn)
        flow.lastActiveAt = endedAt
        if (--flow.calls === 0) this.flows.delete(caller)
      }
    }
  }
}
