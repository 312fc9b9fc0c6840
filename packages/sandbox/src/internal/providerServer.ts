/** One provider at work: its stand-in behind the rate limit, the credit count and the faults. */
import type { Fault, ProviderOptions } from "../SandboxOptions.ts"
import type { Outage } from "./callLog.ts"
import { bounds, checkBehaviour, ensure } from "./check.ts"
import { drawFault, type Script } from "./faults.ts"
import { type Decision, type Limiter, makeLimiter } from "./limiter.ts"
import { hashText, mix, sequence } from "./random.ts"
import { emptied, html, json, Refusal, text, withHeaders } from "./reply.ts"
import type { Call, Caller, Handler, Reply, StandIn, Usage } from "./standIn.ts"
import type { World } from "./world/world.ts"

export interface Result {
  /** Undefined when the connection is reset or left hanging. */
  readonly reply: Reply | undefined
  readonly fault: Fault["kind"] | undefined
  readonly accepted: boolean
  readonly cost: number
}

export interface ProviderServer {
  outage: Outage | undefined
  readonly configure: (options: ProviderOptions) => void
  /** Milliseconds until a call arrives, and from then until its answer is back. */
  readonly delays: () => readonly [number, number]
  readonly serve: (call: Call, target: string) => Result
}

const unlimited: Decision = { allowed: true, waitMillis: 0, windows: [] }

const callerOf = (key: string | undefined, { keys, plan }: ProviderOptions): Caller => {
  if (key === undefined || key === "") return { key: undefined, isValid: false, account: "", plan }
  const known = keys !== undefined && Object.hasOwn(keys, key) ? keys[key] : undefined
  const isValid = keys === undefined ? !key.includes("invalid") : known !== undefined
  return { key, isValid, account: known?.account ?? key, plan: known?.plan ?? plan }
}

const monthOf = (now: number): number => new Date(now).getUTCFullYear() * 12 + new Date(now).getUTCMonth()

