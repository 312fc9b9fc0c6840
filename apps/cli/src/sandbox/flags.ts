import { Flag } from "../shared/declaration/command.ts"

export const flags = {
  port: Flag.integer("PORT", "On 127.0.0.1 (default: a free one)", { min: 0, max: 65_535 }),
  seed: Flag.withDefault(Flag.integer("N", "Seeds the data, the latency and the faults", { min: 0 }), 1),
  market: Flag.file("FILE", "List these coins instead: JSON lines with the fields of CoinGecko's markets"),
  traps: Flag.toggle("Add misleading tokens, and make series as untidy as the real ones"),
  limits: Flag.withDefault(Flag.text("LIMITS", "documented, none, or as in 40/2s,1000/1h"), "documented"),
  algorithm: Flag.choice("NAME", ["fixed", "sliding", "bucket"], "How calls are counted"),
  credits: Flag.integer("N", "The monthly credits of each key", { min: 0 }),
  noRetryAfter: Flag.toggle("Leave Retry-After out of a 429"),
  latency: Flag.text("TIME", "Travel time each way, such as 100ms or 5..30ms"),
  serverTime: Flag.text("TIME", "The time to answer, such as 3s"),
  faults: Flag.text("RATES", "The share of calls that fail, as in serverError=0.1,hang=0.01")
}
