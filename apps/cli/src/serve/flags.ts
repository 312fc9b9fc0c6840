import { Flag, sessionFlags } from "../shared/declaration/command.ts"

export const flags = {
  port: Flag.withDefault(Flag.integer("PORT", "0 takes a free one", { min: 0, max: 65_535 }), 8750),
  host: Flag.withDefault(Flag.text("ADDRESS", "Where to listen. Any but loopback needs a token"), "127.0.0.1"),
  allowHost: Flag.repeated(Flag.text("NAME", "Another name by which callers reach it. Needs a token")),
  pace: Flag.toggle("Stretch cache lifetimes so that the month's credits last the month"),
  maxWait: Flag.text("TIME", "How long a caller waits before it gets a 429, up to 59s. Default: 55s"),
  maxWaiting: Flag.withDefault(Flag.integer("N", "Most callers that wait at once"), 2500),
  ...sessionFlags
}