export const makeProviderServer = (
  standIn: StandIn,
  initial: ProviderOptions,
  script: Script,
  worldAt: (now: number) => World
): ProviderServer => {
  let options = initial
  let latency = bounds(options.latency)
  let serverTime = bounds(options.serverTime)
  let handler: Handler | undefined
  const seed = options.seed ?? 1
  // Separate sequences, so that adding latency to a test does not move its faults.
  const drawsFrom = (from: number) =>
    [sequence(mix(from, hashText(standIn.name))), sequence(mix(from, hashText(`${standIn.name} faults`)))] as const
  let [delayDraws, faultDraws] = drawsFrom(seed)
  const limiters = new Map<string, Limiter>()
  const spent = new Map<string, number>()

  const draw = ([min, max]: readonly [number, number]): number => min + Math.round(delayDraws() * (max - min))

  const admit = (call: Call, caller: Caller): Decision => {
    const { limits = "documented", algorithm = standIn.algorithm ?? "sliding", countRefused = false } = options
    if (limits === "none" || call.isDownload) return unlimited
    const limiter =
      limiters.get(caller.account) ??
      makeLimiter(limits === "documented" ? standIn.limits(call, caller) : limits, algorithm, countRefused)
    limiters.set(caller.account, limiter)
    return limiter(call.now)
  }

  const creditLimit = (call: Call, caller: Caller): number | undefined => {
    const { credits = options.limits === "none" ? "none" : "documented" } = options
    if (credits === "none" || call.isDownload) return undefined
    return credits === "documented" ? standIn.credits?.(call, caller) : credits
  }

  const tooMany = (call: Call, seconds: number, stated = options.retryAfter): Reply => {
    const reply = (stated === false && standIn.bareRateLimited) || standIn.rateLimited(seconds, call)
    if (stated === undefined) return reply
    const { "retry-after": _, ...headers } = reply.headers
    return { ...reply, headers: stated ? { ...headers, "retry-after": String(seconds) } : headers }
  }

  const act = (call: Call, caller: Caller, usage: Usage): Reply => {
    if (usage.creditsUsed >= (usage.creditLimit ?? Number.POSITIVE_INFINITY)) {
      return standIn.creditsSpent?.(call) ?? tooMany(call, 60)
    }
    if (call.url.length > (options.longestUrl ?? standIn.longestUrl ?? Number.POSITIVE_INFINITY)) {
      return html("414 Request-URI Too Large", 414)
    }
    handler ??= standIn.start({ seed, options, world: worldAt(call.now) })
    try {
      return handler(call, caller, usage)
    } catch (thrown) {
      if (thrown instanceof Refusal) return thrown.reply
      throw thrown
    }
  }

  /** The answer of a fault that strikes before the server acts. */
  const faultReply = (fault: Fault, call: Call): Reply | undefined => {
    switch (fault.kind) {
      case "rateLimit":
        return fault.retryAfter === undefined ? tooMany(call, 1) : tooMany(call, fault.retryAfter, true)
      case "serverError":
        return standIn.serverError(fault.status ?? 503, call)
      case "html":
        return html("Checking your browser", fault.status ?? 200)
      case "expiredCursor":
        return standIn.expiredCursor?.(call)
      case "reply":
        return typeof fault.body === "string"
          ? text(fault.body, fault.status ?? 200)
          : json(fault.body ?? null, fault.status)
      default:
        return undefined
    }
  }

  const serve = (call: Call, target: string): Result => {
    if (server.outage !== undefined) {
      return { reply: faultReply({ kind: server.outage }, call), fault: server.outage, accepted: false, cost: 0 }
    }
    const caller = callerOf(standIn.key?.(call), options)
    const creditKey = `${monthOf(call.now)} ${caller.account}`
    const usage = {
      ...admit(call, caller),
      options,
      creditsUsed: spent.get(creditKey) ?? 0,
      creditLimit: creditLimit(call, caller)
    }
    const rateHeaders =
      options.rateHeaders === false || call.isDownload ? undefined : standIn.rateHeaders?.(usage, call)
    if (!usage.allowed) {
      const reply = withHeaders(tooMany(call, Math.ceil(usage.waitMillis / 1000)), rateHeaders)
      return { reply, fault: undefined, accepted: false, cost: 0 }
    }
    const fault = script.take(standIn, call, target) ?? drawFault(options.faultRates, faultDraws, standIn, call)
    const kind = fault?.kind === "pass" ? undefined : fault?.kind
    if (kind === "resetBefore" || kind === "hang") return { reply: undefined, fault: kind, accepted: true, cost: 0 }
    const injected = fault && faultReply(fault, call)
    const reply =
      injected ?? (fault?.empty ? emptied(act({ ...call, isEmptied: true }, caller, usage)) : act(call, caller, usage))
    const cost = injected !== undefined || call.isDownload ? 0 : (reply.cost ?? (reply.status < 300 ? 1 : 0))
    spent.set(creditKey, usage.creditsUsed + cost)
    const sent = kind === "resetAfter" ? undefined : withHeaders(withHeaders(reply, rateHeaders), fault?.headers)
    return { reply: sent, fault: kind, accepted: true, cost }
  }

  const server: ProviderServer = {
    outage: undefined,
    configure: (changes) => {
      checkBehaviour(changes)
      for (const { plan } of [changes, ...Object.values(changes.keys ?? {})]) {
        const isKnown = plan === undefined || (standIn.plans?.includes(plan) ?? true)
        ensure(isKnown, `${standIn.name} has no plan "${plan}". Use one of ${standIn.plans?.join(", ")}.`)
      }
      options = { ...options, ...changes }
      latency = bounds(options.latency)
      serverTime = bounds(options.serverTime)
      if (changes.seed !== undefined) [delayDraws, faultDraws] = drawsFrom(changes.seed)
      script.add((changes.faults ?? []).map((fault) => ({ ...fault, provider: standIn.name })))
      if (["limits", "algorithm", "countRefused", "plan", "keys"].some((name) => name in changes)) limiters.clear()
    },
    delays: () => [draw(latency), draw(serverTime) + draw(latency)],
    serve
  }
  return server
}
