import * as Duration from "effect/Duration"
import type { Behaviour, Fault, FaultKind } from "../SandboxOptions.ts"
import type { Call, StandIn } from "./standIn.ts"

export const faultKinds: ReadonlyArray<FaultKind> = [
  "rateLimit",
  "serverError",
  "html",
  "expiredCursor",
  "resetBefore",
  "hang",
  "resetAfter",
  "cutBody",
  "stalledBody",
  "endlessBody"
]

const canHit = (kind: Fault["kind"], standIn: StandIn, call: Call): boolean =>
  kind === "expiredCursor" ? standIn.expiredCursor?.(call) !== undefined : !(kind === "rateLimit" && call.isDownload)

export interface Script {
  readonly add: (faults: ReadonlyArray<Fault>) => void
  readonly take: (standIn: StandIn, call: Call, target: string) => Fault | undefined
}

export const makeScript = (): Script => {
  const waiting: Array<{ readonly fault: Fault; left: number; endsAt?: number }> = []
  return {
    add: (faults) => {
      for (const fault of faults) {
        const headers = Object.entries(fault.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value])
        const left = fault.times ?? (fault.lasts === undefined ? 1 : Number.POSITIVE_INFINITY)
        if (left > 0) waiting.push({ fault: { ...fault, headers: Object.fromEntries(headers) }, left })
      }
    },
    take: (standIn, call, target) => {
      const next = waiting.find(
        ({ fault, endsAt = Number.POSITIVE_INFINITY }) =>
          call.now < endsAt &&
          (fault.provider ?? standIn.name) === standIn.name &&
          (fault.method?.toUpperCase() ?? call.method) === call.method &&
          target.includes(fault.path ?? "") &&
          canHit(fault.kind, standIn, call)
      )
      if (next?.fault.lasts !== undefined) next.endsAt ??= call.now + Duration.toMillis(next.fault.lasts)
      if (next !== undefined && --next.left <= 0) waiting.splice(waiting.indexOf(next), 1)
      return next?.fault
    }
  }
}

export const drawFault = (
  rates: Behaviour["faultRates"],
  random: () => number,
  standIn: StandIn,
  call: Call
): Fault | undefined => {
  if (rates === undefined) return undefined
  let draw = random()
  for (const kind of faultKinds) {
    draw -= rates[kind] ?? 0
    if (draw >= 0) continue
    if (!canHit(kind, standIn, call)) return undefined
    return kind === "serverError" ? { kind, status: random() < 0.5 ? 500 : 503 } : { kind }
  }
  return undefined
}
