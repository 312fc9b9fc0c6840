import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const batch: Command = command({
  name: "batch",
  summary: "Run a file of calls as one job that can be resumed",
  details: [
    'FILE, or - for standard input, has one call a line: {"id":1,"provider":"coingecko","path":"/coins/bitcoin"}. ' +
      'Each gives a line {"id","ok","data"} or {"id","ok","error"}, in the same order.',
    "After Ctrl-C, a crash, a long outage or a spent quota, run the same command to go on. " +
      "Within 45 minutes of calls failing for a cause that may pass, it repeats only those."
  ],
  args: ["FILE"],
  completes: "file",
  flags,
  examples: ["tidegate batch calls.jsonl --dry-run", "tidegate batch calls.jsonl --out answers.jsonl"],
  load: async () => (await import("./handler.ts")).run
})
